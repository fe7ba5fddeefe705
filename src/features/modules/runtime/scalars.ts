// Parsers for the argument types that differ in a module, which gets Buffers and Unicode strings instead of `Bytes` and
// binary strings.

import { parseLexBound as parseToView } from '../../../core/arguments/bounds.ts';
import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { ReplyError } from '../../../core/resp/reply.ts';

/** No copy is needed, because each word already has its own buffer. */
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
