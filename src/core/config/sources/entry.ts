import { binaryToText } from '../../bytes/bytes.ts';
import { splitWords } from '../../bytes/split-words.ts';
import { printable } from '../../text/printable.ts';
import { findDirective } from '../directives/index.ts';
import { isSensitiveStatement } from './statements.ts';

export interface SourceLine {
  /** As an error message gives it: `redis.conf, line 12`. */
  readonly location: string;
  /** As written, in a binary string. */
  readonly line: string;
}

/** One line of a file, one flag or one option. */
export interface ConfigEntry extends SourceLine {
  /** The directive's name, then its arguments, as binary strings. */
  readonly words: readonly string[];
  /** It comes from a file that `include` names, which CONFIG REWRITE leaves alone. */
  readonly isIncluded?: true;
}

const MAX_SHOWN_LENGTH = 512;

/** The configuration cannot be used. The message is complete, and holds no secret. */
export class ConfigError extends Error {
  override readonly name: string = 'ConfigError';

  constructor(cause: string, source?: SourceLine) {
    super(
      source === undefined ? cause : `Bad configuration in ${source.location}\n>>> '${shown(source.line)}'\n${cause}`,
    );
  }
}

export const UNBALANCED_QUOTES = 'A quote is not closed, or no space follows it';

export function entryFromLine(source: SourceLine): ConfigEntry {
  const words = splitWords(source.line);
  if (words === undefined) throw new ConfigError(UNBALANCED_QUOTES, source);
  return { ...source, words };
}

/** Writes a binary string as one word of a line. */
export function quoted(word: string): string {
  return `"${word.replace(/["\\]/g, '\\$&')}"`;
}

function shown(line: string): string {
  const visible = line.slice(0, startOfSecret(line));
  return printable(binaryToText(visible), MAX_SHOWN_LENGTH) + (visible.length < line.length ? ' (redacted)' : '');
}

/**
 * A secret may follow an unknown name, which could be a misspelt `requirepass`, and a sensitive name anywhere in the
 * line, as when `--port --requirepass x` takes the second flag for a value.
 */
function startOfSecret(line: string): number {
  let first = true;
  for (const { 0: word, index } of line.matchAll(/[\w.\x80-\xff-]+/g)) {
    const name = word.replace(/^-+/, '');
    const directive = findDirective(name)?.directive;
    const unknown = first && directive === undefined && name.toLowerCase() !== 'include';
    const flagOrName = first || name !== word;
    if (unknown || directive?.sensitive || (flagOrName && isSensitiveStatement(name))) return index + word.length;
    first = false;
  }
  return line.length;
}
