import type { Bytes } from '../resp/bytes.ts';
import { Entry, type EntryOwner, EXPIRY_PLACE, HEADER_BYTES } from './entry.ts';
import { ExpiryHeap } from './expiry-heap.ts';
import { HashTable } from './hash-table.ts';
import { KeySchedule } from './key-schedule.ts';
import { NO_REF, type Ref } from './page.ts';
import type { Store } from './store.ts';
import type { Form, ValueType } from './value-type.ts';

/** The keys of one database. It has no clock and tells nobody of changes: that is the engine's `Database`. */
export class Keyspace implements EntryOwner {
  readonly store: Store;
  readonly table: HashTable;
  readonly expiries: ExpiryHeap;
  readonly fieldExpiries: KeySchedule;

  constructor(store: Store) {
    this.store = store;
    this.table = new HashTable(store, HEADER_BYTES);
    this.expiries = new ExpiryHeap(store, EXPIRY_PLACE);
    this.fieldExpiries = new KeySchedule(store);
  }

  get size(): number {
    return this.table.size;
  }

  hashOf(key: Bytes): number {
    return this.store.hasher.hash(key);
  }

  find(key: Bytes, hash: number = this.hashOf(key)): Entry | undefined {
    const ref = this.table.find(key, hash);
    return ref === NO_REF ? undefined : new Entry(this, ref, hash);
  }

  add(key: Bytes, hash: number, type: ValueType, form: Form, length: number): Entry {
    return Entry.create(this, key, hash, type, form, length);
  }

  randomEntry(): Entry | undefined {
    return this.size === 0 ? undefined : this.entryAt(this.table.randomRef());
  }

  /** The key that expired first, if any has. */
  firstExpired(now: number): Entry | undefined {
    return this.expiries.earliestTime < now ? this.entryAt(this.expiries.refAt(0)) : undefined;
  }

  /** The hash in which a field expired first, if any has. */
  firstWithExpiredFields(now: number): Entry | undefined {
    return this.fieldExpiries.earliestTime < now ? this.find(this.fieldExpiries.earliestKey) : undefined;
  }

  /** No key may be added, removed or resized meanwhile. */
  forEach(visit: (entry: Entry) => void): void {
    this.table.forEach((ref, hash) => {
      visit(new Entry(this, ref, hash));
    });
  }

  /** One step of SCAN. Nothing is visited twice in a step, so the caller may remove the entries it gets. */
  scan(cursor: number, count: number): { cursor: number; entries: Entry[] } {
    const entries: Entry[] = [];
    const next = this.table.scan(cursor, count, (ref, hash) => entries.push(new Entry(this, ref, hash)));
    return { cursor: next, entries };
  }

  /** Ends the keyspace's life. */
  free(): void {
    this.forEach((entry) => {
      entry.free();
    });
    this.table.free();
    this.expiries.free();
    this.fieldExpiries.free();
  }

  private entryAt(ref: Ref): Entry {
    return new Entry(this, ref, this.hashOf(this.table.keyOf(ref)));
  }
}
