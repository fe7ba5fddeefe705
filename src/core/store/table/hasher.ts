import type { Bytes } from '../../bytes/bytes.ts';
import { WORDS } from '../../bytes/word-buffer.ts';
import type { Random } from '../random.ts';

const FINAL_ROUNDS = 3;

/** HalfSipHash-1-3. Clients choose the keys, so the hash needs a secret that keeps them from choosing collisions. */
export class Hasher {
  private readonly secretLow: number;
  private readonly secretHigh: number;

  constructor(random: Random) {
    this.secretLow = random.int32();
    this.secretHigh = random.int32();
  }

  hash({ buffer, start, end }: Bytes): number {
    let a = this.secretLow;
    let b = this.secretHigh;
    let c = a ^ 0x6c796765;
    let d = b ^ 0x74656462;
    const view = buffer[WORDS];
    const words = (end - start) >>> 2;
    // One loop serves the whole words, the tail and the final rounds, so that the round is written once.
    for (let round = 0, at = start; round <= words + FINAL_ROUNDS; round++) {
      let word = 0;
      if (round < words) {
        word = view === undefined ? buffer.readInt32LE(at) : view.getInt32(at, true);
        at += 4;
      } else if (round === words) {
        word = (end - start) << 24;
        for (let shift = 0; at < end; shift += 8) word |= buffer[at++] << shift;
      } else if (round === words + 1) {
        c ^= 0xff;
      }
      d ^= word;
      a = (a + b) | 0;
      b = ((b << 5) | (b >>> 27)) ^ a;
      c = (c + d) | 0;
      d = ((d << 8) | (d >>> 24)) ^ c;
      a = (((a << 16) | (a >>> 16)) + d) | 0;
      d = ((d << 7) | (d >>> 25)) ^ a;
      c = (c + b) | 0;
      b = ((b << 13) | (b >>> 19)) ^ c;
      c = (c << 16) | (c >>> 16);
      a ^= word;
    }
    return b ^ d;
  }
}
