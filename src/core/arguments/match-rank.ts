import type { Bytes } from '../bytes/bytes.ts';
import { INT64_MAX } from '../numbers/integer.ts';
import { ReplyError } from '../resp/reply.ts';
import { parseInt64, within } from './numbers.ts';

const OUT_OF_RANGE = new ReplyError(`ERR value is out of range, value must between ${-INT64_MAX} and ${INT64_MAX}`);
const ZERO = new ReplyError(
  "ERR RANK can't be zero: use 1 to start from the first match, 2 from the second ... or use negative to start from the end of the list",
);

/** Which match is meant: 1 is the first, -1 the last. */
export function parseMatchRank(word: Bytes, invalid?: ReplyError): number {
  const rank = within(parseInt64(word, invalid), -INT64_MAX, INT64_MAX, OUT_OF_RANGE);
  if (rank === 0) throw ZERO;
  return Number(rank);
}
