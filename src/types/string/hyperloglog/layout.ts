// Redis's format: "HYLL", the encoding (1), unused (3), the cached count (8, little-endian), then the registers.
import type { Buffer } from '../../../core/bytes/buffer.ts';
import { ReplyError } from '../../../core/resp/reply.ts';

export const ENCODING = 4;
export const CACHED_COUNT = 8;
export const HEADER_BYTES = 16;

export const INDEX_BITS = 14;
export const REGISTERS: number = 1 << INDEX_BITS;
export const REGISTER_BITS = 6;
export const REGISTER_VALUES: number = 1 << REGISTER_BITS;
export const DENSE_BYTES: number = HEADER_BYTES + (REGISTERS * REGISTER_BITS) / 8;

export const CORRUPTED: ReplyError = new ReplyError('INVALIDOBJ Corrupted HLL object detected');

/** A string that can change its length in place, such as an `Entry`. */
export interface ResizableString {
  readonly buffer: Buffer;
  readonly start: number;
  readonly length: number;
  splice(at: number, removed: number, inserted: number): void;
}
