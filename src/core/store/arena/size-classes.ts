/** Classes are 8 bytes apart up to here, then eight to each doubling. */
const LINEAR_BYTES = 128;
/**
 * Values often have a round size. Large blocks get this much extra room for the header and the key, or such a value
 * would need the next class.
 */
const HEADROOM_BYTES = 128;
const LARGEST_WITHOUT_HEADROOM = 2048;
const LAST_CLASS_WITHOUT_HEADROOM = stepOf(LARGEST_WITHOUT_HEADROOM);

/** The class of the smallest blocks that hold so many bytes. */
export function classOf(size: number): number {
  return size > LARGEST_WITHOUT_HEADROOM ? stepOf(size - HEADROOM_BYTES) + 1 : stepOf(size);
}

export function blockSizeOf(sizeClass: number): number {
  return sizeClass > LAST_CLASS_WITHOUT_HEADROOM ? sizeAt(sizeClass - 1) + HEADROOM_BYTES : sizeAt(sizeClass);
}

function stepOf(size: number): number {
  if (size <= LINEAR_BYTES) return Math.max(size - 1, 0) >>> 3;
  const shift = 28 - Math.clz32(size - 1);
  return ((shift - 3) << 3) + ((size - 1) >>> shift);
}

function sizeAt(step: number): number {
  if (step < LINEAR_BYTES >>> 3) return (step + 1) << 3;
  return ((step & 7) + 9) << ((step >>> 3) + 2);
}
