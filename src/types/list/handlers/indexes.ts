/** Resolves an index that may count from the right. Returns undefined if there is no such element. */
export function indexIn(length: number, index: number): number | undefined {
  const resolved = index < 0 ? length + index : index;
  return resolved >= 0 && resolved < length ? resolved : undefined;
}

/** The elements between two indexes, both included, that a list of this length has. */
export function spanIn(length: number, start: number, stop: number): { first: number; count: number } {
  const first = start < 0 ? Math.max(length + start, 0) : Math.min(start, length);
  const last = stop < 0 ? length + stop : Math.min(stop, length - 1);
  return { first, count: Math.max(last - first + 1, 0) };
}
