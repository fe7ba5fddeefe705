import { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import { WORD_BYTES, wordsOf } from './bits.ts';

export type BitOperation = 'and' | 'or' | 'xor' | 'not';

/** Combines strings bit by bit, as if the shorter ones were padded with zeros. `not` takes one string. */
export function combineBits(operation: BitOperation, [first, ...others]: readonly Bytes[]): Bytes {
  const length = others.reduce((longest, source) => Math.max(longest, source.length), first.length);
  const result = Bytes.of(Buffer.alloc(length));
  if (operation === 'not') {
    result.buffer.fill(0xff);
    foldInto(result, 'xor', first);
    return result;
  }
  first.copyTo(result.buffer, 0);
  for (const source of others) {
    foldInto(result, operation, source);
    if (operation === 'and') result.buffer.fill(0, source.length);
  }
  return result;
}

function foldInto(target: Bytes, operation: Exclude<BitOperation, 'not'>, source: Bytes): void {
  const [to, from] = [wordsOf(target), wordsOf(source)];
  const { length } = source;
  // Each operation is a sum of the bits that are set in both and those set in one, so one loop serves all three.
  const ifBoth = operation === 'xor' ? 0 : -1;
  const ifOne = operation === 'and' ? 0 : -1;
  const combine = (left: number, right: number): number => (left & right & ifBoth) | ((left ^ right) & ifOne);
  let at = 0;
  for (; at + WORD_BYTES <= length; at += WORD_BYTES) {
    to.setInt32(at, combine(to.getInt32(at, true), from.getInt32(at, true)), true);
  }
  for (; at < length; at++) to.setUint8(at, combine(to.getUint8(at), from.getUint8(at)));
}
