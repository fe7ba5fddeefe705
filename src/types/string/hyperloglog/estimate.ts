// Otmar Ertl's improved estimator (arXiv:1702.01284), which Redis uses too.
import { INT64_MIN, type Int64, normaliseInt64 } from '../../../core/numbers/integer.ts';
import { INDEX_BITS, REGISTER_VALUES, REGISTERS } from './layout.ts';

const RANK_BITS = 64 - INDEX_BITS;
const ALPHA = 0.5 / Math.LN2;

/** `tally` holds how many registers have each rank. */
export function estimateFromTally(tally: Int32Array): Int64 {
  let denominator = REGISTERS * tau(1 - tally[RANK_BITS + 1] / REGISTERS);
  for (let rank = RANK_BITS; rank > 0; rank--) denominator = (denominator + tally[rank]) / 2;
  denominator += REGISTERS * sigma(tally[0] / REGISTERS);
  const count = Math.round((ALPHA * REGISTERS * REGISTERS) / denominator);
  // Only forged registers get this far. Redis's conversion overflows to the least integer.
  return count < 2 ** 63 ? normaliseInt64(BigInt(count)) : INT64_MIN;
}

export function estimateFromRanks(ranks: Uint8Array): Int64 {
  const tally = new Int32Array(REGISTER_VALUES);
  for (let register = 0; register < REGISTERS; register++) tally[ranks[register]]++;
  return estimateFromTally(tally);
}

/** The correction for the share of registers that are still zero: x + the sum of x^(2^k) * 2^(k-1). */
function sigma(share: number): number {
  if (share === 1) return Number.POSITIVE_INFINITY;
  let sum = share;
  for (let power = share * share, weight = 1; sum + power * weight !== sum; power *= power, weight *= 2) {
    sum += power * weight;
  }
  return sum;
}

/** The correction for saturated registers, from the share of the others: (1 - x - the sum of (1 - x^(2^-k))^2 / 2^k) / 3. */
function tau(share: number): number {
  if (share === 0 || share === 1) return 0;
  let sum = 1 - share;
  for (let root = Math.sqrt(share), weight = 0.5; ; root = Math.sqrt(root), weight /= 2) {
    const next = sum - (1 - root) * (1 - root) * weight;
    if (next === sum) return sum / 3;
    sum = next;
  }
}
