import { Bytes } from '../../bytes/bytes.ts';
import { NO_REF, type Ref } from '../arena/page.ts';
import { MemoryOwner } from '../memory-owner.ts';
import type { SlicedWork } from '../sliced-work.ts';
import type { Store } from '../store.ts';
import { HashTable } from '../table/hash-table.ts';
import type { ItemVisitor } from './value-image.ts';

// A record: the member's length (4), the value's length (4), a score or an expiry (8), the member, the value.
const VALUE_LENGTH = 4;
const NUMBER = 8;
const HEADER_BYTES = 16;
/** Stored as the value's length for a member that the walk must only skip. */
const NO_ITEM = -1;
const HEAP_BYTES = 510;

/** The members of a frozen table that commands have touched, each with the item that it had at the freeze, if any. */
export class OldTableItems extends MemoryOwner {
  private readonly store: Store;
  private readonly table: HashTable;
  private longestMember = 0;

  constructor(store: Store) {
    super(store, HEAP_BYTES);
    this.store = store;
    this.table = new HashTable(this.account, HEADER_BYTES);
    this.account.join(store.copyOnWrite);
  }

  has(member: Bytes): boolean {
    // The first test saves hashing a member of many megabytes.
    return member.length <= this.longestMember && this.table.find(member, this.store.hasher.hash(member)) !== NO_REF;
  }

  /** The member must be new. Without a value, it is remembered but never visited. */
  add(member: Bytes, value?: Bytes, number = 0): void {
    const ref = this.table.allocateRecord(member, value?.length ?? 0);
    const page = this.account.pageOf(ref);
    const offset = page.offsetOf(ref);
    page.view.setInt32(offset + VALUE_LENGTH, value?.length ?? NO_ITEM, true);
    page.view.setFloat64(offset + NUMBER, number, true);
    value?.copyTo(page.bytes, offset + HEADER_BYTES + member.length);
    this.table.insert(this.store.hasher.hash(member), ref);
    this.longestMember = Math.max(this.longestMember, member.length);
  }

  /** Nothing may be added meanwhile. */
  *walk(itemsPerStep: number, visit: ItemVisitor): SlicedWork {
    let cursor = 0;
    do {
      cursor = this.table.scan(cursor, itemsPerStep, (ref) => this.visitRecord(ref, visit));
      yield;
    } while (cursor !== 0);
  }

  discard(): void {
    this.account.join(undefined);
    this.store.garbage.add(this, 0);
  }

  compact(): SlicedWork {
    return this.table.compact();
  }

  protected releaseBlocks(): SlicedWork {
    return this.table.releaseRecords();
  }

  private visitRecord(ref: Ref, visit: ItemVisitor): void {
    const page = this.account.pageOf(ref);
    const offset = page.offsetOf(ref);
    const length = page.view.getInt32(offset + VALUE_LENGTH, true);
    if (length === NO_ITEM) return;
    const member = this.table.keyOf(ref);
    visit(member, new Bytes(page.bytes, member.end, member.end + length), page.view.getFloat64(offset + NUMBER, true));
  }
}
