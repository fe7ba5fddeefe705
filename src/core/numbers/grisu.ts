// The digits of Grisu2, from Florian Loitsch, "Printing Floating-Point Numbers Quickly and Accurately with Integers"
// (2010). Redis prints doubles with it. They always read back as the same double, but it works in 64 bits, so now and
// then they are longer or less near than the digits JavaScript prints.
import { type BinaryFloat, bitLength, DOUBLE_FORMAT, lastBitExponent, toBinaryFloat } from './binary-float.ts';

/** The value `digits * 10 ** exponent`. The digits neither start nor end with a zero. */
export type Decimal = { readonly digits: string; readonly exponent: number };

/** Every power of ten that a double holds exactly. */
export const EXACT_POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const WORD_BITS = 64;
/** Redis scales by the least of the powers 10^-348, 10^-340, ... that leaves at most 60 bits of fraction. */
const FIRST_POWER = -348;
const POWER_STEP = 8;
const MAX_FRACTION_BITS = 60;
/** Grisu2 errs by under 1/256 of the distance to a rounding boundary. This is twice that. */
const DOUBT = 1 / 128;
const DEKKER_SPLITTER = 2 ** 27 + 1;

/** A cache of at most 87 constants, so all servers in a process can share it. */
const cachedPowers: Map<number, BinaryFloat> = new Map();

/** For a positive, finite double. */
export function grisuDecimal(value: number): Decimal {
  const shortest = shortestDecimal(value);
  return grisuKeepsShortest(value, -shortest.exponent) ? shortest : searchDigits(value, shortest.exponent);
}

/**
 * Whether Grisu2 is sure to find the shortest form of a positive double, given that this has so many decimals. It is
 * when that form is clear of the rounding boundaries and clearly the nearest of its length.
 */
export function grisuKeepsShortest(value: number, decimals: number): boolean {
  if (decimals < 1 || decimals >= EXACT_POWERS_OF_TEN.length) return false;
  const scale = EXACT_POWERS_OF_TEN[decimals];
  const product = value * scale;
  const offset = product - Math.round(product) + productError(value, scale, product);
  const distance = Math.abs(offset - Math.round(offset));
  const lastBit = 2 ** lastBitExponent(value);
  const halfGap = (lastBit / 2) * scale;
  const toBoundary = value === lastBit * 2 ** 52 ? halfGap / 2 : halfGap;
  return distance + halfGap * DOUBT < Math.min(toBoundary, 0.5);
}

/** What rounding took from `left * right`, exactly (Dekker's product). */
function productError(left: number, right: number, product: number): number {
  const leftHigh = upperHalf(left);
  const rightHigh = upperHalf(right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - product + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

function upperHalf(value: number): number {
  const spread = value * DEKKER_SPLITTER;
  return spread - (spread - value);
}

function shortestDecimal(value: number): Decimal {
  const text = value.toExponential();
  const marker = text.indexOf('e');
  const digits = text[0] + text.slice(2, marker);
  return { digits, exponent: Number(text.slice(marker + 1)) - digits.length + 1 };
}

/** Tries ever finer decimal places, from that of the shortest form, until a multiple of one lies in the interval. */
function searchDigits(value: number, firstPlace: number): Decimal {
  const { low, middle, high, one, power } = scaledInterval(value);
  for (let place = firstPlace + power; ; place--) {
    const zoom = place < 0 ? 10n ** BigInt(-place) : 1n;
    const step = place > 0 ? one * 10n ** BigInt(place) : one;
    const floor = low * zoom;
    let candidate = ((high * zoom) / step) * step;
    if (candidate < floor || (candidate === floor && place < 0)) continue;
    while (candidate - step >= floor && 2n * (candidate - middle * zoom) > step) candidate -= step;
    return { digits: (candidate / step).toString(), exponent: place - power };
  }
}

/** A double and bounds that surely still round to it, each times `10 ** power`, in fixed point with the unit `one`. */
type Interval = { low: bigint; middle: bigint; high: bigint; one: bigint; power: number };

function scaledInterval(value: number): Interval {
  const { significand, exponent } = toBinaryFloat(value);
  const padding = WORD_BITS - bitLength(significand);
  const word = significand << BigInt(padding);
  const wordExponent = exponent - padding;
  const gapAbove = 1n << BigInt(padding - 1);
  const gapBelow = significand === 1n << BigInt(DOUBLE_FORMAT.precision - 1) ? gapAbove / 2n : gapAbove;

  const leastPower = (-MAX_FRACTION_BITS - 1 - wordExponent) * Math.log10(2);
  const power = FIRST_POWER + Math.ceil((leastPower - FIRST_POWER) / POWER_STEP) * POWER_STEP;
  const factor = powerOfTen(power);
  return {
    low: upperWord((word - gapBelow) * factor.significand) + 1n,
    middle: upperWord(word * factor.significand),
    high: upperWord((word + gapAbove) * factor.significand) - 1n,
    one: 1n << BigInt(-wordExponent - factor.exponent - WORD_BITS),
    power,
  };
}

function upperWord(product: bigint): bigint {
  return (product + 0x8000_0000_0000_0000n) >> 64n;
}

/** Rounded to 64 bits. */
function powerOfTen(power: number): BinaryFloat {
  const cached = cachedPowers.get(power);
  if (cached) return cached;
  const exponent = Math.floor(power * Math.log2(10)) + 1 - WORD_BITS;
  const size = 10n ** BigInt(Math.abs(power));
  const shift = BigInt(1 - exponent);
  const doubled = power < 0 ? (1n << shift) / size : size << shift;
  const rounded = { significand: (doubled + 1n) >> 1n, exponent };
  cachedPowers.set(power, rounded);
  return rounded;
}
