import type { Handler } from '../../../../core/engine/commands/handler.ts';
import type { CommandWord } from '../../../../core/engine/keyspace/effects.ts';
import { NULL_ARRAY } from '../../../../core/resp/reply.ts';
import { addMembers } from '../../handlers/add.ts';
import { readSortedSet } from '../../handlers/sorted-sets.ts';
import { geohashOf, scoreAt } from '../grid.ts';
import { distanceBetween } from '../sphere.ts';
import { checkPosition, coordinatesReply, formatDistance, locate } from './positions.ts';

export const geoadd: Handler<'geoadd'> = (context, { key, rest }) => {
  const { condition, change, places } = rest({ position: checkPosition });
  const members = places.map(({ position, member }) => ({ score: scoreAt(position), member }));
  const { added, updated } = addMembers(context, key, members, { nx: condition === 'nx', xx: condition === 'xx' });
  if (added + updated > 0) {
    // As in Redis, the scores are replayed, so that no replica has to arrive at the same ones.
    const words: CommandWord[] = ['zadd', key];
    if (condition !== undefined) words.push(condition);
    if (change) words.push('ch');
    for (const { score, member } of members) words.push(score, member);
    context.db.propagateAs(words);
  }
  return change ? added + updated : added;
};

export const geopos: Handler<'geopos'> = ({ db }, { key, members }) => {
  const set = readSortedSet(db, key);
  return members.map((member) => {
    const position = locate(set, member);
    return position === undefined ? NULL_ARRAY : coordinatesReply(position);
  });
};

export const geohash: Handler<'geohash'> = ({ db }, { key, members }) => {
  const set = readSortedSet(db, key);
  return members.map((member) => {
    const position = locate(set, member);
    return position === undefined ? null : geohashOf(position);
  });
};

export const geodist: Handler<'geodist'> = ({ db }, { key, member1, member2, unit = 1 }) => {
  const set = readSortedSet(db, key);
  const [from, to] = [locate(set, member1), locate(set, member2)];
  return from === undefined || to === undefined ? null : formatDistance(distanceBetween(from, to) / unit);
};
