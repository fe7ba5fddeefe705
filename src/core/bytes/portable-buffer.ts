import { decodeText, encodeText, type TextEncoding } from './encodings.ts';
import { NumberBuffer } from './number-buffer.ts';

/** The part of Node's Buffer that the server uses, for a platform that has none. Each method acts as Node's does. */
export class PortableBuffer extends NumberBuffer {
  /** The inherited method already returns this class. */
  declare subarray: (start?: number, end?: number) => PortableBuffer;

  /** Unlike a typed array's `slice`, it shares the memory. */
  override slice(start?: number, end?: number): PortableBuffer {
    return this.subarray(start, end);
  }

  override toString(encoding: TextEncoding | 'utf16le' = 'utf8', start: number = 0, end: number = this.length): string {
    return decodeText(this.subarray(Math.max(start, 0), Math.max(end, 0)), encoding);
  }

  /** Writes as many whole characters as fit, and returns the number of bytes. */
  write(text: string, encoding?: TextEncoding): number;
  write(text: string, offset: number, encoding?: TextEncoding): number;
  write(text: string, offset: number, mostBytes: number, encoding?: TextEncoding): number;
  write(text: string, ...rest: (number | TextEncoding | undefined)[]): number {
    const [offset = 0, mostBytes = this.length] = rest.filter((given) => typeof given === 'number');
    const encoding = rest.find((given) => typeof given === 'string') ?? 'utf8';
    if (offset < 0 || offset > this.length) throw new RangeError('The offset is outside the buffer');
    const bytes = from(text, encoding);
    let length = Math.min(bytes.length, mostBytes, this.length - offset);
    while (encoding === 'utf8' && (bytes[length] & 0xc0) === 0x80) length--;
    this.set(bytes.subarray(0, length), offset);
    return length;
  }

  /** Copies as much as fits, and returns the number of bytes. */
  copy(target: Uint8Array, targetStart: number = 0, start: number = 0, end: number = this.length): number {
    const source = this.subarray(start, Math.min(end, start + Math.max(target.length - targetStart, 0)));
    if (source.length > 0) target.set(source, targetStart);
    return source.length;
  }

  equals(other: Uint8Array): boolean {
    return this.length === other.length && this.compare(other) === 0;
  }

  compare(other: Uint8Array, otherStart?: number, otherEnd?: number, start?: number, end?: number): number {
    const [left, right] = [this.subarray(start, end), other.subarray(otherStart, otherEnd)];
    const common = Math.min(left.length, right.length);
    for (let at = 0; at < common; at++) if (left[at] !== right[at]) return Math.sign(left[at] - right[at]);
    return Math.sign(left.length - right.length);
  }

  override indexOf(sought: number | string | Uint8Array, offset: number = 0, encoding: TextEncoding = 'utf8'): number {
    if (typeof sought === 'number') return super.indexOf(sought & 0xff, offset);
    const bytes = typeof sought === 'string' ? from(sought, encoding) : sought;
    const start = offset < 0 ? Math.max(this.length + offset, 0) : offset;
    if (bytes.length === 0) return Math.min(start, this.length);
    for (let at = super.indexOf(bytes[0], start); at >= 0; at = super.indexOf(bytes[0], at + 1)) {
      if (this.subarray(at, at + bytes.length).equals(bytes)) return at;
    }
    return -1;
  }

  override includes(sought: number | string | Uint8Array, offset?: number, encoding?: TextEncoding): boolean {
    return this.indexOf(sought, offset, encoding) >= 0;
  }

  swap16(): this {
    if (this.length % 2 !== 0) throw new RangeError('The buffer has an odd length');
    for (let at = 0; at < this.length; at += 2) [this[at], this[at + 1]] = [this[at + 1], this[at]];
    return this;
  }
}

function alloc(length: number, fill: number = 0): PortableBuffer {
  const buffer = new PortableBuffer(new ArrayBuffer(length));
  return fill === 0 ? buffer : buffer.fill(fill);
}

/** Copies text, numbers or bytes, but shares the memory of an ArrayBuffer. */
function from(text: string, encoding?: TextEncoding): PortableBuffer;
function from(bytes: string | ArrayLike<number>): PortableBuffer;
function from(memory: ArrayBufferLike, offset?: number, length?: number): PortableBuffer;
function from(
  source: string | ArrayLike<number> | ArrayBufferLike,
  how?: TextEncoding | number,
  length?: number,
): PortableBuffer {
  if (typeof source === 'string') {
    return new PortableBuffer(encodeText(source, typeof how === 'string' ? how : 'utf8'));
  }
  if ('length' in source) return new PortableBuffer(new Uint8Array(source).buffer);
  // Shared memory works as well. The class has no type parameter to say so, because TypeScript before 5.7 has none.
  return new PortableBuffer(source as ArrayBuffer, typeof how === 'number' ? how : 0, length);
}

function concat(parts: readonly Uint8Array[], length?: number): PortableBuffer {
  const whole = alloc(parts.length === 0 ? 0 : (length ?? parts.reduce((sum, part) => sum + part.length, 0)));
  let at = 0;
  for (const part of parts) {
    const fitting = part.subarray(0, whole.length - at);
    whole.set(fitting, at);
    at += fitting.length;
  }
  return whole;
}

/** The static methods. They cannot be the class's own, because `Uint8Array.from` means something else. */
export const PORTABLE_BUFFER = { alloc, allocUnsafe: alloc, allocUnsafeSlow: alloc, from, concat };
