import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import { elementSize, readElement, writeElement } from '../../../core/store/element.ts';

// An item is an element followed by the bytes of its length again, mirrored, so that a list reads from either end.

const MORE = 0x80;

export function itemSize(length: number): number {
  return length < MORE ? length + 2 : elementSize(length) * 2 - length;
}

export function writeItem(buffer: Buffer, offset: number, element: Bytes): void {
  let at = writeElement(buffer, offset, element);
  for (let from = at - element.length - 1; from >= offset; from--) buffer[at++] = buffer[from];
}

/** The offset of the item after the one at `offset`. */
export function itemAfter(buffer: Buffer, offset: number): number {
  const first = buffer[offset];
  return offset + itemSize(first < MORE ? first : readElement(buffer, offset).length);
}

/** The offset of the item that ends at `offset`. */
export function itemBefore(buffer: Buffer, offset: number): number {
  let at = offset - 1;
  let length = buffer[at] & ~MORE;
  for (let shift = 7; buffer[at] >= MORE; shift += 7) length |= (buffer[--at] & ~MORE) << shift;
  return offset - itemSize(length);
}
