// Requests as a server writes them, for the AOF and for replicas. Each function returns the offset after what it wrote.

import type { Buffer } from '../bytes/buffer.ts';
import type { Bytes } from '../bytes/bytes.ts';
import { writeDecimal } from '../numbers/integer.ts';

/** An upper bound for what a word adds to its bytes: a marker, the digits of its length and two line ends. */
export const FRAME_BYTES = 24;

const CR = 0x0d;
const LF = 0x0a;
const DOLLAR = 0x24;
const STAR = 0x2a;

export function writeWordCount(target: Buffer, offset: number, count: number): number {
  target[offset] = STAR;
  return writeLineEnd(target, writeDecimal(target, offset + 1, count));
}

export function writeWordLength(target: Buffer, offset: number, length: number): number {
  target[offset] = DOLLAR;
  return writeLineEnd(target, writeDecimal(target, offset + 1, length));
}

export function writeWord(target: Buffer, offset: number, word: Bytes): number {
  return writeLineEnd(target, word.copyTo(target, writeWordLength(target, offset, word.length)));
}

function writeLineEnd(target: Buffer, offset: number): number {
  target[offset] = CR;
  target[offset + 1] = LF;
  return offset + 2;
}
