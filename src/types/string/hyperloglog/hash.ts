import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import { INDEX_BITS, REGISTERS } from './layout.ts';

const SEED = 0xadc83b19 | 0;
const MULTIPLIER_HIGH = 0xc6a4a793 | 0;
const MULTIPLIER_LOW = 0x5bd1e995;
/** Shifting 64 bits right by 47 leaves the high half, shifted by this. */
const MIX_SHIFT = 15;

/**
 * What an element tells a HyperLogLog: a register, and a rank to raise it to. They share one small integer, which
 * `registerOf` and `rankOf` take apart. The hash is MurmurHash64A with Redis's seed, worked in 32-bit halves.
 */
export function observe({ buffer, start, end }: Bytes): number {
  let high = highOfProduct(0, end - start);
  let low = lowOfProduct(end - start) ^ SEED;
  for (let at = start; at < end; at += 8) {
    let blockHigh = wordAt(buffer, at + 4, end);
    let blockLow = wordAt(buffer, at, end);
    // A last, short block goes in unmixed.
    if (at + 8 <= end) {
      blockHigh = highOfProduct(blockHigh, blockLow);
      blockLow = lowOfProduct(blockLow) ^ (blockHigh >>> MIX_SHIFT);
      blockHigh = highOfProduct(blockHigh, blockLow);
      blockLow = lowOfProduct(blockLow);
    }
    high = highOfProduct(high ^ blockHigh, low ^ blockLow);
    low = lowOfProduct(low ^ blockLow);
  }
  low ^= high >>> MIX_SHIFT;
  high = highOfProduct(high, low);
  low = lowOfProduct(low) ^ (high >>> MIX_SHIFT);

  const aboveIndex = low >>> INDEX_BITS;
  const zeros = aboveIndex === 0 ? 32 - INDEX_BITS + trailingZeros(high) : trailingZeros(aboveIndex);
  return ((zeros + 1) << INDEX_BITS) | registerOf(low);
}

export function registerOf(observation: number): number {
  return observation & (REGISTERS - 1);
}

export function rankOf(observation: number): number {
  return observation >>> INDEX_BITS;
}

function lowOfProduct(low: number): number {
  return Math.imul(low, MULTIPLIER_LOW);
}

function highOfProduct(high: number, low: number): number {
  // The double is off by far less than 2^32, so taking the exact low half away and rounding gives the exact carry.
  const carry = (((low >>> 0) * MULTIPLIER_LOW - (lowOfProduct(low) >>> 0)) * 2 ** -32 + 0.5) | 0;
  return (carry + Math.imul(high, MULTIPLIER_LOW) + Math.imul(low, MULTIPLIER_HIGH)) | 0;
}

/** Little-endian, with zeros from `end` on. */
function wordAt(buffer: Buffer, at: number, end: number): number {
  if (at + 4 <= end) return buffer[at] | (buffer[at + 1] << 8) | (buffer[at + 2] << 16) | (buffer[at + 3] << 24);
  let word = 0;
  for (let from = end - 1; from >= at; from--) word = (word << 8) | buffer[from];
  return word;
}

function trailingZeros(word: number): number {
  return 32 - Math.clz32(~word & (word - 1));
}
