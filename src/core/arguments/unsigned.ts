import type { Bytes } from '../bytes/bytes.ts';
import { readDigits, SAFE_DIGITS, toInt64 } from '../numbers/integer.ts';
import { echoed, refuse } from '../resp/errors.ts';
import { ReplyError } from '../resp/reply.ts';

/** An unsigned 64-bit integer: a number whenever it is a safe one, so equal values are always `===`. */
export type Uint64 = number | bigint;

export const UINT64_MAX: bigint = 2n ** 64n - 1n;

const INVALID_CURSOR = new ReplyError('ERR invalid cursor');
const LENIENT_INTEGER = /^[ \t\n\v\f\r]*([+-]?)0*(\d{1,20})$/;

export function normaliseUint64(value: bigint): Uint64 {
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

/** Returns -1, 0 or 1. The kinds are told apart first, because V8 is slow to compare a number with a bigint. */
export function compareUint64(left: Uint64, right: Uint64): number {
  if (typeof left === 'number') return typeof right !== 'number' || left < right ? -1 : Number(left > right);
  return typeof right === 'number' || left > right ? 1 : left < right ? -1 : 0;
}

/**
 * Reads cursors and the parts of stream IDs as Redis does. Unlike other integers they may have leading space, zeros
 * or a sign, and a negative one wraps around unless it is written in canonical form.
 */
export function toUint64(word: Bytes): Uint64 | undefined {
  const plain = word.length > 0 && word.length <= SAFE_DIGITS ? readDigits(word.buffer, word.start, word.end) : -1;
  if (plain >= 0) return plain;
  const canonical = toInt64(word);
  if (canonical !== undefined) return canonical < 0 ? undefined : canonical;
  const [, sign, digits] = LENIENT_INTEGER.exec(echoed(word)) ?? [];
  if (digits === undefined || BigInt(digits) > UINT64_MAX) return undefined;
  return normaliseUint64(BigInt.asUintN(64, BigInt(sign + digits)));
}

/** Only the low bits of a cursor name a slot, and no table has more than 2^30. */
export function parseCursor(word: Bytes, invalid: ReplyError = INVALID_CURSOR): number {
  const cursor = toUint64(word) ?? refuse(invalid);
  return typeof cursor === 'number' ? cursor % 2 ** 30 : Number(BigInt.asUintN(30, cursor));
}
