import type { Entry } from '../store/entry.ts';
import type { RdbInput, RdbReading, RdbStringHeader } from './input.ts';
import { checkClaim, expand, GREATEST_RATIO } from './lzf.ts';

const PIECE_BYTES = 16 * 1024;
/** A stated length could be false, so the room reserved is at most this many times the bytes that have arrived. */
const TRUSTED_GROWTH = 32;

/** Reads a string piece by piece into an empty entry, which may move meanwhile. Without an entry it is passed over. */
export function* readLongString(input: RdbInput, head: RdbStringHeader, find: () => Entry | undefined): RdbReading {
  const { isCompressed, length } = head;
  let unread = head.storedLength;
  let filled = 0;
  if (isCompressed) checkClaim(unread, length);
  yield* input.whilst(() => {
    const piece = input.bytes(Math.min(unread, PIECE_BYTES));
    const entry = find();
    unread -= piece.length;
    if (entry === undefined) return unread > 0;
    makeRoom(entry, filled + piece.length * (isCompressed ? GREATEST_RATIO : 1), length);
    if (isCompressed) {
      const progress = expand(piece, entry.value, filled, unread === 0 ? length : undefined);
      input.backTo(input.offset - progress.unread);
      unread += progress.unread;
      filled = progress.filled;
    } else {
      filled = piece.copyTo(entry.buffer, entry.start + filled) - entry.start;
    }
    return unread > 0;
  });
}

/** The sizes are counted down from the whole length, so that the last move copies only a small part of it. */
function makeRoom(entry: Entry, neededBytes: number, length: number): void {
  if (entry.length >= Math.min(neededBytes, length)) return;
  let room = length;
  while (room >= neededBytes * TRUSTED_GROWTH) room = Math.floor(room / TRUSTED_GROWTH);
  entry.resize(room);
}
