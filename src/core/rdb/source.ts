import { Buffer } from '../bytes/buffer.ts';
import type { OpenFile } from '../files/file-system.ts';

const FILE_CHUNK_BYTES = 1 << 18;

/**
 * Gives the next bytes, `end` if there will be none, or `starved` if there are none yet. The reader keeps views of a
 * chunk, so its memory must not be reused.
 */
export type RdbSource = () => Buffer | 'end' | 'starved';

/** Reads from `start` on, and leaves the file's own position alone. */
export function fileSource(file: OpenFile, start = 0): RdbSource {
  let position = start;
  return () => {
    const chunk = Buffer.allocUnsafeSlow(FILE_CHUNK_BYTES);
    const length = file.read(chunk, position);
    position += length;
    return length === 0 ? 'end' : chunk.subarray(0, length);
  };
}

export function bufferSource(buffer: Buffer): RdbSource {
  const chunks = [buffer];
  return () => chunks.pop() ?? 'end';
}

/** Hands on all that the source has for now. */
export function drain(source: RdbSource, sink: (chunk: Buffer) => void): void {
  for (let chunk = source(); typeof chunk !== 'string'; chunk = source()) sink(chunk);
}
