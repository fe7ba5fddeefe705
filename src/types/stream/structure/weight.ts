import type { StreamId } from '../../../core/arguments/stream-id.ts';
import type { Uint64 } from '../../../core/arguments/unsigned.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import { integerWeight, weightOf } from '../../../core/store/listpack-weight.ts';

// A chunk's weight is the size of the listpack that Redis would hold its entries in. `stream-node-max-bytes` is
// measured against that, so that approximate trimming removes the same entries as in Redis.

export interface StreamField {
  readonly field: Bytes;
  readonly value: Bytes;
}

/** The listpack's header and end mark, and the zero that closes the shared names. */
const FRAME_WEIGHT = 9;
const FLAGS_WEIGHT = 2;

/** The weight of a chunk before its first entry, apart from its counts of live and deleted entries. */
export function openingWeight(fields: readonly StreamField[]): number {
  return FRAME_WEIGHT + namesWeight(fields);
}

export function entryWeight(
  base: StreamId,
  id: StreamId,
  fields: readonly StreamField[],
  sharesNames: boolean,
): number {
  let weight = FLAGS_WEIGHT + distanceWeight(base.ms, id.ms) + distanceWeight(base.seq, id.seq);
  for (const { value } of fields) weight += weightOf(value);
  // An entry ends with the number of its elements.
  if (sharesNames) return weight + integerWeight(fields.length + 3);
  return weight + namesWeight(fields) + integerWeight(fields.length * 2 + 4);
}

function namesWeight(fields: readonly StreamField[]): number {
  let weight = integerWeight(fields.length);
  for (const { field } of fields) weight += weightOf(field);
  return weight;
}

function distanceWeight(from: Uint64, to: Uint64): number {
  if (typeof from === 'number' && typeof to === 'number') return integerWeight(to - from);
  return integerWeight(Number(BigInt.asIntN(64, BigInt(to) - BigInt(from))));
}
