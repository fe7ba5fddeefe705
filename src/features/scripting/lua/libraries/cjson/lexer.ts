import type { Buffer } from '../../../../../core/bytes/buffer.ts';
import { Bytes } from '../../../../../core/bytes/bytes.ts';
import type { Pointer } from '../../vm/c-api.ts';
import type { Lua } from '../../vm/lua.ts';
import { leadingNumber } from '../number-text.ts';
import { Char } from './characters.ts';
import { Choice, readSetting, SETTINGS } from './settings.ts';
import { unescapeString } from './unescape.ts';

type Punctuation = 'T_OBJ_BEGIN' | 'T_OBJ_END' | 'T_ARR_BEGIN' | 'T_ARR_END' | 'T_COLON' | 'T_COMMA' | 'T_END';
/** Tokens have the names that error messages give them. */
export type JsonToken = Punctuation | 'T_STRING' | 'T_NUMBER' | 'T_BOOLEAN' | 'T_NULL' | 'T_ERROR';

const PUNCTUATION: Readonly<Record<number, Punctuation | undefined>> = {
  0: 'T_END',
  [Char.OpenBrace]: 'T_OBJ_BEGIN',
  [Char.CloseBrace]: 'T_OBJ_END',
  [Char.OpenBracket]: 'T_ARR_BEGIN',
  [Char.CloseBracket]: 'T_ARR_END',
  [Char.Colon]: 'T_COLON',
  [Char.Comma]: 'T_COMMA',
};
const IS_BLANK: Uint8Array = bytesMatching(/[ \t\n\r]/);
const IS_IN_NUMBER: Uint8Array = bytesMatching(/[-+.\w()]/);
/** Number formats that C accepts and JSON does not. */
const FOREIGN_NUMBER = /^(?:\+|-?(?:0[x\d]|inf|nan))/i;
const MOST_EXACT_DIGITS = 15;

function bytesMatching(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(pattern.test(String.fromCharCode(byte))));
}

/** Splits a Lua string into tokens, up to its first NUL. Reading a scalar pushes its value. */
export class JsonLexer {
  private readonly lua: Lua;
  private readonly start: Pointer;
  private position: Pointer;
  private tokenStart: Pointer;
  private complaint = '';

  constructor(lua: Lua, { start }: Bytes) {
    this.lua = lua;
    this.start = this.position = this.tokenStart = start;
  }

  /** Where the last token is, counted from 1. */
  get column(): number {
    return this.tokenStart - this.start + 1;
  }

  next(): JsonToken {
    const { heap } = this.lua.wasm;
    while (IS_BLANK[heap[this.position]] === 1) this.position++;
    this.tokenStart = this.position;
    const byte = heap[this.position];
    if (byte === Char.Quote) return this.readString(heap);
    const punctuation = PUNCTUATION[byte];
    if (punctuation === undefined) return this.readWord(heap);
    this.position++;
    return punctuation;
  }

  refuse(expected: string, found: JsonToken): never {
    const name = found === 'T_ERROR' ? this.complaint : found;
    return this.lua.fail(`Expected ${expected} but found ${name} at character ${this.column}`);
  }

  private readString(heap: Buffer): JsonToken {
    const start = this.position + 1;
    let end = start;
    let hasEscapes = false;
    for (let byte = heap[end]; byte !== Char.Quote && byte !== 0; byte = heap[++end]) {
      if (byte !== Char.Backslash) continue;
      hasEscapes = true;
      if (heap[end + 1] !== 0) end++;
    }
    const inside = new Bytes(heap, start, end);
    const text = hasEscapes ? unescapeString(inside) : inside;
    if (!(text instanceof Bytes)) return this.reject(text.complaint, text.at);
    if (heap[end] === 0) return this.reject('unexpected end of string', end);
    this.lua.pushBytes(text);
    this.position = end + 1;
    return 'T_STRING';
  }

  private readWord(heap: Buffer): JsonToken {
    const { lua } = this;
    if (this.readPlainInteger(heap)) return 'T_NUMBER';
    if (this.skip(heap, 'null')) {
      lua.api.lua_pushlightuserdata(lua.state, 0);
      return 'T_NULL';
    }
    const isTrue = this.skip(heap, 'true');
    if (!isTrue && !this.skip(heap, 'false')) return this.readNumber(heap);
    lua.pushBoolean(isTrue);
    return 'T_BOOLEAN';
  }

  private readPlainInteger(heap: Buffer): boolean {
    const start = this.position;
    let end = start;
    let value = 0;
    for (; heap[end] >= Char.Zero && heap[end] <= Char.Zero + 9; end++) value = value * 10 + (heap[end] - Char.Zero);
    const isPadded = heap[start] === Char.Zero && end - start > 1;
    if (end === start || end - start > MOST_EXACT_DIGITS || isPadded || IS_IN_NUMBER[heap[end]] === 1) return false;
    this.lua.pushNumber(value);
    this.position = end;
    return true;
  }

  private readNumber(heap: Buffer): JsonToken {
    const start = this.position;
    let end = start;
    while (IS_IN_NUMBER[heap[end]] === 1) end++;
    const word = heap.toString('latin1', start, end);
    const looksLikeJson = /^[-\d]/.test(word);
    const isAllowed = FOREIGN_NUMBER.test(word)
      ? readSetting(this.lua, SETTINGS.decodeInvalidNumbers) === Choice.On
      : looksLikeJson;
    const number = isAllowed ? leadingNumber(word) : undefined;
    if (number === undefined)
      return this.reject(isAllowed || looksLikeJson ? 'invalid number' : 'invalid token', start);
    this.lua.pushNumber(number.value);
    this.position += number.length;
    return 'T_NUMBER';
  }

  private skip(heap: Buffer, word: string): boolean {
    for (let index = 0; index < word.length; index++) {
      if (heap[this.position + index] !== word.charCodeAt(index)) return false;
    }
    this.position += word.length;
    return true;
  }

  private reject(complaint: string, at: Pointer): JsonToken {
    this.complaint = complaint;
    this.tokenStart = at;
    return 'T_ERROR';
  }
}
