import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeTextFile } from '../../src/core/text/decode-file.ts';
import { messageOf } from '../../src/core/text/thrown.ts';
import { compareText, error } from './faults.ts';
import { lineAndColumn, type ParsedJson, parseJson } from './json-syntax.ts';

export const MAX_FILE_BYTES = 1024 * 1024;
export const MAX_FILES = 10_000;
export const MAX_FOLDER_DEPTH = 16;

/**
 * The .json files in and below a folder, as paths from it with forward slashes. Hidden entries and node_modules are
 * passed over. Throws if a folder cannot be read or a limit is passed.
 */
export function listSpecFiles(directory: string): string[] {
  const files: string[] = [];
  const visited = new Set<string>();

  function visit(steps: readonly string[]): void {
    const folder = join(directory, ...steps);
    if (steps.length > MAX_FOLDER_DEPTH) throw new Error(`${folder} is more than ${MAX_FOLDER_DEPTH} folders deep`);
    // A link may lead back to a folder that is already being read.
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name))) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const target = entry.isSymbolicLink() ? statSync(join(folder, entry.name), { throwIfNoEntry: false }) : entry;
      if (target?.isDirectory()) visit([...steps, entry.name]);
      else if (/\.json$/i.test(entry.name)) files.push([...steps, entry.name].join('/'));
      if (files.length > MAX_FILES) throw new Error(`${directory} holds more than ${MAX_FILES} .json files`);
    }
  }

  visit([]);
  return files;
}

export function readJsonFile(path: string): ParsedJson {
  let bytes: Buffer;
  try {
    bytes = decodeTextFile(readSmallFile(path));
  } catch (thrown) {
    return { value: undefined, findings: [error('', messageOf(thrown))] };
  }
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return parseJson(text);
  const place = lineAndColumn(text, text.indexOf('\ufffd'));
  return { value: undefined, findings: [error(place, 'the text is not valid UTF-8; save the file as UTF-8')] };
}

function readSmallFile(path: string): Buffer {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('not a regular file');
  if (stats.size > MAX_FILE_BYTES) throw new Error(`the file has ${stats.size} bytes; the limit is ${MAX_FILE_BYTES}`);
  return readFileSync(path);
}
