import { binaryToText, textToBinary } from '../../../core/bytes/bytes.ts';
import { splitWords } from '../../../core/bytes/split-words.ts';

const LONGEST_LINE = 1024;
const INVALID = 'Invalid AOF manifest file format';
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '"': '\\"', '\\': '\\\\' };

export interface ManifestEntry {
  /** The name of a file in the AOF's folder. */
  readonly name: string;
  readonly sequence: number;
}

/** Which files make up the AOF. The data is the base, followed by the increments in order. */
export interface AofManifest {
  readonly base: ManifestEntry | undefined;
  readonly increments: readonly ManifestEntry[];
  /** Files that a rewrite has replaced, and that have not been deleted yet. */
  readonly history: readonly ManifestEntry[];
}

export const EMPTY_MANIFEST: AofManifest = { base: undefined, increments: [], history: [] };

export class ManifestError extends Error {
  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : `${cause}, at line ${line}`);
  }
}

export function filesOf({ base, increments }: AofManifest): readonly ManifestEntry[] {
  return base === undefined ? increments : [base, ...increments];
}

/** Takes a binary string. */
export function parseManifest(text: string): AofManifest {
  let base: ManifestEntry | undefined;
  const increments: ManifestEntry[] = [];
  const history: ManifestEntry[] = [];
  const lines = text.trim() === '' ? [] : text.trimEnd().split('\n');
  for (const [index, line] of lines.entries()) {
    const fail = (cause: string): never => {
      throw new ManifestError(cause, index + 1);
    };
    if (line.startsWith('#')) continue;
    if (line.length > LONGEST_LINE) fail('The AOF manifest file contains too long line');
    // A blank line may be what is left of a damaged entry, and the data would be wrong without that file.
    if (line.trim() === '') fail(`${INVALID}: a blank line`);
    const { type, ...entry } = parseLine(line, fail);
    if (type === 'b') {
      if (base !== undefined) fail('Found duplicate base file information');
      base = entry;
    } else if (type === 'i') {
      if (entry.sequence <= (increments.at(-1)?.sequence ?? 0)) fail('Found a non-monotonic sequence number');
      increments.push(entry);
    } else if (type === 'h') {
      history.push(entry);
    } else {
      fail('Unknown AOF file type');
    }
  }
  const manifest = { base, increments, history };
  const names = [...filesOf(manifest), ...history].map(({ name }) => name);
  if (names.length === 0) throw new ManifestError('Found an empty AOF manifest');
  // A file that is named twice would be replayed twice, or deleted while in use.
  if (new Set(names).size < names.length) throw new ManifestError('The AOF manifest names a file twice');
  return manifest;
}

/** Returns a binary string. */
export function formatManifest({ base, increments, history }: AofManifest): string {
  const linesOf = (parts: readonly ManifestEntry[], type: string): string =>
    parts.map(({ name, sequence }) => `file ${quote(textToBinary(name))} seq ${sequence} type ${type}\n`).join('');
  return linesOf(base === undefined ? [] : [base], 'b') + linesOf(history, 'h') + linesOf(increments, 'i');
}

/** Ignores unknown keys, which a later Redis may add. */
function parseLine(line: string, fail: (cause: string) => never): ManifestEntry & { readonly type: string } {
  const words = splitWords(line) ?? [];
  const values = new Map<string, string>();
  for (let at = 0; at + 1 < words.length; at += 2) values.set(words[at].toLowerCase(), words[at + 1]);
  const [name, sequence, type] = ['file', 'seq', 'type'].map((key) => values.get(key) ?? '');
  if (words.length % 2 !== 0 || name === '' || type === '' || !/^0*[1-9]\d{0,14}$/.test(sequence)) fail(INVALID);
  if (/[/\\\0]|^\.\.?$/.test(name)) fail("A file's name leads out of the AOF's folder");
  return { name: binaryToText(name), sequence: Number(sequence), type: type.toLowerCase() };
}

function quote(binary: string): string {
  if (!/[^!-~]|["'\\]/.test(binary)) return binary;
  const escaped = binary.replace(
    /[^ -~]|["\\]/g,
    (character) => ESCAPES[character] ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  return `"${escaped}"`;
}
