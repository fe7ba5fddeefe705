import type { Signatures } from '../../../../generated/signatures.ts';
import { GREATEST_ID } from '../../../core/arguments/stream-id.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { CommandWord } from '../../../core/engine/keyspace/effects.ts';
import type { Stream } from '../structure/stream.ts';
import { formatId } from './id-text.ts';
import { NO_LIMIT } from './streams.ts';

type Trim = NonNullable<Signatures['xadd']['args']['trim']>;
type Limit = Signatures['xadd']['args']['limit'];

// Without LIMIT, approximate trimming stops after about this many chunks, so that it stalls nobody.
const DEFAULT_LIMIT_CHUNKS = 100;
const LIMIT_FOR_UNCOUNTED_CHUNKS = 10_000;
const GREATEST_DEFAULT_LIMIT = 1_000_000;

/** Returns how many entries went. */
export function applyTrim(context: Context, { entries }: Stream, { operator, threshold }: Trim, limit: Limit): number {
  if (operator !== 'approximately') return entries.trim(threshold);
  if (limit === undefined) return entries.trimChunks(threshold, defaultLimit(context));
  return entries.trimChunks(threshold, limit.kind === 'unlimited' ? NO_LIMIT : limit.value);
}

/** The words for a trim that has been applied, such that it has the same result however the chunks are cut. */
export function exactTrimWords({ entries }: Stream, { operator, threshold }: Trim): CommandWord[] {
  const isExact = operator !== 'approximately';
  if (typeof threshold === 'number')
    return ['MAXLEN', '=', isExact ? Math.min(threshold, Number.MAX_SAFE_INTEGER) : entries.length];
  return ['MINID', '=', formatId(isExact ? threshold : (entries.firstId ?? GREATEST_ID))];
}

function defaultLimit({ settings }: Context): number {
  const limit = settings['stream-node-max-entries'] * DEFAULT_LIMIT_CHUNKS;
  return limit === 0 ? LIMIT_FOR_UNCOUNTED_CHUNKS : Math.min(limit, GREATEST_DEFAULT_LIMIT);
}
