/** The exact value `significand * 2 ** exponent`. */
export type BinaryFloat = { readonly significand: bigint; readonly exponent: number };

export type FloatFormat = {
  /** Bits in a significand. */
  readonly precision: number;
  /** The smallest subnormal value is two to this power. */
  readonly minExponent: number;
  /** Finite values lie below two to this power. */
  readonly overflowExponent: number;
};

export const DOUBLE_FORMAT: FloatFormat = { precision: 53, minExponent: -1074, overflowExponent: 1024 };

const scratch: DataView = new DataView(new ArrayBuffer(8));

/** The power of two by which a finite double differs from the next larger one. */
export function lastBitExponent(value: number): number {
  scratch.setFloat64(0, value);
  const biased = (scratch.getUint16(0) >> 4) & 0x7ff;
  return DOUBLE_FORMAT.minExponent + Math.max(biased - 1, 0);
}

export function toBinaryFloat(finite: number): BinaryFloat {
  const exponent = lastBitExponent(finite);
  return { significand: BigInt(finite / 2 ** exponent), exponent };
}

/** Ignores the sign. */
export function bitLength(value: bigint): number {
  const hex = magnitudeOf(value).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** Rounds to the nearest value of the format, ties to even. Returns undefined on overflow. */
export function roundToFormat({ significand, exponent }: BinaryFloat, format: FloatFormat): BinaryFloat | undefined {
  const length = bitLength(significand);
  if (length === 0 || exponent + length < format.minExponent) return { significand: 0n, exponent: 0 };
  const excess = Math.max(length - format.precision, format.minExponent - exponent, 0);
  const rounded = { significand: scaleToInteger(significand, -excess), exponent: exponent + excess };
  // Rounding up can add a bit, but no more than one.
  if (exponent + length < format.overflowExponent) return rounded;
  return rounded.exponent + bitLength(rounded.significand) > format.overflowExponent ? undefined : rounded;
}

/** The value without its sign, rounded to a number of decimals as printf does: exactly, ties to even. */
export function fixedDigits({ significand, exponent }: BinaryFloat, decimals: number): string {
  const scaled = scaleToInteger(magnitudeOf(significand) * 5n ** BigInt(decimals), exponent + decimals);
  const digits = scaled.toString().padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** The integer nearest to `value * 2 ** exponent`, ties to even. */
function scaleToInteger(value: bigint, exponent: number): bigint {
  if (exponent >= 0) return value << BigInt(exponent);
  const shift = BigInt(-exponent);
  const floorIsOdd = (value >> shift) & 1n;
  return (value + (1n << (shift - 1n)) - 1n + floorIsOdd) >> shift;
}

function magnitudeOf(value: bigint): bigint {
  return value < 0n ? -value : value;
}
