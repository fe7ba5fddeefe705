// Text to bytes and back, as Node's Buffer does it. `TextEncoder` is no part of the language, so it may be missing.

export type TextEncoding = 'utf8' | 'latin1' | 'hex';

const REPLACEMENT_CHARACTER = 0xfffd;
/** A call takes only so many arguments. */
const CODES_PER_CALL = 4096;

export function encodeText(text: string, encoding: TextEncoding): ArrayBuffer {
  if (encoding === 'utf8') return encodeUtf8(text);
  // Hexadecimal text ends at the first pair that is not two digits.
  const length = encoding === 'hex' ? `${text}-`.search(/[^\da-f]/i) >> 1 : text.length;
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length; at++) {
    bytes[at] = encoding === 'hex' ? Number.parseInt(text.slice(2 * at, 2 * at + 2), 16) : text.charCodeAt(at);
  }
  return bytes.buffer;
}

export function decodeText(bytes: Uint8Array, encoding: TextEncoding | 'utf16le'): string {
  if (encoding === 'hex') return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (encoding === 'latin1') return textOf(bytes);
  if (encoding === 'utf8') return textOf(decodeUtf8(bytes));
  return textOf(new Uint16Array(bytes.length >> 1).map((_, at) => bytes[2 * at] | (bytes[2 * at + 1] << 8)));
}

function encodeUtf8(text: string): ArrayBuffer {
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  for (const character of text) {
    const given = character.codePointAt(0) ?? 0;
    const code = given >= 0xd800 && given <= 0xdfff ? REPLACEMENT_CHARACTER : given;
    const following = Number(code >= 0x80) + Number(code >= 0x800) + Number(code >= 0x10000);
    bytes[length++] = [0, 0xc0, 0xe0, 0xf0][following] | (code >> (6 * following));
    for (let left = following - 1; left >= 0; left--) bytes[length++] = 0x80 | ((code >> (6 * left)) & 0x3f);
  }
  return bytes.buffer.slice(0, length);
}

/** Gives code points. A sequence that is malformed or cut short becomes one replacement character. */
function decodeUtf8(bytes: Uint8Array): Uint32Array {
  const codes = new Uint32Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; ) {
    const first = bytes[at++];
    if (first < 0xc2 || first > 0xf4) {
      codes[count++] = first < 0x80 ? first : REPLACEMENT_CHARACTER;
      continue;
    }
    let missing = 1 + Number(first >= 0xe0) + Number(first >= 0xf0);
    let code = first & (0x3f >> missing);
    // A narrower range for the second byte rules out overlong forms, surrogates and code points beyond Unicode.
    let least = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
    let most = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
    for (; missing > 0 && bytes[at] >= least && bytes[at] <= most; missing--) {
      code = (code << 6) | (bytes[at++] & 0x3f);
      [least, most] = [0x80, 0xbf];
    }
    codes[count++] = missing === 0 ? code : REPLACEMENT_CHARACTER;
  }
  return codes.subarray(0, count);
}

function textOf(codes: Uint8Array | Uint16Array | Uint32Array): string {
  let text = '';
  for (let at = 0; at < codes.length; at += CODES_PER_CALL) {
    text += String.fromCodePoint(...codes.subarray(at, at + CODES_PER_CALL));
  }
  return text;
}
