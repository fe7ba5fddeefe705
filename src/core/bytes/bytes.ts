import { Buffer } from './buffer.ts';
import { copyWords, haveSameWords, WORDS, type WordBuffer } from './word-buffer.ts';

/** Up to these lengths a loop beats the fixed cost of a native call. */
const LOOP_LIMIT = 40;
const WORD_COPY_LIMIT = 64;
const WORD_COMPARE_LIMIT = 256;

/**
 * A view of bytes that someone else owns.
 *
 * - A view of a request argument is valid until its command returns.
 * - A view into the store is valid until that value is next changed or overwritten. Deleting the key does not end
 *   it: freed memory is reused only after the reply is encoded.
 *
 * To keep bytes longer, take a `copy()` or a `toString()`.
 */
export class Bytes {
  static readonly EMPTY: Bytes = new Bytes(Buffer.alloc(0), 0, 0);

  readonly buffer: WordBuffer;
  readonly start: number;
  readonly end: number;
  /** A prefetched key keeps its hash here for the look-up. Zero is none. */
  keyHash = 0;

  constructor(buffer: Buffer, start: number, end: number) {
    this.buffer = buffer;
    this.start = start;
    this.end = end;
  }

  static of(buffer: Buffer): Bytes {
    return new Bytes(buffer, 0, buffer.length);
  }

  /** The inverse of `toString`: each character is one byte. */
  static from(binary: string): Bytes {
    return Bytes.of(Buffer.from(binary, 'latin1'));
  }

  get length(): number {
    return this.end - this.start;
  }

  at(index: number): number {
    return this.buffer[this.start + index];
  }

  slice(from: number, to: number = this.length): Bytes {
    return new Bytes(this.buffer, this.start + from, this.start + to);
  }

  /** A binary string: one character per byte. Every JavaScript string in a request or reply is of this kind. */
  toString(): string {
    return this.buffer.toString('latin1', this.start, this.end);
  }

  /** The same memory as a Buffer, valid as long as this view. */
  toBuffer(): Buffer {
    return this.buffer.subarray(this.start, this.end);
  }

  copy(): Bytes {
    const buffer = Buffer.allocUnsafe(this.length);
    this.copyTo(buffer, 0);
    return Bytes.of(buffer);
  }

  /** Returns the offset after the last byte written. The two ranges must not overlap. */
  copyTo(target: WordBuffer, offset: number): number {
    const { buffer, start, end } = this;
    const length = end - start;
    const from = buffer[WORDS];
    const to = target[WORDS];
    if (length < 4 || length > WORD_COPY_LIMIT || from === undefined || to === undefined) {
      copyBytes(buffer, start, target, offset, length);
    } else {
      copyWords(from, start, to, offset, length);
    }
    return offset + length;
  }

  equals(other: Bytes): boolean {
    return this.length === other.length && this.standsAt(other.buffer, other.start);
  }

  /** Whether `other` holds these bytes from `offset` on. */
  standsAt(other: WordBuffer, offset: number): boolean {
    const { buffer, start, end } = this;
    const length = end - start;
    const here = buffer[WORDS];
    const there = other[WORDS];
    return length < 4 || length > WORD_COMPARE_LIMIT || here === undefined || there === undefined
      ? haveSameBytes(buffer, start, other, offset, length)
      : haveSameWords(here, start, there, offset, length);
  }

  /** Orders by byte value, a prefix first. Only the sign of the result has meaning. */
  compare(other: Bytes): number {
    const shared = Math.min(this.length, other.length);
    if (shared > LOOP_LIMIT) return this.buffer.compare(other.buffer, other.start, other.end, this.start, this.end);
    for (let index = 0; index < shared; index++) {
      const difference = this.buffer[this.start + index] - other.buffer[other.start + index];
      if (difference !== 0) return difference;
    }
    return this.length - other.length;
  }

  /** Compares with an upper-case keyword, ignoring ASCII case. */
  isToken(token: string): boolean {
    const { buffer, start } = this;
    if (this.end - start !== token.length) return false;
    for (let index = 0; index < token.length; index++) {
      const byte = buffer[start + index];
      if ((byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte) !== token.charCodeAt(index)) return false;
    }
    return true;
  }
}

/** A request: the command's name, then its arguments. */
export type Argv = readonly Bytes[];

/** Turns Unicode text, such as a path or an exception's message, into the binary string of its UTF-8 form. */
export function textToBinary(text: string): string {
  return Buffer.from(text, 'utf8').toString('latin1');
}

export function binaryToText(binary: string): string {
  return Buffer.from(binary, 'latin1').toString('utf8');
}

function copyBytes(source: WordBuffer, from: number, target: Buffer, to: number, length: number): void {
  if (length > LOOP_LIMIT) target.set(length === source.length ? source : rangeOf(source, from, length), to);
  else for (let at = 0; at < length; at++) target[to + at] = source[from + at];
}

/** V8 inlines these getters for a DataView, and not for a Buffer. */
function rangeOf(source: WordBuffer, from: number, length: number): Uint8Array {
  const words = source[WORDS];
  if (words === undefined) return new Uint8Array(source.buffer, source.byteOffset + from, length);
  return new Uint8Array(words.buffer, words.byteOffset + from, length);
}

function haveSameBytes(left: Buffer, here: number, right: Buffer, there: number, length: number): boolean {
  if (length > LOOP_LIMIT) return left.compare(right, there, there + length, here, here + length) === 0;
  for (let at = 0; at < length; at++) if (left[here + at] !== right[there + at]) return false;
  return true;
}
