import { closeSync, existsSync, openSync, readdirSync, readSync } from 'node:fs';
import { join, parse, resolve, sep } from 'node:path';
import { Bytes } from '../resp/bytes.ts';
import { matchesGlob } from '../resp/glob.ts';
import { decodeTextFile } from '../text/decode-file.ts';
import { systemErrorCode } from './system-error.ts';

export const STANDARD_INPUT = 0;

export const MAX_FILE_MIB = 4;
const CHUNK_BYTES = 64 * 1024;
const RETRY_MILLISECONDS = 10;
const WILDCARD = /[*?[]/;
/** Not `trim`, which would take the byte 0xa0 out of a UTF-8 character. */
const TRIMMED = /[^ \t\v\f](.*[^ \t\v\f])?/;

/** The trimmed lines of a text file, as binary strings. */
export function readLines(file: string | typeof STANDARD_INPUT, maxMib: number = MAX_FILE_MIB): string[] {
  const descriptor = file === STANDARD_INPUT ? file : openSync(file, 'r');
  try {
    const lines = decodeTextFile(readBounded(descriptor, maxMib))
      .toString('latin1')
      .split(/\r\n?|\n/);
    return lines.map((line) => TRIMMED.exec(line)?.[0] ?? '');
  } finally {
    if (file !== STANDARD_INPUT) closeSync(descriptor);
  }
}

/** Reads in steps, because a pipe or a device does not tell its size. */
function readBounded(descriptor: number, maxMib: number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const parts: Buffer[] = [];
  for (let total = 0; total <= maxMib * 1024 * 1024; ) {
    const length = readWaiting(descriptor, chunk);
    if (length === 0) return Buffer.concat(parts);
    parts.push(Buffer.from(chunk.subarray(0, length)));
    total += length;
  }
  throw new Error(`Larger than ${maxMib} MiB`);
}

/** Standard input may have been left non-blocking, and Windows reports the end of a pipe as an error. */
function readWaiting(descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk);
    } catch (error) {
      const code = systemErrorCode(error);
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** The absolute paths that a shell would give for the pattern, sorted. A path without wildcards need not exist. */
export function expandWildcards(directory: string, pattern: string): string[] {
  if (!WILDCARD.test(pattern)) return [resolve(directory, pattern)];
  const { root } = parse(pattern);
  let paths = [resolve(directory, root)];
  for (const segment of pattern.slice(root.length).replaceAll('/', sep).split(sep)) {
    paths = paths.flatMap((parent) => namesMatching(parent, segment).map((name) => join(parent, name)));
  }
  return paths.filter((path) => existsSync(path)).sort();
}

function namesMatching(parent: string, segment: string): string[] {
  if (!WILDCARD.test(segment)) return [segment];
  const glob = Bytes.of(Buffer.from(segment.replaceAll('[!', '[^')));
  return namesIn(parent).filter(
    (name) => (segment.startsWith('.') || !name.startsWith('.')) && matchesGlob(glob, Bytes.of(Buffer.from(name))),
  );
}

/** A folder that cannot be read is an error: it may hold the line that protects the server. */
function namesIn(parent: string): string[] {
  try {
    return readdirSync(parent);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(systemErrorCode(error) ?? '')) return [];
    throw error;
  }
}
