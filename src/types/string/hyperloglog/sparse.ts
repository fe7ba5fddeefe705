// The sparse encoding: runs of equal registers. `00nnnnnn` and `01nnnnnn nnnnnnnn` stand for n + 1 zeros, and
// `1rrrrrnn` for n + 1 registers of rank r + 1. The bytes are a user's string, so the runs may not add up.
import type { Buffer } from '../../../core/bytes/buffer.ts';
import { CORRUPTED, HEADER_BYTES, REGISTERS, type ResizableString } from './layout.ts';

const LONG_ZEROS = 0x40;
const RANKED = 0x80;
const MOST_SHORT_ZEROS = 64;
const MOST_RANKED = 4;
const HIGHEST_RANK = 32;
/** Redis looks this far for runs to join. Looking further would give other bytes than it has. */
const JOIN_STEPS = 5;

/** The bytes for `length` registers of one rank. */
export function encodeRun(rank: number, length: number): number[] {
  if (length === 0) return [];
  if (rank > 0) return [RANKED | ((rank - 1) << 2) | (length - 1)];
  return length > MOST_SHORT_ZEROS ? [LONG_ZEROS | ((length - 1) >>> 8), (length - 1) & 0xff] : [length - 1];
}

/** Raises a register to `rank`, unless that takes the dense encoding or would grow the value past `mostBytes`. */
export function raiseSparse(
  value: ResizableString,
  register: number,
  rank: number,
  mostBytes: number,
): 'raised' | 'unchanged' | 'outgrown' {
  if (rank > HIGHEST_RANK) return 'outgrown';
  const { buffer, start } = value;
  const end = start + value.length;
  let at = start + HEADER_BYTES;
  let previous = at;
  let before = register;
  for (; at < end; at += sizeOf(buffer[at])) {
    const length = lengthAt(buffer, at, end);
    if (before < length) break;
    before -= length;
    previous = at;
  }
  if (at >= end) throw CORRUPTED;
  const old = rankOf(buffer[at]);
  if (old >= rank) return 'unchanged';

  const after = lengthAt(buffer, at, end) - before - 1;
  const runs = [...encodeRun(old, before), ...encodeRun(rank, 1), ...encodeRun(old, after)];
  const removed = Math.min(sizeOf(buffer[at]), end - at);
  if (runs.length > removed && value.length + runs.length - removed > mostBytes) return 'outgrown';
  value.splice(at - start, removed, runs.length);
  value.buffer.set(runs, value.start + at - start);
  joinRuns(value, previous - start);
  return 'raised';
}

/** Raises each of `ranks` to its register. */
export function mergeSparse({ buffer, start, length }: ResizableString, ranks: Uint8Array): void {
  const end = start + length;
  let register = 0;
  for (let at = start + HEADER_BYTES; at < end; at += sizeOf(buffer[at])) {
    const rank = rankOf(buffer[at]);
    const next = register + lengthAt(buffer, at, end);
    if (rank > 0) {
      // As in Redis, a ranked run after the last register is overlooked here, though not by counting.
      if (next > REGISTERS) break;
      for (; register < next; register++) ranks[register] = Math.max(ranks[register], rank);
    }
    register = next;
  }
  if (register !== REGISTERS) throw CORRUPTED;
}

/** Counts the registers of each rank. */
export function tallySparse({ buffer, start, length }: ResizableString, tally: Int32Array): void {
  const end = start + length;
  let registers = 0;
  for (let at = start + HEADER_BYTES; at < end; at += sizeOf(buffer[at])) {
    const run = lengthAt(buffer, at, end);
    tally[rankOf(buffer[at])] += run;
    registers += run;
  }
  if (registers !== REGISTERS) throw CORRUPTED;
}

/** The runs in the notation of PFDEBUG DECODE. */
export function describeSparse({ buffer, start, length }: ResizableString): string {
  const end = start + length;
  // Only a corrupt value is longer than this, and its description could outgrow a string.
  if (length > HEADER_BYTES + 4 * REGISTERS) throw CORRUPTED;
  const runs: string[] = [];
  for (let at = start + HEADER_BYTES; at < end; at += sizeOf(buffer[at])) {
    const zeros = sizeOf(buffer[at]) === 1 ? 'z:' : 'Z:';
    runs.push((buffer[at] >= RANKED ? `v:${rankOf(buffer[at])},` : zeros) + lengthAt(buffer, at, end));
  }
  return runs.join(' ');
}

/** Joins neighbouring runs of one rank, from the value's offset `from` on. */
function joinRuns(value: ResizableString, from: number): void {
  for (let step = 0, offset = from; step < JOIN_STEPS && offset + 1 < value.length; step++) {
    const { buffer, start } = value;
    const [left, right] = [buffer[start + offset], buffer[start + offset + 1]];
    const length = rankedLength(left) + rankedLength(right);
    if (left >= RANKED && rankOf(left) === rankOf(right) && length <= MOST_RANKED) {
      buffer.set(encodeRun(rankOf(left), length), start + offset);
      value.splice(offset + 1, 1, 0);
    } else {
      offset += sizeOf(left);
    }
  }
}

function sizeOf(lead: number): number {
  return (lead & (RANKED | LONG_ZEROS)) === LONG_ZEROS ? 2 : 1;
}

function rankOf(lead: number): number {
  return lead >= RANKED ? ((lead - RANKED) >>> 2) + 1 : 0;
}

function rankedLength(lead: number): number {
  return (lead & (MOST_RANKED - 1)) + 1;
}

function lengthAt(buffer: Buffer, at: number, end: number): number {
  const lead = buffer[at];
  if (lead >= RANKED) return rankedLength(lead);
  if (lead < LONG_ZEROS) return lead + 1;
  return (((lead - LONG_ZEROS) << 8) | (at + 1 < end ? buffer[at + 1] : 0)) + 1;
}
