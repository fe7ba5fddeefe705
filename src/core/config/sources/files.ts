import { Buffer } from '../../bytes/buffer.ts';
import { Bytes } from '../../bytes/bytes.ts';
import { matchesGlob } from '../../bytes/glob.ts';
import type { FileSystem } from '../../files/file-system.ts';
import { exists, readFile, readToEnd } from '../../files/whole-files.ts';
import { decodeTextFile } from '../../text/decode-file.ts';
import { systemErrorCode } from '../../text/thrown.ts';

export const MAX_FILE_MIB = 4;
const WILDCARD = /[*?[]/;
/** Not `trim`, which would take the byte 0xa0 out of a UTF-8 character. */
const TRIMMED = /[^ \t\v\f](.*[^ \t\v\f])?/;

/** The trimmed lines of a text file, as binary strings. */
export function readLines(fileSystem: FileSystem, path: string, maxMib: number = MAX_FILE_MIB): string[] {
  return linesOf(readFile(fileSystem, path, maxMib));
}

export function readInputLines(fileSystem: FileSystem): string[] {
  return linesOf(readToEnd(fileSystem.standardInput, MAX_FILE_MIB));
}

function linesOf(content: Buffer): string[] {
  const text = decodeTextFile(content).toString('latin1');
  return text.split(/\r\n?|\n/).map((line) => TRIMMED.exec(line)?.[0] ?? '');
}

/** The absolute paths that a shell would give for the pattern, sorted. A path without wildcards need not exist. */
export function expandWildcards(fileSystem: FileSystem, directory: string, pattern: string): string[] {
  const { join, parse, resolve, sep } = fileSystem.paths;
  if (!WILDCARD.test(pattern)) return [resolve(directory, pattern)];
  const { root } = parse(pattern);
  let paths = [resolve(directory, root)];
  for (const segment of pattern.slice(root.length).replaceAll('/', sep).split(sep)) {
    paths = paths.flatMap((parent) => namesMatching(fileSystem, parent, segment).map((name) => join(parent, name)));
  }
  return paths.filter((path) => exists(fileSystem, path)).sort();
}

function namesMatching(fileSystem: FileSystem, parent: string, segment: string): string[] {
  if (!WILDCARD.test(segment)) return [segment];
  const glob = Bytes.of(Buffer.from(segment.replaceAll('[!', '[^')));
  return namesIn(fileSystem, parent).filter(
    (name) => (segment.startsWith('.') || !name.startsWith('.')) && matchesGlob(glob, Bytes.of(Buffer.from(name))),
  );
}

/** A folder that cannot be read is an error: it may hold the line that protects the server. */
function namesIn(fileSystem: FileSystem, parent: string): string[] {
  try {
    return fileSystem.namesIn(parent);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(systemErrorCode(error) ?? '')) return [];
    throw error;
  }
}
