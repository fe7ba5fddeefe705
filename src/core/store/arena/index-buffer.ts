import { EXTENT_BYTES } from './extent.ts';

const LEAST_PADDED_BYTES = 2 ** 19;

/** Gives zeroed memory for an index, or undefined where an ordinary typed array will do. */
export type IndexBuffers = (bytes: number) => ArrayBufferLike | undefined;

/**
 * Pads a large index to the size of an extent, so that freeing it is sure to return its memory to the system. The
 * padding is never touched but takes address space, so use this only for keyspaces, which are few. The memory is a
 * SharedArrayBuffer, because V8 would count the padding of an ArrayBuffer and collect the whole heap at every resize.
 */
export const paddedBuffer: IndexBuffers = (bytes) =>
  // A browser has shared memory only on a page that is cross-origin isolated.
  bytes < LEAST_PADDED_BYTES || typeof SharedArrayBuffer === 'undefined'
    ? undefined
    : new SharedArrayBuffer(Math.max(bytes, EXTENT_BYTES));
