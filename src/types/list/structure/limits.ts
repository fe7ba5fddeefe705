// `list-max-listpack-size` counts the bytes of a Redis listpack. We call that measure the weight, and track it beside
// our own sizes so that a list changes its encoding when it would in Redis.

/** The value of `list-max-listpack-size`: a number of elements, or from -1 to -5 a weight of 4 to 64 KB. */
export type ListpackSizeLimit = number;

export const EMPTY_WEIGHT = 7;
/** Bounds a block that is otherwise limited by its length. */
const COUNTED_BLOCK_WEIGHT = 8192;
const SMALLEST_FILL = -5;

export function weightLimit(fill: ListpackSizeLimit): number {
  return fill >= 0 ? COUNTED_BLOCK_WEIGHT : 2048 << -Math.max(fill, SMALLEST_FILL);
}

export function isWithin(fill: ListpackSizeLimit, weight: number, length: number): boolean {
  return weight <= weightLimit(fill) && (fill < 0 || length <= Math.max(fill, 1));
}

/** Shrinking goes by half the limit, so that a list at the limit does not convert with every push and pop. */
export function isWithinHalf(fill: ListpackSizeLimit, weight: number, length: number): boolean {
  return fill < 0 ? weight * 2 <= weightLimit(fill) : length * 2 <= fill;
}
