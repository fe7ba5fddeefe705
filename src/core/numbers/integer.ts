import type { Buffer } from '../bytes/buffer.ts';
import type { Bytes } from '../bytes/bytes.ts';

/** A signed 64-bit integer: a number whenever it is a safe one, so equal values are always `===`. */
export type Int64 = number | bigint;

export const INT64_MAX: bigint = 2n ** 63n - 1n;
export const INT64_MIN: bigint = -(2n ** 63n);

const MINUS = 0x2d;
const ZERO = 0x30;
/** A number of so many digits is always a safe integer. */
export const SAFE_DIGITS = 15;
const MAX_DIGITS = 19;
/** Below this, 32-bit arithmetic can print a number. */
const SMALL_LIMIT = 1_000_000_000;
const SMALL_DIGITS = 9;
/** The two characters of each number below 100. */
const DIGIT_PAIRS = Uint16Array.from(
  { length: 100 },
  (_, pair) => ((ZERO + Math.floor(pair / 10)) << 8) | (ZERO + (pair % 10)),
);

/** Reads the canonical decimal form only: no plus sign, spaces, leading zeros or `-0`. */
export function toInt64(bytes: Bytes): Int64 | undefined {
  const { buffer, start, end } = bytes;
  const first = start < end && buffer[start] === MINUS ? start + 1 : start;
  const digits = end - first;
  if (digits === 0 || digits > MAX_DIGITS) return undefined;
  if (buffer[first] === ZERO) return end - start === 1 ? 0 : undefined;
  const value = readDigits(buffer, first, end);
  if (value < 0) return undefined;
  if (digits > SAFE_DIGITS) return fitInt64(BigInt(bytes.toString()));
  return first === start ? value : -value;
}

/** Returns -1 if a byte is no digit. The value is exact up to `SAFE_DIGITS`. */
export function readDigits(buffer: Buffer, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = buffer[at] - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Returns undefined for a value outside the 64-bit range. */
export function fitInt64(value: bigint): Int64 | undefined {
  return value > INT64_MAX || value < INT64_MIN ? undefined : normaliseInt64(value);
}

/** For a value that is known to be in range. */
export function normaliseInt64(value: bigint): Int64 {
  const rounded = Number(value);
  return Number.isSafeInteger(rounded) ? rounded : value;
}

/** Returns undefined on overflow. */
export function addInt64(left: Int64, right: Int64): Int64 | undefined {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (Number.isSafeInteger(sum)) return sum;
  }
  return fitInt64(BigInt(left) + BigInt(right));
}

/** Returns undefined on overflow. */
export function multiplyInt64(left: Int64, right: Int64): Int64 | undefined {
  if (typeof left === 'number' && typeof right === 'number') {
    const product = left * right;
    // Adding zero turns -0 into 0.
    if (Number.isSafeInteger(product)) return product + 0;
  }
  return fitInt64(BigInt(left) * BigInt(right));
}

/** How many bytes `writeDecimal` takes for this value. */
export function decimalLength(value: Int64): number {
  return typeof value === 'number' && isSmall(value) ? smallLength(value) : BigInt(value).toString().length;
}

/** Returns the offset after the last digit. */
export function writeDecimal(target: Buffer, offset: number, value: Int64): number {
  return typeof value === 'number' && isSmall(value)
    ? writeDigits(target, offset, value, smallLength(value))
    : writeLarge(target, offset, value);
}

function writeLarge(target: Buffer, offset: number, value: Int64): number {
  if (typeof value !== 'number' || !Number.isSafeInteger(value)) {
    return offset + target.write(BigInt(value).toString(), offset, 'latin1');
  }
  if (value < 0) {
    target[offset] = MINUS;
    return writeDecimal(target, offset + 1, -value);
  }
  const high = Math.floor(value / SMALL_LIMIT) | 0;
  const middle = writeDigits(target, offset, high, smallLength(high));
  return writeDigits(target, middle, (value - high * SMALL_LIMIT) | 0, SMALL_DIGITS);
}

function writeDigits(target: Buffer, offset: number, value: number, count: number): number {
  let rest = value | 0;
  let at = offset + count;
  // Writes two digits at a time, because each division has to wait for the one before.
  for (; at - 2 >= offset; at -= 2) {
    const hundreds = (rest / 100) | 0;
    const pair = DIGIT_PAIRS[(rest - hundreds * 100) | 0];
    target[at - 2] = pair >> 8;
    target[at - 1] = pair;
    rest = hundreds;
  }
  if (at > offset) target[offset] = ZERO + rest;
  return offset + count;
}

function smallLength(value: number): number {
  let length = 1;
  for (let limit = 10; value >= limit; limit *= 10) length++;
  return length;
}

function isSmall(value: number): boolean {
  return value >= 0 && value < SMALL_LIMIT;
}
