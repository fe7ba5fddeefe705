import { Buffer } from '../bytes/buffer.ts';
import { CHECKSUM_BYTES } from './format.ts';

// The Jones polynomial, reflected, in two halves.
const POLYNOMIAL_HIGH = 0x95ac9329;
const POLYNOMIAL_LOW = 0xac4bc9b5;

/** Eight tables of 256 pairs, low half first. Table n holds the effect of a byte that has n bytes after it. */
const TABLES = buildTables();

/** The CRC-64 that ends an RDB file and a DUMP payload. */
export class Crc64 {
  private low = 0;
  private high = 0;

  static of(buffer: Buffer, start: number, end: number): Buffer {
    const crc = new Crc64();
    crc.update(buffer, start, end);
    return crc.digest();
  }

  update(buffer: Buffer, start: number, end: number): void {
    const view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
    const t = TABLES;
    let { low, high } = this;
    let at = start;
    for (; at + 8 <= end; at += 8) {
      const first = low ^ view.getInt32(at, true);
      const second = high ^ view.getInt32(at + 4, true);
      const a = 3584 + ((first << 1) & 510);
      const b = 3072 + ((first >>> 7) & 510);
      const c = 2560 + ((first >>> 15) & 510);
      const d = 2048 + ((first >>> 23) & 510);
      const e = 1536 + ((second << 1) & 510);
      const f = 1024 + ((second >>> 7) & 510);
      const g = 512 + ((second >>> 15) & 510);
      const h = (second >>> 23) & 510;
      low = t[a] ^ t[b] ^ t[c] ^ t[d] ^ t[e] ^ t[f] ^ t[g] ^ t[h];
      high = t[a + 1] ^ t[b + 1] ^ t[c + 1] ^ t[d + 1] ^ t[e + 1] ^ t[f + 1] ^ t[g + 1] ^ t[h + 1];
    }
    for (; at < end; at++) {
      const pair = ((low ^ buffer[at]) & 0xff) << 1;
      low = t[pair] ^ ((low >>> 8) | (high << 24));
      high = t[pair + 1] ^ (high >>> 8);
    }
    this.low = low;
    this.high = high;
  }

  /** In the byte order in which it is stored. */
  digest(): Buffer {
    const bytes = Buffer.allocUnsafe(CHECKSUM_BYTES);
    bytes.writeInt32LE(this.low, 0);
    bytes.writeInt32LE(this.high, 4);
    return bytes;
  }
}

function buildTables(): Int32Array {
  const tables = new Int32Array(8 * 512);
  for (let byte = 0; byte < 256; byte++) {
    let low = byte;
    let high = 0;
    for (let bit = 0; bit < 8; bit++) {
      const mask = -(low & 1);
      low = ((low >>> 1) | (high << 31)) ^ (POLYNOMIAL_LOW & mask);
      high = (high >>> 1) ^ (POLYNOMIAL_HIGH & mask);
    }
    tables[byte * 2] = low;
    tables[byte * 2 + 1] = high;
  }
  for (let at = 512; at < tables.length; at += 2) {
    const low = tables[at - 512];
    const high = tables[at - 511];
    const pair = (low & 0xff) << 1;
    tables[at] = tables[pair] ^ ((low >>> 8) | (high << 24));
    tables[at + 1] = tables[pair + 1] ^ (high >>> 8);
  }
  return tables;
}
