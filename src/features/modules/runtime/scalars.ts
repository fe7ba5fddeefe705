// The scalars whose types differ in a module, which sees no views and no binary strings.

import { parseLexBound as parseToView } from '../../../core/arguments/bounds.ts';
import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { ReplyError } from '../../../core/resp/reply.ts';

/** Each word has a buffer to itself. */
export function toBinary(word: Bytes): Buffer {
  return word.buffer;
}

export function toText(word: Bytes): string {
  return word.buffer.toString('utf8');
}

export function toLexBound(
  word: Bytes,
  invalid?: ReplyError,
): 'least' | 'greatest' | { readonly member: Buffer; readonly isExclusive: boolean } {
  const bound = parseToView(word, invalid);
  return typeof bound === 'string' ? bound : { member: bound.member.toBuffer(), isExclusive: bound.isExclusive };
}
