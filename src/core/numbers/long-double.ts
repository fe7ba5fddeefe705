import type { Bytes } from '../bytes/bytes.ts';
import { type BinaryFloat, bitLength, type FloatFormat, fixedDigits, roundToFormat } from './binary-float.ts';
import { toFloatLiteral } from './float-syntax.ts';

/**
 * An x87 80-bit float, in which Redis on x86-64 does INCRBYFLOAT and HINCRBYFLOAT. Infinity has an infinite exponent.
 * Zero has no sign, because Redis never prints one.
 */
export type LongDouble = BinaryFloat;

export const LONG_DOUBLE_ZERO: LongDouble = { significand: 0n, exponent: 0 };

const X87_FORMAT: FloatFormat = { precision: 64, minExponent: -16445, overflowExponent: 16384 };
const TEXT_LENGTH_LIMIT = 5119;
/** Every long double but zero lies between ten to this power and its inverse. */
const DECIMAL_ORDER_LIMIT = 4952;
const PRINTED_DECIMALS = 17;

/** Accepts what `toDouble` does, over the wider range, in a text of at most 5119 bytes. */
export function toLongDouble(bytes: Bytes): LongDouble | undefined {
  const literal = bytes.length > TEXT_LENGTH_LIMIT ? undefined : toFloatLiteral(bytes);
  if (!literal) return undefined;
  const sign = literal.negative ? -1n : 1n;
  if (!('digits' in literal)) {
    return literal.kind === 'zero' ? LONG_DOUBLE_ZERO : { significand: sign, exponent: Number.POSITIVE_INFINITY };
  }
  const { kind, digits, exponent } = literal;
  const size = kind === 'hex' ? { significand: BigInt(`0x${digits}`), exponent } : decimalToBinary(digits, exponent);
  const rounded = size && roundToFormat(size, X87_FORMAT);
  if (!rounded || rounded.significand === 0n) return undefined;
  return { significand: sign * rounded.significand, exponent: rounded.exponent };
}

export function isFiniteLongDouble(value: LongDouble): boolean {
  return Number.isFinite(value.exponent);
}

/** Returns undefined where the sum is NaN or infinite. */
export function addLongDoubles(left: LongDouble, right: LongDouble): LongDouble | undefined {
  if (!isFiniteLongDouble(left) || !isFiniteLongDouble(right)) return undefined;
  const exponent = Math.min(left.exponent, right.exponent);
  const significand =
    (left.significand << BigInt(left.exponent - exponent)) + (right.significand << BigInt(right.exponent - exponent));
  return roundToFormat({ significand, exponent }, X87_FORMAT);
}

/** Rounds to 17 decimals and drops trailing zeros. There is never an exponent. */
export function formatLongDouble(value: LongDouble): string {
  const size = isFiniteLongDouble(value) ? withoutTrailingZeros(fixedDigits(value, PRINTED_DECIMALS)) : 'inf';
  return value.significand < 0n && size !== '0' ? `-${size}` : size;
}

/** Exact enough to round as the decimal itself would. Returns undefined, without any work, far out of range. */
function decimalToBinary(digits: string, exponent: number): BinaryFloat | undefined {
  if (Math.abs(digits.length + exponent) > DECIMAL_ORDER_LIMIT) return undefined;
  const fives = 5n ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return { significand: BigInt(digits) * fives, exponent };
  const extraBits = bitLength(fives) + X87_FORMAT.precision + 1;
  const dividend = BigInt(digits) << BigInt(extraBits);
  // One more bit is set if there is a remainder, so that a value just over a tie is not rounded as a tie.
  const remainderBit = dividend % fives === 0n ? 0n : 1n;
  return { significand: (dividend / fives) * 2n + remainderBit, exponent: exponent - extraBits - 1 };
}

function withoutTrailingZeros(fixed: string): string {
  let end = fixed.length;
  while (fixed[end - 1] === '0') end--;
  return fixed.slice(0, fixed[end - 1] === '.' ? end - 1 : end);
}
