import type { HeapGuard } from '../../core/store/heap/heap-guard.ts';

/** The table is on the JavaScript heap, so it has a limit even where `tracking-table-max-keys` sets none. */
const MAX_BYTES = 512 * 1024 * 1024;
const KEY_OVERHEAD = 80;
const READER_OVERHEAD = 32;

/** Which clients may have which keys in their caches. Keys are binary strings, and databases are not told apart. */
export class TrackingTable {
  /** How many pairs of a key and a reader there are. */
  itemCount = 0;
  bytes = 0;
  private readonly maxBytes: number;
  /** By client ID. Most keys have one reader, which needs no set. */
  private readonly readers = new Map<string, number | Set<number>>();
  /** Starting afresh for each key would step over all the places of those removed before it. */
  private cursor: Iterator<string, undefined> | undefined = undefined;

  constructor(heap: HeapGuard) {
    this.maxBytes = heap.budgetFor(MAX_BYTES);
  }

  get keyCount(): number {
    return this.readers.size;
  }

  /** 0 is no limit on the keys. */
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

  /** The key that has been here longest. The caller must `take` it. */
  oldest(): string | undefined {
    this.cursor ??= this.readers.keys();
    const { value } = this.cursor.next();
    if (value === undefined) this.dropCursor();
    return value;
  }

  /** Call it now and then: a cursor that stands still keeps every earlier version of the map alive. */
  dropCursor(): void {
    this.cursor = undefined;
  }

  clear(): void {
    this.readers.clear();
    this.itemCount = this.bytes = 0;
    this.dropCursor();
  }
}
