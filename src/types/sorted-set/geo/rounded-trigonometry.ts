import type { Trigonometry } from './sphere.ts';

/** The unevaluated sum of a double and its rounding error. */
type DoubleDouble = readonly [value: number, error: number];

/** A term this much smaller than a sum no longer changes its rounding. */
const NEGLIGIBLE = 2 ** -80;
const SPLITTER = 2 ** 27 + 1;

/**
 * Functions rounded to the nearest double, for angles up to pi. C libraries nearly always manage that, while `Math` is
 * often one place off, which shows in a distance that is stored with all its digits.
 */
export const ROUNDED_TRIGONOMETRY: Trigonometry = {
  sin: (angle) => taylorSeries(angle, 1)[0],
  cos: (angle) => taylorSeries(angle, 0)[0],
  asin(sine) {
    const guess = Math.asin(sine);
    if (Math.abs(sine) === 1) return guess;
    // One step of Newton's method.
    const [value, error] = taylorSeries(guess, 1);
    return guess + (sine - value - error) / Math.cos(guess);
  },
};

/** The cosine's series starts at the power 0, and the sine's at 1. */
function taylorSeries(angle: number, firstPower: 0 | 1): DoubleDouble {
  const ratio = exactProduct(-angle, angle);
  let term: DoubleDouble = [firstPower === 0 ? 1 : angle, 0];
  let sum = term;
  for (let power = firstPower + 2; Math.abs(term[0]) > Math.abs(sum[0]) * NEGLIGIBLE; power += 2) {
    term = divide(multiply(term, ratio), power * (power - 1));
    sum = add(sum, term);
  }
  return sum;
}

function add(left: DoubleDouble, right: DoubleDouble): DoubleDouble {
  const [value, error] = exactSum(left[0], right[0]);
  return exactSum(value, error + left[1] + right[1]);
}

function multiply(left: DoubleDouble, right: DoubleDouble): DoubleDouble {
  const [value, error] = exactProduct(left[0], right[0]);
  return exactSum(value, error + left[0] * right[1] + left[1] * right[0]);
}

function divide(dividend: DoubleDouble, divisor: number): DoubleDouble {
  const quotient = dividend[0] / divisor;
  const [value, error] = exactProduct(quotient, divisor);
  return exactSum(quotient, (dividend[0] - value - error + dividend[1]) / divisor);
}

/** Knuth's two-sum. */
function exactSum(left: number, right: number): DoubleDouble {
  const sum = left + right;
  const rightPart = sum - left;
  return [sum, left - (sum - rightPart) + (right - rightPart)];
}

/** Dekker's product, from halves whose own products are exact. */
function exactProduct(left: number, right: number): DoubleDouble {
  const product = left * right;
  const [leftHigh, rightHigh] = [highHalf(left), highHalf(right)];
  const [leftLow, rightLow] = [left - leftHigh, right - rightHigh];
  return [product, leftHigh * rightHigh - product + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow];
}

function highHalf(value: number): number {
  const scaled = value * SPLITTER;
  return scaled - (scaled - value);
}
