// What the engine adds to `Client.stateBytes`. The overheads stand for the objects that hold the bytes.
import type { Argv, Bytes } from '../../bytes/bytes.ts';
import type { Store } from '../../store/store.ts';

const WORD_OVERHEAD = 64;
const INTEREST_OVERHEAD = 320;

/** For a request that is kept to run later. */
export function requestBytes(argv: Argv): number {
  return argv.reduce((sum, word) => sum + word.length + WORD_OVERHEAD, 0);
}

/** For one subscription, watched key or tracking prefix. Each is indexed both by its name and by its client. */
export function interestBytes(name: string): number {
  return name.length + INTEREST_OVERHEAD;
}

/** Subscriptions, watches and prefixes stay on the heap, so a request for more of them may be refused. */
export function requireRoomForInterests({ heap }: Store, names: readonly (Bytes | string)[]): void {
  heap.requireToKeep(heapBytesOf(names));
}

/** A blocking pop makes room, so it may wait even while writes are refused. */
export function requireRoomToWait({ heap }: Store, keys: readonly Bytes[]): void {
  heap.requireRoomFor(heapBytesOf(keys));
}

function heapBytesOf(names: readonly (Bytes | string)[]): number {
  return names.reduce((sum, { length }) => sum + length + INTEREST_OVERHEAD * 2, 0);
}
