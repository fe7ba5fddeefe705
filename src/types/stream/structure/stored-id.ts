import type { StreamId } from '../../../core/arguments/stream-id.ts';
import { compareUint64, type Uint64 } from '../../../core/arguments/unsigned.ts';

export const ID_BYTES = 16;

const WORD = 2 ** 32;
/** From this upper half on, a value is no safe integer. */
const UNSAFE_HIGH = 2 ** 21;

export function readUint64(view: DataView, offset: number): Uint64 {
  const high = view.getUint32(offset + 4, true);
  if (high === 0) return view.getUint32(offset, true);
  return high < UNSAFE_HIGH ? high * WORD + view.getUint32(offset, true) : view.getBigUint64(offset, true);
}

export function writeUint64(view: DataView, offset: number, value: Uint64): void {
  if (typeof value === 'bigint') {
    view.setBigUint64(offset, value, true);
  } else {
    view.setUint32(offset, value >>> 0, true);
    view.setUint32(offset + 4, Math.floor(value / WORD), true);
  }
}

export function readId(view: DataView, offset: number): StreamId {
  return { ms: readUint64(view, offset), seq: readUint64(view, offset + 8) };
}

export function writeId(view: DataView, offset: number, { ms, seq }: StreamId): void {
  writeUint64(view, offset, ms);
  writeUint64(view, offset + 8, seq);
}

/** Like `compareIds`, with the left one in memory. */
export function compareStoredId(view: DataView, offset: number, id: StreamId): number {
  return compareUint64(readUint64(view, offset), id.ms) || compareUint64(readUint64(view, offset + 8), id.seq);
}
