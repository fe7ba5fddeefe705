import type { BitposRest } from '../../../../../generated/bitmap/types.ts';
import type { Bytes } from '../../../../core/bytes/bytes.ts';
import type { Handler } from '../../../../core/engine/commands/handler.ts';
import type { Int64 } from '../../../../core/numbers/integer.ts';
import { readString } from '../../handlers/strings.ts';
import { countBits, findBit } from '../bits.ts';

/** Both ends are included, and negative ones count from the end. */
interface BitmapRange {
  readonly start: Int64;
  readonly end?: Int64;
  readonly unit?: 'byte' | 'bit';
}

const WHOLE: BitmapRange = { start: 0 };

export const bitcount: Handler<'bitcount'> = ({ db }, { key, range }) => {
  const bitmap = readString(db, key);
  if (bitmap === undefined || (range !== undefined && range.start < 0 && range.start > range.end)) return 0;
  const { first, last } = bitsIn(bitmap, range ?? WHOLE);
  return first > last ? 0 : countBits(bitmap, first, last);
};

export const bitpos: Handler<'bitpos'> = ({ db }, { key, bit, rest }) => {
  const range = rangeOf(rest());
  const bitmap = readString(db, key);
  if (bitmap === undefined) return bit === 0 ? 0 : -1;
  const { first, last } = bitsIn(bitmap, range);
  if (first > last) return -1;
  const found = findBit(bitmap, bit, first, last);
  // Without an end, the string counts as followed by zeros.
  return found < 0 && bit === 0 && range.end === undefined ? last + 1 : found;
};

function rangeOf({ range }: BitposRest): BitmapRange {
  return range?.kind === 'withUnit' ? { ...range, end: range.end() } : (range ?? WHOLE);
}

/** As in GETRANGE, an end before the start of the string still means its first unit. */
function bitsIn(bitmap: Bytes, { start, end = -1, unit }: BitmapRange): { first: number; last: number } {
  const unitBits = unit === 'bit' ? 1 : 8;
  const units = (bitmap.length * 8) / unitBits;
  const fromStart = (offset: Int64): number => Math.max(Number(offset) + (offset < 0 ? units : 0), 0);
  return { first: fromStart(start) * unitBits, last: Math.min(fromStart(end) + 1, units) * unitBits - 1 };
}
