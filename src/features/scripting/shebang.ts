import type { Bytes } from '../../core/bytes/bytes.ts';
import { splitWords } from '../../core/bytes/split-words.ts';
import { flagNamed, ScriptFlag } from '../../core/engine/execution/script-flags.ts';
import { refuse } from '../../core/resp/errors.ts';
import { ReplyError } from '../../core/resp/reply.ts';

const DEFAULT_ENGINE = 'lua';
const LF = 0x0a;
const BYTE_ORDER_MARKS = ['\xef\xbb\xbf', '\xff\xfe', '\xfe\xff'];

interface Shebang {
  readonly engine: string;
  readonly options: readonly string[];
  /** The source after the shebang. It starts with the shebang's line end, so that line numbers stay right. */
  readonly body: Bytes;
}

export interface ScriptHeader extends Omit<Shebang, 'options'> {
  readonly flags: number;
}

export interface LibraryHeader extends Omit<Shebang, 'options'> {
  readonly name: string;
}

/** Reads `#!lua flags=a,b`, which a script may leave out. */
export function readScriptHeader(source: Bytes, isEngine: (name: string) => boolean): ScriptHeader {
  if (!hasShebang(source)) return { engine: DEFAULT_ENGINE, flags: ScriptFlag.Undeclared, body: source };
  const { engine, options, body } = split(source, 'Invalid script shebang', 'Invalid engine in script shebang');
  if (!isEngine(engine)) fail(`Unexpected engine in script shebang: #!${engine}`);
  let flags = 0;
  for (const option of options) {
    if (!option.startsWith('flags=')) fail(`Unknown lua shebang option: ${option}`);
    const names = option === 'flags=' ? [] : option.slice('flags='.length).split(',');
    for (const name of names) flags |= flagNamed(name) ?? fail(`Unexpected flag in script shebang: ${name}`);
  }
  return { engine, flags, body };
}

/** Reads `#!engine name=library`. */
export function readLibraryHeader(source: Bytes): LibraryHeader {
  if (!hasShebang(source)) fail(`Missing library metadata${byteOrderHint(source)}`);
  const { engine, options, body } = split(source, 'Invalid library metadata', 'Invalid library metadata');
  let name: string | undefined;
  for (const option of options) {
    if (!/^name=/i.test(option)) fail(`Invalid metadata value given: ${option}`);
    if (name !== undefined) fail('Invalid metadata value, name argument was given multiple times');
    name = option.slice('name='.length);
  }
  return { engine, name: name ?? fail('Library name was not given'), body };
}

/** A hint to append to a compile error. No engine accepts a byte-order mark, and editors do not show it. */
export function byteOrderHint(source: Bytes): string {
  const hasMark = BYTE_ORDER_MARKS.some((mark) => startsWith(source, mark));
  return hasMark ? ' (the code starts with a byte-order mark: save it as UTF-8 without one)' : '';
}

function hasShebang(source: Bytes): boolean {
  return startsWith(source, '#!');
}

function startsWith(source: Bytes, prefix: string): boolean {
  return source.length >= prefix.length && source.slice(0, prefix.length).toString() === prefix;
}

function split(source: Bytes, unended: string, malformed: string): Shebang {
  const end = source.toBuffer().indexOf(LF);
  if (end < 0) fail(unended);
  const [first, ...options] = splitWords(source.slice(0, end).toString()) ?? fail(malformed);
  return { engine: first.slice('#!'.length), options, body: source.slice(end) };
}

function fail(message: string): never {
  return refuse(new ReplyError(`ERR ${message}`));
}
