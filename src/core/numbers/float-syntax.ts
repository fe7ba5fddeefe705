import type { Bytes } from '../bytes/bytes.ts';

/** A number as C's `strtod` and `strtold` read it, not yet rounded to any format. */
export type FloatLiteral =
  | { readonly kind: 'zero' | 'infinity'; readonly negative: boolean }
  | {
      readonly kind: 'decimal' | 'hex';
      readonly negative: boolean;
      /** An integer without leading zeros. */
      readonly digits: string;
      /** The power that `digits` is multiplied by: of ten for decimal, of two for hex. */
      readonly exponent: number;
    };

const PLUS = 0x2b;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;

/** More than a long double's text may have. A double's rounding depends on 768 digits, and on whether more follow. */
const DIGIT_LIMIT = 5120;
/** Out of every format's range even after a whole request of zeros, yet exact as a number. */
const EXPONENT_LIMIT = 1e12;

/** Returns undefined unless all of the bytes are one number. NaN is none: Redis refuses it everywhere. */
export function toFloatLiteral(bytes: Bytes): FloatLiteral | undefined {
  const negative = bytes.length > 0 && bytes.at(0) === MINUS;
  const unsigned = withoutSign(bytes);
  if (unsigned.isToken('INF') || unsigned.isToken('INFINITY')) return { kind: 'infinity', negative };

  const isHex = unsigned.length > 2 && unsigned.slice(0, 2).isToken('0X');
  const body = isHex ? unsigned.slice(2) : unsigned;
  const isDigit = isHex ? isHexDigit : isDecimalDigit;
  const whole = leading(body, isDigit);
  const hasPoint = whole.length < body.length && body.at(whole.length) === POINT;
  const afterPoint = body.slice(hasPoint ? whole.length + 1 : whole.length);
  const fraction = leading(afterPoint, isDigit);
  const written = toExponent(afterPoint.slice(fraction.length), isHex ? 'P' : 'E');
  if (written === undefined || whole.length + fraction.length === 0) return undefined;

  const head = withoutLeadingZeros(whole);
  const tail = head.length === 0 ? withoutLeadingZeros(fraction) : fraction;
  const digits = abridged(abridged('', head), tail);
  if (digits === '') return { kind: 'zero', negative };
  const places = head.length + tail.length - digits.length - fraction.length;
  return { kind: isHex ? 'hex' : 'decimal', negative, digits, exponent: written + places * (isHex ? 4 : 1) };
}

/** The longest prefix whose bytes all pass the test. */
export function leading(bytes: Bytes, accepts: (byte: number) => boolean): Bytes {
  let length = 0;
  while (length < bytes.length && accepts(bytes.at(length))) length++;
  return bytes.slice(0, length);
}

function toExponent(suffix: Bytes, marker: string): number | undefined {
  if (suffix.length === 0) return 0;
  const digits = withoutSign(suffix.slice(1));
  if (!suffix.slice(0, 1).isToken(marker) || digits.length === 0) return undefined;
  let size = 0;
  for (let index = 0; index < digits.length; index++) {
    if (!isDecimalDigit(digits.at(index))) return undefined;
    size = Math.min(size * 10 + digits.at(index) - ZERO, EXPONENT_LIMIT);
  }
  return suffix.at(1) === MINUS ? -size : size;
}

/** Appends digits up to the limit. One final 1 stands for whatever is not zero beyond it, which rounds the same. */
function abridged(digits: string, more: Bytes): string {
  if (digits.length > DIGIT_LIMIT) return digits;
  const kept = Math.min(more.length, DIGIT_LIMIT - digits.length);
  return digits + more.slice(0, kept).toString() + (withoutLeadingZeros(more.slice(kept)).length > 0 ? '1' : '');
}

function withoutSign(bytes: Bytes): Bytes {
  return bytes.length > 0 && (bytes.at(0) === PLUS || bytes.at(0) === MINUS) ? bytes.slice(1) : bytes;
}

function withoutLeadingZeros(digits: Bytes): Bytes {
  return digits.slice(leading(digits, (byte) => byte === ZERO).length);
}

function isDecimalDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

function isHexDigit(byte: number): boolean {
  return isDecimalDigit(byte) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x66);
}
