import type { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';

// An element of a packed collection: its length, seven bits a byte from the lowest on, and then its bytes.

const MORE = 0x80;

/** How many bytes an element of this length takes. */
export function elementSize(length: number): number {
  let size = length + 1;
  for (let rest = length >>> 7; rest > 0; rest >>>= 7) size++;
  return size;
}

/** Returns the offset after the element. */
export function writeElement(buffer: Buffer, offset: number, element: Bytes): number {
  let at = offset;
  let rest = element.length;
  for (; rest >= MORE; rest >>>= 7) buffer[at++] = rest | MORE;
  buffer[at] = rest;
  return element.copyTo(buffer, at + 1);
}

export function sizeOfElements(elements: readonly Bytes[]): number {
  let size = 0;
  for (const { length } of elements) size += elementSize(length);
  return size;
}

export function writeElements(buffer: Buffer, offset: number, elements: readonly Bytes[]): void {
  let at = offset;
  for (const element of elements) at = writeElement(buffer, at, element);
}

/** The view's `end` is the offset after the element. */
export function readElement(buffer: Buffer, offset: number): Bytes {
  let at = offset;
  let byte = buffer[at++];
  let length = byte & ~MORE;
  for (let shift = 7; byte >= MORE; shift += 7) {
    byte = buffer[at++];
    length |= (byte & ~MORE) << shift;
  }
  return new Bytes(buffer, at, at + length);
}
