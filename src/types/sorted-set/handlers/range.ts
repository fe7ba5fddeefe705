import type { ZrangeArgs } from '../../../../generated/sorted-set/types.ts';
import { parseLexBound, parseScoreBound } from '../../../core/arguments/bounds.ts';
import { parseInteger } from '../../../core/arguments/numbers.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { LargeSortedSet } from '../structure/large.ts';
import type { SortedSet } from '../structure/sorted-set.ts';
import { listing, membersIn } from './listing.ts';
import { readSortedSet, storeSortedSet } from './sorted-sets.ts';
import { limited, type RangeLimit, type RankRange, spanOfIndexes, spanOfMembers, spanOfScores } from './spans.ts';

const LIMIT_WITH_RANKS = new ReplyError(
  'ERR syntax error, LIMIT is only supported in combination with either BYSCORE or BYLEX',
);

type RangeArgs = Omit<ZrangeArgs, 'key' | 'withscores'>;

export const zrange: Handler<'zrange'> = ({ db }, args) => {
  const spanIn = parseRange(args);
  const set = readSortedSet(db, args.key);
  return set === undefined ? [] : listing(set, spanIn(set), args.rev, args.withscores);
};

export const zrangestore: Handler<'zrangestore'> = (context, args) => {
  const spanIn = parseRange(args);
  const source = readSortedSet(context.db, args.src);
  const result = new LargeSortedSet(context.db.store);
  if (source !== undefined) {
    const { from, to } = spanIn(source);
    source.forEach(from, to, (member, score) => result.set(member, score));
  }
  return storeSortedSet(context, args.dst, result, 'zrangestore');
};

export const zrevrange: Handler<'zrevrange'> = ({ db }, { key, start, stop, limit, withscores }) => {
  refuseLimit(limit);
  const first = start();
  const last = stop();
  const set = readSortedSet(db, key);
  return set === undefined ? [] : listing(set, spanOfIndexes(set, first, last, true), true, withscores);
};

export const zrangebyscore: Handler<'zrangebyscore'> = rangeByScore(false);

export const zrevrangebyscore: Handler<'zrevrangebyscore'> = rangeByScore(true);

export const zrangebylex: Handler<'zrangebylex'> = rangeByLex(false);

export const zrevrangebylex: Handler<'zrevrangebylex'> = rangeByLex(true);

function rangeByScore(isReversed: boolean): Handler<'zrangebyscore'> {
  return ({ db }, { key, min, max, limit, withscores }) => {
    const set = readSortedSet(db, key);
    if (set === undefined) return [];
    return listing(set, limited(spanOfScores(set, min, max), limit, isReversed), isReversed, withscores);
  };
}

function rangeByLex(isReversed: boolean): Handler<'zrangebylex'> {
  return ({ db }, { key, min, max, limit }) => {
    const set = readSortedSet(db, key);
    if (set === undefined) return [];
    return membersIn(set, spanOfMembers(set, min, max, limit, isReversed), isReversed);
  };
}

/** The options say what kind of bounds the two words are. A bad one is refused before the key is looked at. */
function parseRange({ start, stop, sortby, rev, limit }: RangeArgs): (set: SortedSet) => RankRange {
  if (sortby === undefined) {
    refuseLimit(limit);
    const first = parseInteger(start);
    const last = parseInteger(stop);
    return (set) => spanOfIndexes(set, first, last, rev);
  }
  const lower = rev ? stop : start;
  const upper = rev ? start : stop;
  if (sortby === 'byscore') {
    const min = parseScoreBound(lower);
    const max = parseScoreBound(upper);
    return (set) => limited(spanOfScores(set, min, max), limit, rev);
  }
  const min = parseLexBound(lower);
  const max = parseLexBound(upper);
  return (set) => spanOfMembers(set, min, max, limit, rev);
}

/** To Redis a count of -1 is the same as no LIMIT, whatever the offset. */
function refuseLimit(limit: RangeLimit | undefined): void {
  if (limit !== undefined && limit.count !== -1) throw LIMIT_WITH_RANKS;
}
