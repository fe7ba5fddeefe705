import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { NO_SUCH_KEY, refuse } from '../../../core/resp/errors.ts';
import { OK, ReplyError } from '../../../core/resp/reply.ts';
import { LIST_TYPE } from '../entry-tags.ts';
import { listIn, listWithRoomFor, packIfShrunk } from '../structure/list.ts';
import { indexIn, spanIn } from './indexes.ts';
import { fillOf, finishRemoval } from './lists.ts';

const NO_SUCH_INDEX = new ReplyError('ERR index out of range');

// As in Redis, LINSERT and LSET make room before they look for their place, so a miss can change the encoding.

export const linsert: Handler<'linsert'> = (context, { key, where, pivot, element }) => {
  const { db } = context;
  const entry = db.write(key, LIST_TYPE);
  if (entry === undefined) return 0;
  const list = listWithRoomFor(entry, [element], fillOf(context));
  let pivotIndex = -1;
  list.search(pivot, 'left', list.length, (distance) => {
    pivotIndex = distance;
    return false;
  });
  if (pivotIndex < 0) return -1;
  list.insert(where === 'before' ? pivotIndex : pivotIndex + 1, element);
  db.changed(key, EventClass.List, 'linsert');
  return list.length;
};

export const lset: Handler<'lset'> = (context, { key, index, element }) => {
  const { db } = context;
  const entry = db.write(key, LIST_TYPE) ?? refuse(NO_SUCH_KEY);
  const given = index();
  const list = listWithRoomFor(entry, [element], fillOf(context));
  list.replace(indexIn(list.length, given) ?? refuse(NO_SUCH_INDEX), element);
  packIfShrunk(entry, fillOf(context));
  db.changed(key, EventClass.List, 'lset');
  return OK;
};

export const lrem: Handler<'lrem'> = (context, { key, count, element }) => {
  const entry = context.db.write(key, LIST_TYPE);
  if (entry === undefined) return 0;
  const list = listIn(entry);
  const removed = list.removeEqual(element, count < 0 ? 'right' : 'left', Math.abs(count) || list.length);
  if (removed > 0) finishRemoval(context, entry, 'lrem', removed, list.length);
  return removed;
};

export const ltrim: Handler<'ltrim'> = (context, { key, start, stop }) => {
  const entry = context.db.write(key, LIST_TYPE);
  if (entry === undefined) return OK;
  const list = listIn(entry);
  const { length } = list;
  const { first, count } = spanIn(length, start, stop);
  list.drop('left', first);
  list.drop('right', length - first - count);
  finishRemoval(context, entry, 'ltrim', length - count, count);
  return OK;
};
