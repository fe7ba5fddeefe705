import type { Buffer } from '../../bytes/buffer.ts';
import type { Bytes } from '../../bytes/bytes.ts';

/** How many hash slots a cluster divides the keys into. */
export const SLOT_COUNT = 16384;

const OPENING_BRACE = 0x7b;
const CLOSING_BRACE = 0x7d;

/** A key's hash slot. If the first braces in it enclose something, only that hash tag counts. */
export function slotOfKey({ buffer, start, end }: Bytes): number {
  let open = start;
  while (open < end && buffer[open] !== OPENING_BRACE) open++;
  let close = open + 1;
  while (close < end && buffer[close] !== CLOSING_BRACE) close++;
  const hasTag = close < end && close > open + 1;
  return (hasTag ? crc16(buffer, open + 1, close) : crc16(buffer, start, end)) & (SLOT_COUNT - 1);
}

/** The slot of every key that fits a glob pattern, or undefined if they may differ. */
export function slotOfPattern(pattern: Bytes): number | undefined {
  const text = pattern.toString();
  const wildcardAt = text.search(/[*?[\\]/);
  const isFixed = wildcardAt < 0 || /^[^{]*\{[^}]+\}/.test(text.slice(0, wildcardAt));
  return isFixed ? slotOfKey(pattern) : undefined;
}

/** CRC-16/XMODEM. Its polynomial has so few terms that shifts do the work of a table. */
function crc16(buffer: Buffer, start: number, end: number): number {
  let crc = 0;
  for (let at = start; at < end; at++) {
    let top = (crc >>> 8) ^ buffer[at];
    top ^= top >>> 4;
    crc = ((crc << 8) ^ (top << 12) ^ (top << 5) ^ top) & 0xffff;
  }
  return crc;
}
