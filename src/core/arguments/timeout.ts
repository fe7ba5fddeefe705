import type { Bytes } from '../bytes/bytes.ts';
import { toLenientDouble } from '../numbers/double.ts';
import { INT64_MAX } from '../numbers/integer.ts';
import { ReplyError } from '../resp/reply.ts';
import { parseInteger, parseLongDouble } from './numbers.ts';

const NOT_A_FLOAT = new ReplyError('ERR timeout is not a float or out of range');
const NOT_AN_INTEGER = new ReplyError('ERR timeout is not an integer or out of range');
const NEGATIVE = new ReplyError('ERR timeout is negative');
const OUT_OF_RANGE = new ReplyError('ERR timeout is out of range');
/**
 * Redis refuses a timeout whose deadline would overflow. A parser has no clock, so it assumes a date up to the year
 * 2109.
 */
const LONGEST_MS = Number(INT64_MAX) - 2 ** 42;

/** Returns milliseconds, rounded up so that a tiny timeout does not become zero, which waits for ever. */
export function parseTimeoutSeconds(word: Bytes, invalid: ReplyError = NOT_A_FLOAT): number {
  const isPositive = parseLongDouble(word, invalid).significand > 0n;
  const milliseconds = Math.ceil((toLenientDouble(word) ?? 0) * 1000);
  return checked(isPositive ? Math.max(milliseconds, 1) : milliseconds);
}

export function parseTimeoutMilliseconds(word: Bytes, invalid: ReplyError = NOT_AN_INTEGER): number {
  return checked(parseInteger(word, invalid));
}

function checked(milliseconds: number): number {
  if (milliseconds < 0) throw NEGATIVE;
  if (milliseconds > LONGEST_MS) throw OUT_OF_RANGE;
  return Math.abs(milliseconds);
}
