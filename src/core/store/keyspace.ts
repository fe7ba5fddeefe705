import type { Bytes } from '../bytes/bytes.ts';
import { paddedBuffer } from './arena/index-buffer.ts';
import { NO_REF, type Ref } from './arena/page.ts';
import { Entry, type EntryOwner, EXPIRY_PLACE, HEADER_BYTES, MARK } from './entry.ts';
import type { TypeId, ValueForm } from './entry-tags.ts';
import { FIRST_FORM } from './entry-tags.ts';
import { ExpiryHeap } from './expiry/expiry-heap.ts';
import { FieldExpiryIndex } from './expiry/field-expiry-index.ts';
import { MemoryOwner } from './memory-owner.ts';
import type { SlicedWork } from './sliced-work.ts';
import type { Store } from './store.ts';
import { HashTable } from './table/hash-table.ts';
import { SlottedTable } from './table/slotted-table.ts';

const HEAP_BYTES = 900;
const KEYS_CLEARED_PER_STEP = 256;

/** The keys of one database. It has no clock and tells nobody of changes: that is the engine's `Database`. */
export class Keyspace extends MemoryOwner implements EntryOwner {
  readonly store: Store;
  readonly table: HashTable;
  readonly expiries: ExpiryHeap;
  readonly fieldExpiries: FieldExpiryIndex;
  mark = 0;
  /** The scan cursor at which a snapshot was cancelled. Keys from this cursor on may still be marked as pending. */
  abandonedCursor: number | undefined = undefined;

  constructor(store: Store, indexesSlots: boolean = store.indexesSlots) {
    super(store, HEAP_BYTES);
    this.account.indexBuffers = paddedBuffer;
    this.store = store;
    this.table = new (indexesSlots ? SlottedTable : HashTable)(this.account, HEADER_BYTES);
    this.expiries = new ExpiryHeap(this.account, EXPIRY_PLACE);
    this.fieldExpiries = new FieldExpiryIndex(this.account);
  }

  get size(): number {
    return this.table.size;
  }

  /** Undefined outside cluster mode. */
  get bySlot(): SlottedTable | undefined {
    return this.table instanceof SlottedTable ? this.table : undefined;
  }

  hashOf(key: Bytes): number {
    return key.keyHash !== 0 ? key.keyHash : this.store.hasher.hash(key);
  }

  find(key: Bytes, hash: number = this.hashOf(key)): Entry | undefined {
    const ref = this.table.find(key, hash);
    return ref === NO_REF ? undefined : new Entry(this, ref, hash);
  }

  add(key: Bytes, hash: number, type: TypeId, form: ValueForm, length: number): Entry {
    return Entry.create(this, key, hash, type, form, length);
  }

  /** Adds a key with no value, for a keyspace that serves as an off-heap set of names and is no database. */
  addName(key: Bytes, hash: number): void {
    Entry.create(this, key, hash, 0, FIRST_FORM, 0);
  }

  entryAt(ref: Ref): Entry {
    return new Entry(this, ref, this.hashOf(this.table.keyOf(ref)));
  }

  randomEntry(): Entry | undefined {
    return this.size === 0 ? undefined : this.entryAt(this.table.randomRef());
  }

  /** The key that expired first, if any has. */
  firstExpired(now: number): Entry | undefined {
    return this.expiries.earliestTime < now ? this.entryAt(this.expiries.refAt(0)) : undefined;
  }

  /** The key in which a field expired first, if any has. */
  firstWithExpiredFields(now: number): Entry | undefined {
    return this.fieldExpiries.earliestTime < now ? this.find(this.fieldExpiries.earliestKey) : undefined;
  }

  /** No key may be added, removed or resized meanwhile. With a glob pattern, keys that cannot fit it may be left out. */
  forEach(visit: (entry: Entry) => void, pattern?: Bytes): void {
    this.tableFor(pattern)?.forEach((ref, hash) => {
      visit(new Entry(this, ref, hash));
    });
  }

  /** One step of SCAN. Nothing is visited twice in a step, so the caller may remove the entries it gets. */
  scan(cursor: number, count: number, pattern?: Bytes): { cursor: number; entries: Entry[] } {
    const entries: Entry[] = [];
    const next = this.tableFor(pattern)?.scan(cursor, count, (ref, hash) => entries.push(new Entry(this, ref, hash)));
    return { cursor: next ?? 0, entries };
  }

  /**
   * Marks every current key as pending for a snapshot, by flipping one bit. It takes longer only if a cancelled
   * snapshot has left marks that are not cleared yet.
   */
  makeAllPending(): void {
    while (this.clearAbandonedMarks());
    this.mark ^= MARK;
  }

  /** Clears some of the marks that an abandoned snapshot has left, and returns whether more may remain. */
  clearAbandonedMarks(): boolean {
    if (this.abandonedCursor === undefined) return false;
    const { cursor, entries } = this.scan(this.abandonedCursor, KEYS_CLEARED_PER_STEP);
    for (const entry of entries) entry.clearPending();
    this.abandonedCursor = cursor === 0 ? undefined : cursor;
    return cursor !== 0;
  }

  *compact(): SlicedWork {
    yield* this.table.compact((from, to) => this.expiries.replace(from, to));
    yield* this.fieldExpiries.compact();
  }

  protected *releaseBlocks(): SlicedWork {
    for (const refs of this.table.batches()) {
      for (const ref of refs) {
        // The table goes too, so the entry needs no hash.
        const object = new Entry(this, ref, 0).freeWithoutUnlinking();
        if (object === undefined) continue;
        if (this.store.garbage.isHeld(object)) this.store.garbage.add(object, 0);
        else yield* object.freeInSlices();
      }
      yield;
    }
    yield* this.fieldExpiries.releaseRecords();
  }

  private tableFor(pattern: Bytes | undefined): HashTable | undefined {
    const { bySlot } = this;
    return pattern === undefined || bySlot === undefined ? this.table : bySlot.narrowedTo(pattern);
  }
}
