// The dense encoding: registers of six bits, lowest bit first, so that three bytes hold four.
import type { Buffer } from '../../../core/bytes/buffer.ts';
import { HEADER_BYTES, REGISTER_BITS, REGISTER_VALUES, REGISTERS, type ResizableString } from './layout.ts';

const MASK = REGISTER_VALUES - 1;

/** Returns whether the register was lower than `rank`. */
export function raiseDense({ buffer, start }: ResizableString, register: number, rank: number): boolean {
  const at = start + HEADER_BYTES + (register >>> 2) * 3;
  const shift = (register & 3) * REGISTER_BITS;
  const group = groupAt(buffer, at);
  if (((group >>> shift) & MASK) >= rank) return false;
  const raised = (group & ~(MASK << shift)) | (rank << shift);
  buffer[at] = raised;
  buffer[at + 1] = raised >>> 8;
  buffer[at + 2] = raised >>> 16;
  return true;
}

/** Raises each of `ranks` to its register. */
export function mergeDense({ buffer, start }: ResizableString, ranks: Uint8Array): void {
  for (let register = 0, at = start + HEADER_BYTES; register < REGISTERS; at += 3) {
    let group = groupAt(buffer, at);
    for (const end = register + 4; register < end; register++, group >>>= REGISTER_BITS) {
      // This has no branch, because register values are random and the processor would mispredict it.
      const shortfall = ranks[register] - (group & MASK);
      ranks[register] -= shortfall & (shortfall >> 31);
    }
  }
}

/** Counts the registers of each rank. */
export function tallyDense({ buffer, start }: ResizableString, tally: Int32Array): void {
  for (let register = 0, at = start + HEADER_BYTES; register < REGISTERS; register += 4, at += 3) {
    const group = groupAt(buffer, at);
    tally[group & MASK]++;
    tally[(group >>> 6) & MASK]++;
    tally[(group >>> 12) & MASK]++;
    tally[group >>> 18]++;
  }
}

function groupAt(buffer: Buffer, at: number): number {
  return buffer[at] | (buffer[at + 1] << 8) | (buffer[at + 2] << 16);
}
