import type { Bytes } from '../bytes/bytes.ts';
import { toInt64 } from '../numbers/integer.ts';
import { ReplyError } from '../resp/reply.ts';

/** BITFIELD's `i5` or `u8`. */
export interface BitType {
  readonly isSigned: boolean;
  readonly bits: number;
}

/** BITFIELD's `100`, in bits, or `#100`, in fields of the operation's type. */
export interface BitOffset {
  readonly value: number;
  readonly isInFields: boolean;
}

const INVALID_TYPE = new ReplyError(
  'ERR Invalid bitfield type. Use something like i16 u8. Note that u64 is not supported but i64 is.',
);
export const INVALID_BIT_OFFSET: ReplyError = new ReplyError('ERR bit offset is not an integer or out of range');

export function parseBitType(word: Bytes, invalid: ReplyError = INVALID_TYPE): BitType {
  const letter = word.length > 1 ? String.fromCharCode(word.at(0)) : '';
  const bits = letter === 'i' || letter === 'u' ? toInt64(word.slice(1)) : undefined;
  if (typeof bits !== 'number' || bits < 1 || bits > (letter === 'i' ? 64 : 63)) throw invalid;
  return { isSigned: letter === 'i', bits };
}

export function parseBitIndex(word: Bytes, invalid: ReplyError = INVALID_BIT_OFFSET): number {
  const index = toInt64(word);
  if (index === undefined || index < 0) throw invalid;
  return Number(index);
}

export function parseBitOffset(word: Bytes, invalid: ReplyError = INVALID_BIT_OFFSET): BitOffset {
  const isInFields = word.length > 0 && word.slice(0, 1).isToken('#');
  return { value: parseBitIndex(isInFields ? word.slice(1) : word, invalid), isInFields };
}
