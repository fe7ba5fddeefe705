import { Buffer } from '../bytes/buffer.ts';
import type { FileSystem, OpenFile } from './file-system.ts';

const CHUNK_BYTES = 64 * 1024;

/** Closes the file after `use`, also if that throws. */
export function closing<Result>(file: OpenFile, use: (file: OpenFile) => Result): Result {
  try {
    return use(file);
  } finally {
    file.close();
  }
}

/** False also if the path cannot be looked up. */
export function exists(fileSystem: FileSystem, path: string): boolean {
  try {
    return fileSystem.status(path) !== undefined;
  } catch {
    return false;
  }
}

/** Continues a write that was cut short, until all is written or it throws. */
export function writeFully(file: OpenFile, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length; ) {
    done += file.write(done === 0 ? bytes : bytes.subarray(done), position === undefined ? undefined : position + done);
  }
}

/** Reads in steps, because a pipe or a device does not tell its size. */
export function readToEnd(file: OpenFile, maxMib: number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const parts: Buffer[] = [];
  for (let total = 0; total <= maxMib * 1024 * 1024; ) {
    const length = file.read(chunk);
    if (length === 0) return Buffer.concat(parts);
    parts.push(Buffer.from(chunk.subarray(0, length)));
    total += length;
  }
  throw new Error(`Larger than ${maxMib} MiB`);
}

export function readFile(fileSystem: FileSystem, path: string, maxMib: number): Buffer {
  return closing(fileSystem.open(path, 'read'), (file) => readToEnd(file, maxMib));
}
