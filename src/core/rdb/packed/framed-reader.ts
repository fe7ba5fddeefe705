import type { Buffer } from '../../bytes/buffer.ts';
import type { Bytes } from '../../bytes/bytes.ts';
import { bad } from '../errors.ts';
import type { PackedElement, PackedElements } from './elements.ts';

export const END_MARK = 0xff;

/** What listpacks, ziplists and zipmaps share: a header that may state their count, the elements, an end mark. */
export abstract class FramedReader implements PackedElements {
  abstract readonly expected: number;
  protected readonly buffer: Buffer;
  /** Where the end mark is. */
  protected readonly end: number;
  protected at: number;
  protected count = 0;
  private readonly name: string;

  constructor(name: string, { buffer, start, end, length }: Bytes, headerBytes: number) {
    if (length <= headerBytes || buffer[end - 1] !== END_MARK) bad(`a ${name} has no end mark`);
    this.name = name;
    this.buffer = buffer;
    this.end = end - 1;
    this.at = start + headerBytes;
  }

  abstract next(): PackedElement | undefined;

  /** For a header that begins with the size in four bytes. */
  protected checkSize({ buffer, start, length }: Bytes): void {
    if (buffer.readUInt32LE(start) !== length) bad(`a ${this.name} does not have the size it claims`);
  }

  /** At the end it checks the count. A header says `tooMany` or more for a count that it cannot hold. */
  protected isAtEnd(tooMany: number): boolean {
    if (this.at !== this.end) return false;
    if (this.expected < tooMany && this.expected !== this.count) bad(`a ${this.name} miscounts its elements`);
    return true;
  }

  /** Returns where the bytes start. */
  protected take(length: number): number {
    const { at } = this;
    if (at + length > this.end) bad(`an element overruns its ${this.name}`);
    this.at = at + length;
    return at;
  }
}
