import { Buffer } from '../../bytes/buffer.ts';
import { Bytes } from '../../bytes/bytes.ts';
import { withWords } from '../../bytes/word-buffer.ts';
import { type Int64, writeDecimal } from '../../numbers/integer.ts';

const SLAB_BYTES = 32 * 1024;
const LONGEST_SHARED = 1024;
const LONGEST_INTEGER = 20;

/** Copies short words side by side, because a buffer for each would cost more than the command that made it. */
export class WordCopier {
  private slab: Buffer = Bytes.EMPTY.buffer;
  private used = 0;

  /** The copy is never overwritten. */
  copy(word: Bytes | string | Int64): Bytes {
    if (word instanceof Bytes) {
      return word.length > LONGEST_SHARED ? word.copy() : this.take(word.copyTo(this.roomFor(word.length), this.used));
    }
    if (typeof word === 'number' && Number.isSafeInteger(word)) {
      return this.take(writeDecimal(this.roomFor(LONGEST_INTEGER), this.used, word));
    }
    const text = String(word);
    if (text.length > LONGEST_SHARED) return Bytes.from(text);
    const slab = this.roomFor(text.length);
    for (let index = 0; index < text.length; index++) slab[this.used + index] = text.charCodeAt(index);
    return this.take(this.used + text.length);
  }

  private roomFor(length: number): Buffer {
    if (this.used + length > this.slab.length) {
      this.slab = withWords(Buffer.allocUnsafeSlow(SLAB_BYTES));
      this.used = 0;
    }
    return this.slab;
  }

  private take(end: number): Bytes {
    const taken = new Bytes(this.slab, this.used, end);
    this.used = end;
    return taken;
  }
}
