import type { Bytes } from '../bytes/bytes.ts';
import { DOUBLE_FORMAT, fixedDigits, roundToFormat, toBinaryFloat } from './binary-float.ts';
import { type FloatLiteral, leading, MINUS, POINT, toFloatLiteral, ZERO } from './float-syntax.ts';
import { type Decimal, EXACT_POWERS_OF_TEN, grisuDecimal, grisuKeepsShortest } from './grisu.ts';

/** Longer texts go to the general reader. Up to this length, the power of ten for the decimals is exact. */
const PLAIN_LENGTH_LIMIT = 20;
/** Redis prints whole numbers up to this size with all their digits. */
const INTEGER_FORM_LIMIT = 2 ** 62;
const TO_FIXED_VALUE_LIMIT = 1e21;
const TO_FIXED_DIGIT_LIMIT = 100;

/**
 * Reads a double argument, such as a score: decimal, hex, `inf` or `infinity`. Refuses NaN, spaces, and numbers that
 * overflow or underflow to zero.
 */
export function toDouble(bytes: Bytes): number | undefined {
  const plain = toPlainDecimal(bytes);
  if (plain !== undefined) return plain;
  const literal = toFloatLiteral(bytes);
  if (!literal) return undefined;
  const value = nearestDouble(literal);
  const outOfRange = 'digits' in literal && (value === 0 || !Number.isFinite(value));
  return outOfRange ? undefined : value;
}

/**
 * Reads a double as the bounds of a score range are read. Unlike in `toDouble`, the text ends at a NUL, may start with
 * white space, is zero if empty, and becomes infinity or zero if out of range.
 */
export function toLenientDouble(bytes: Bytes): number | undefined {
  const plain = toPlainDecimal(bytes);
  if (plain !== undefined) return plain;
  const text = leading(bytes, (byte) => byte !== 0);
  if (text.length === 0) return 0;
  const literal = toFloatLiteral(text.slice(leading(text, isSpace).length));
  return literal && nearestDouble(literal);
}

/** Unlike `formatDouble`, it gives an integer with many zeros an exponent too. */
export function formatShortest(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return formatDouble(value);
  return signOf(value) + layOut(grisuDecimal(Math.abs(value)));
}

/** The text that Redis sends for a double. */
export function formatDouble(value: number): string {
  if (Number.isSafeInteger(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (!Number.isFinite(value)) return formatNonFinite(value);
  const size = Math.abs(value);
  if (size <= INTEGER_FORM_LIMIT && Number.isInteger(value)) return BigInt(value).toString();
  if (size >= 0.001 && size < INTEGER_FORM_LIMIT) {
    const text = String(value);
    const decimals = text.length - text.indexOf('.') - 1;
    if ((decimals < 7 || size < 10_000) && grisuKeepsShortest(size, decimals)) return text;
  }
  return signOf(value) + layOut(grisuDecimal(size));
}

/** As printf's `%.Nf`. */
export function formatFixed(value: number, digits: number): string {
  if (!Number.isFinite(value)) return formatNonFinite(value);
  const size = Math.abs(value);
  // toFixed is exact as well, but rounds a tie up where printf rounds it to even.
  const isTie = (size * 2 ** (digits + 1)) % 2 === 1;
  const toFixedAgrees = !isTie && size < TO_FIXED_VALUE_LIMIT && digits <= TO_FIXED_DIGIT_LIMIT;
  return signOf(value) + (toFixedAgrees ? size.toFixed(digits) : fixedDigits(toBinaryFloat(size), digits));
}

/** As printf's `%.Ng`, for N from 1 to 17. */
export function formatSignificant(value: number, precision: number): string {
  if (!Number.isFinite(value)) return formatNonFinite(value);
  const size = Math.abs(value);
  if (Number.isSafeInteger(size) && size < 10 ** precision) return signOf(value) + String(size);
  const [mantissa, power] = roundedExponential(size, precision).split('e');
  const digits = mantissa.replace('.', '').replace(/0+$/, '');
  const order = Number(power);
  if (order < -4 || order >= precision) {
    return `${signOf(value)}${withPoint(digits, 1)}e${power[0]}${power.slice(1).padStart(2, '0')}`;
  }
  return signOf(value) + (order < 0 ? withPoint('0'.repeat(-order) + digits, 1) : withPoint(digits, order + 1));
}

/** toExponential rounds a tie up where printf rounds it to even. */
function roundedExponential(size: number, precision: number): string {
  const exact = size.toExponential(TO_FIXED_DIGIT_LIMIT);
  const roundsDown = /^[02468]50*e/.test(exact.replace('.', '').slice(precision - 1));
  return roundsDown
    ? exact.slice(0, precision + 1) + exact.slice(exact.indexOf('e'))
    : size.toExponential(precision - 1);
}

function withPoint(digits: string, wholeDigits: number): string {
  if (digits.length <= wholeDigits) return digits.padEnd(wholeDigits, '0');
  return `${digits.slice(0, wholeDigits)}.${digits.slice(wholeDigits)}`;
}

/** Reads only the likes of `-12.5`. Its digits and its power of ten are both exact, so one division rounds right. */
function toPlainDecimal({ buffer, start, end }: Bytes): number | undefined {
  if (end === start || end - start > PLAIN_LENGTH_LIMIT) return undefined;
  const first = buffer[start] === MINUS ? start + 1 : start;
  let digits = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const digit = buffer[at] - ZERO;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (buffer[at] === POINT && point < 0 && at > first) point = at;
    else return undefined;
  }
  if (first === end || digits > Number.MAX_SAFE_INTEGER) return undefined;
  const size = point < 0 ? digits : digits / EXACT_POWERS_OF_TEN[end - point - 1];
  return first === start ? size : -size;
}

function nearestDouble(literal: FloatLiteral): number {
  return literal.negative ? -nearestSize(literal) : nearestSize(literal);
}

function nearestSize(literal: FloatLiteral): number {
  switch (literal.kind) {
    case 'zero':
      return 0;
    case 'infinity':
      return Number.POSITIVE_INFINITY;
    case 'decimal':
      return Number(`${literal.digits}e${literal.exponent}`);
    case 'hex': {
      const exact = { significand: BigInt(`0x${literal.digits}`), exponent: literal.exponent };
      const rounded = roundToFormat(exact, DOUBLE_FORMAT);
      return rounded ? Number(rounded.significand) * 2 ** rounded.exponent : Number.POSITIVE_INFINITY;
    }
  }
}

/** Redis writes up to seven trailing zeros, up to six decimals, and any decimals from 0.001 up to 10000. */
function layOut({ digits, exponent }: Decimal): string {
  const wholeDigits = digits.length + exponent;
  const order = wholeDigits - 1;
  if (exponent >= 0 && exponent <= 7) return digits + '0'.repeat(exponent);
  if (exponent < 0 && (exponent >= -6 || Math.abs(order) <= 3)) {
    if (wholeDigits <= 0) return `0.${'0'.repeat(-wholeDigits)}${digits}`;
    return `${digits.slice(0, wholeDigits)}.${digits.slice(wholeDigits)}`;
  }
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
  return `${digits[0]}${fraction}e${order < 0 ? '' : '+'}${order}`;
}

function formatNonFinite(value: number): string {
  return Number.isNaN(value) ? 'nan' : `${signOf(value)}inf`;
}

function signOf(value: number): string {
  return value < 0 || Object.is(value, -0) ? '-' : '';
}

export function isSpace(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}
