import { Buffer } from '../../../../../core/bytes/buffer.ts';
import { Bytes } from '../../../../../core/bytes/bytes.ts';
import { Char, SHORT_ESCAPES } from './characters.ts';

export type BadEscape = { readonly complaint: string; readonly at: number };

const BYTES_BY_LETTER: ReadonlyMap<number, number> = new Map(
  [...SHORT_ESCAPES].map(([character, letter]) => [letter.charCodeAt(0), character.charCodeAt(0)]),
);
const LETTER_U = 0x75;
const UNIT_LENGTH = '\\u0000'.length;
const UNICODE_ESCAPE = /^\\u(?:(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})|(?!d[89a-f])([\da-f]{4}))/i;

/** Decodes the escapes in the content of a JSON string. In a `BadEscape`, `at` is an offset into the same buffer. */
export function unescapeString({ buffer, start, end }: Bytes): Bytes | BadEscape {
  const result = Buffer.allocUnsafe(end - start);
  let length = 0;
  for (let at = start; at < end; ) {
    if (buffer[at] !== Char.Backslash) {
      result[length++] = buffer[at++];
    } else if (buffer[at + 1] === LETTER_U) {
      const character = readUnicodeEscape(buffer.toString('latin1', at, Math.min(at + 2 * UNIT_LENGTH, end)));
      if (character === undefined) return { complaint: 'invalid unicode escape code', at };
      length += result.write(character, length, 'utf8');
      at += character.length * UNIT_LENGTH;
    } else {
      const byte = BYTES_BY_LETTER.get(buffer[at + 1]);
      if (byte === undefined) return { complaint: 'invalid escape code', at };
      result[length++] = byte;
      at += 2;
    }
  }
  return new Bytes(result, 0, length);
}

/** One UTF-16 unit, or a whole surrogate pair. */
function readUnicodeEscape(text: string): string | undefined {
  const match = UNICODE_ESCAPE.exec(text);
  if (match === null || match[0].includes('U')) return undefined;
  const [, high, low, single] = match;
  const units = single === undefined ? [high, low] : [single];
  return String.fromCharCode(...units.map((unit) => Number.parseInt(unit, 16)));
}
