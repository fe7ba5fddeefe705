import type { HeapGuard } from '../../core/store/heap/heap-guard.ts';

// The tracking table maps each key name to the IDs of the clients that have read the key and may have cached it. As in
// Redis, it ignores database numbers. Names are binary strings.
//
// - A key is removed when its readers are sent an invalidation, so each read causes at most one message.
// - It holds IDs, not clients, so a disconnect needs no search. IDs of clients that have gone are skipped on
//   invalidation.
// - The map keeps insertion order, and a full table evicts its oldest key. Every key that `cursor` has passed is
//   removed.
// - `itemCount` and `bytes` are running totals over all keys and readers.

/** The table is on the JavaScript heap, so it has a limit even where `tracking-table-max-keys` sets none. */
const MAX_BYTES = 512 * 1024 * 1024;
const KEY_OVERHEAD = 80;
const READER_OVERHEAD = 32;

/** Records which clients may have which keys in their caches. */
export class TrackingTable {
  /** The number of (key, reader) pairs. */
  itemCount = 0;
  bytes = 0;
  private readonly maxBytes: number;
  /** The IDs of each key's readers. Most keys have one reader, which is stored without a set. */
  private readonly readers = new Map<string, number | Set<number>>();
  /** Kept between evictions, because a new iterator would have to skip the slots of all keys removed so far. */
  private cursor: Iterator<string, undefined> | undefined = undefined;

  constructor(heap: HeapGuard) {
    this.maxBytes = heap.budgetFor(MAX_BYTES);
  }

  get keyCount(): number {
    return this.readers.size;
  }

  /** Whether the table is too large. A `maxKeys` of 0 sets no limit on the number of keys. */
  exceeds(maxKeys: number): boolean {
    return (maxKeys > 0 && this.readers.size > maxKeys) || this.bytes > this.maxBytes;
  }

  add(key: string, reader: number): void {
    const known = this.readers.get(key);
    if (known === undefined) {
      this.readers.set(key, reader);
      this.bytes += key.length + KEY_OVERHEAD;
    } else if (typeof known === 'number') {
      if (known === reader) return;
      this.readers.set(key, new Set([known, reader]));
    } else {
      if (known.has(reader)) return;
      known.add(reader);
    }
    this.itemCount++;
    this.bytes += READER_OVERHEAD;
  }

  /** Removes a key, and returns its readers. */
  take(key: string): Iterable<number> | undefined {
    const known = this.readers.get(key);
    if (known === undefined) return undefined;
    const count = typeof known === 'number' ? 1 : known.size;
    this.readers.delete(key);
    this.itemCount -= count;
    this.bytes -= key.length + KEY_OVERHEAD + count * READER_OVERHEAD;
    return typeof known === 'number' ? [known] : known;
  }

  /** Returns the oldest key. The caller must remove it with `take`. */
  oldest(): string | undefined {
    this.cursor ??= this.readers.keys();
    const { value } = this.cursor.next();
    if (value !== undefined) return value;
    if (this.readers.size > 0)
      throw new Error('The cursor of the tracking table has passed a key that was not removed');
    this.dropCursor();
    return undefined;
  }

  /** Call this regularly. An idle iterator keeps V8 from freeing the map's earlier backing stores. */
  dropCursor(): void {
    this.cursor = undefined;
  }

  clear(): void {
    this.readers.clear();
    this.itemCount = this.bytes = 0;
    this.dropCursor();
  }
}
