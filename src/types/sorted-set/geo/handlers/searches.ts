import type {
  GeoradiusbymemberRoArgs,
  GeoradiusRest,
  GeoradiusResult,
  GeoradiusRoRest,
  GeosearchRest,
  GeosearchVet,
} from '../../../../../generated/geo/types.ts';
import type { Bytes } from '../../../../core/bytes/bytes.ts';
import type { Context } from '../../../../core/engine/commands/context.ts';
import type { Handler } from '../../../../core/engine/commands/handler.ts';
import { refuse } from '../../../../core/resp/errors.ts';
import { ReplyError } from '../../../../core/resp/reply.ts';
import { readSortedSet } from '../../handlers/sorted-sets.ts';
import type { SortedSet } from '../../structure/sorted-set.ts';
import { boxAround, circleAround } from '../area.ts';
import type { GeoPosition } from '../grid.ts';
import { checkPosition, locate } from './positions.ts';
import { type GeoResultOptions, type GeoSearch, replyWithMatches, storeMatches } from './results.ts';

const NO_SUCH_MEMBER = new ReplyError('ERR could not decode requested zset member');
const NEGATIVE_SIZE = new ReplyError('ERR height or width cannot be negative');

export const geosearch: Handler<'geosearch'> = ({ db }, { key, rest }) => {
  const set = readSortedSet(db, key);
  const options = rest(vetAgainst(set));
  return replyWithMatches(db.store, set && searchOf(set, options), options);
};

export const geosearchstore: Handler<'geosearchstore'> = (context, { destination, source, rest }) => {
  const set = readSortedSet(context.db, source);
  const options = rest(vetAgainst(set));
  const target = { key: destination, storesDistances: options.storedist, event: 'geosearchstore' };
  return storeMatches(context, set && searchOf(set, options), options, target);
};

export const georadius: Handler<'georadius'> = (context, { key, rest }) => {
  const set = readSortedSet(context.db, key);
  const options = rest({ position: checkPosition });
  return replyOrStore(context, set && searchAroundPosition(set, options), options);
};

export const georadiusRo: Handler<'georadius_ro'> = ({ db }, { key, rest }) => {
  const set = readSortedSet(db, key);
  const options = rest({ position: checkPosition });
  return replyWithMatches(db.store, set && searchAroundPosition(set, options), options);
};

export const georadiusbymember: Handler<'georadiusbymember'> = (context, args) => {
  const set = readSortedSet(context.db, args.key);
  return replyOrStore(context, set && searchAroundMember(set, args), args.rest());
};

export const georadiusbymemberRo: Handler<'georadiusbymember_ro'> = ({ db }, args) => {
  const set = readSortedSet(db, args.key);
  return replyWithMatches(db.store, set && searchAroundMember(set, args), args.rest());
};

function replyOrStore(
  context: Context,
  search: GeoSearch | undefined,
  options: GeoResultOptions & Pick<GeoradiusRest, 'store'>,
): GeoradiusResult {
  const { store } = options;
  if (store === undefined) return replyWithMatches(context.db.store, search, options);
  const target = { key: store.value, storesDistances: store.kind === 'storedistkey', event: 'georadiusstore' };
  return storeMatches(context, search, options, target);
}

function vetAgainst(set: SortedSet | undefined): GeosearchVet {
  return {
    position: checkPosition,
    member(member) {
      if (set !== undefined) centreAt(set, member);
    },
    size({ width, height }) {
      if (width < 0 || height < 0) throw NEGATIVE_SIZE;
    },
  };
}

function searchOf(set: SortedSet, { from, by }: GeosearchRest): GeoSearch {
  const centre = from.kind === 'member' ? centreAt(set, from.value) : from.position;
  if (by.kind === 'circle') return searchAroundPosition(set, { position: centre, radius: by.radius, unit: by.unit });
  return { set, area: boxAround(centre, by.size.width, by.size.height, by.unit), unit: by.unit };
}

function searchAroundMember(set: SortedSet, { member, radius, unit }: GeoradiusbymemberRoArgs): GeoSearch {
  return searchAroundPosition(set, { position: centreAt(set, member), radius: radius(), unit: unit() });
}

function searchAroundPosition(
  set: SortedSet,
  { position, radius, unit }: Pick<GeoradiusRoRest, 'position' | 'radius' | 'unit'>,
): GeoSearch {
  return { set, area: circleAround(position, radius, unit), unit };
}

function centreAt(set: SortedSet, member: Bytes): GeoPosition {
  return locate(set, member) ?? refuse(NO_SUCH_MEMBER);
}
