import type { Bytes } from '../bytes/bytes.ts';
import { toDouble } from '../numbers/double.ts';
import { type Int64, toInt64 } from '../numbers/integer.ts';
import { type LongDouble, toLongDouble } from '../numbers/long-double.ts';
import { NOT_A_FLOAT, NOT_AN_INTEGER, refuse } from '../resp/errors.ts';
import type { ReplyError } from '../resp/reply.ts';

export function parseInt64(word: Bytes, invalid: ReplyError = NOT_AN_INTEGER): Int64 {
  return toInt64(word) ?? refuse(invalid);
}

/** Any 64-bit integer, rounded beyond 2^53, where an index or a count is out of reach either way. */
export function parseInteger(word: Bytes, invalid?: ReplyError): number {
  return Number(parseInt64(word, invalid));
}

export function within(value: Int64, minimum: Int64, maximum: Int64, outOfRange: ReplyError): Int64 {
  return value >= minimum && value <= maximum ? value : refuse(outOfRange);
}

export function parseDouble(word: Bytes, invalid: ReplyError = NOT_A_FLOAT): number {
  return toDouble(word) ?? refuse(invalid);
}

export function parseLongDouble(word: Bytes, invalid: ReplyError = NOT_A_FLOAT): LongDouble {
  return toLongDouble(word) ?? refuse(invalid);
}
