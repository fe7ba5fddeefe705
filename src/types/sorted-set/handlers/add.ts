import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { Double, ReplyError } from '../../../core/resp/reply.ts';
import { SORTED_SET_TYPE } from '../entry-tags.ts';
import { expectMembers, setScore, sortedSetOf } from '../structure/forms.ts';
import { createSortedSet } from './sorted-sets.ts';

const NOT_A_NUMBER = new ReplyError('ERR resulting score is not a number (NaN)');

export interface ScoredMember {
  readonly member: Bytes;
  readonly score: number;
}

export interface ZaddOptions {
  readonly nx?: boolean;
  readonly xx?: boolean;
  readonly gt?: boolean;
  readonly lt?: boolean;
  readonly increment?: boolean;
}

export interface ZaddOutcome {
  added: number;
  updated: number;
  /** The last score that the options let through. */
  score: number | undefined;
}

/** Does the work of ZADD, and leaves the reply to the caller. */
export function addMembers(
  { db, settings }: Context,
  key: Bytes,
  members: readonly ScoredMember[],
  options: ZaddOptions,
): ZaddOutcome {
  const outcome: ZaddOutcome = { added: 0, updated: 0, score: undefined };
  const existing = db.write(key, SORTED_SET_TYPE);
  if (existing === undefined && options.xx) return outcome;
  const entry = existing ?? createSortedSet(db, key);
  expectMembers(entry, members.length, settings);
  const dependsOnCurrent = options.nx || options.xx || options.gt || options.lt || options.increment;
  for (const { member, score: given } of members) {
    const score = dependsOnCurrent ? scoreToSet(given, sortedSetOf(entry).scoreOf(member), options) : given;
    if (score === undefined) continue;
    const previous = setScore(entry, member, score, settings);
    if (previous === undefined) outcome.added++;
    else if (previous !== score) outcome.updated++;
    outcome.score = score;
  }
  const changes = outcome.added + outcome.updated;
  if (changes > 0) db.changed(key, EventClass.SortedSet, options.increment ? 'zincr' : 'zadd', changes);
  return outcome;
}

function scoreToSet(given: number, current: number | undefined, options: ZaddOptions): number | undefined {
  if (current === undefined) return options.xx ? undefined : given;
  if (options.nx) return undefined;
  const score = options.increment ? current + given : given;
  if (Number.isNaN(score)) throw NOT_A_NUMBER;
  return (options.gt && score <= current) || (options.lt && score >= current) ? undefined : score;
}

export const zadd: Handler<'zadd'> = (context, args) => {
  const { added, updated, score } = addMembers(context, args.key, args.members, args);
  if (args.increment) return score === undefined ? null : new Double(score);
  return args.change ? added + updated : added;
};

export const zincrby: Handler<'zincrby'> = (context, { key, increment, member }) => {
  const { score = increment } = addMembers(context, key, [{ member, score: increment }], { increment: true });
  return new Double(score);
};
