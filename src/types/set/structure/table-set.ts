import { Bytes } from '../../../core/bytes/bytes.ts';
import { BytesList } from '../../../core/bytes/bytes-list.ts';
import { NO_REF, type Ref } from '../../../core/store/arena/page.ts';
import { FrozenUnorderedTable } from '../../../core/store/frozen/frozen-unordered-table.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { Store } from '../../../core/store/store.ts';
import { TableObject } from '../../../core/store/table/table-object.ts';
import type { SetMembers, SetScanStep } from './members.ts';

/** A record is the member's length and the member. */
const MEMBER_OFFSET = 4;
const HEAP_BYTES = 510;

/** A large set. A member's id is the ref of its record. */
export class TableSet extends TableObject implements SetMembers {
  private frozen: FrozenUnorderedTable | undefined = undefined;

  constructor(store: Store) {
    super(store, HEAP_BYTES, MEMBER_OFFSET);
  }

  has(member: Bytes): boolean {
    return this.table.find(member, this.store.hasher.hash(member)) !== NO_REF;
  }

  /** Returns whether it is new. */
  add(member: Bytes): boolean {
    const { table } = this;
    const hash = this.store.hasher.hash(member);
    if (table.find(member, hash) !== NO_REF) return false;
    this.frozen?.beforeChange(member, hash, NO_REF);
    table.insert(hash, table.allocateRecord(member, 0));
    return true;
  }

  remove(member: Bytes): boolean {
    const hash = this.store.hasher.hash(member);
    const ref = this.table.find(member, hash);
    if (ref !== NO_REF) this.release(hash, ref);
    return ref !== NO_REF;
  }

  all(): BytesList {
    const members = new BytesList();
    this.table.forEach((ref) => {
      members.push(this.table.keyOf(ref));
    });
    return members;
  }

  scan(cursor: number, count: number): SetScanStep {
    const members: Bytes[] = [];
    return { cursor: this.table.scan(cursor, count, (ref) => members.push(this.table.keyOf(ref))), members };
  }

  randomId(): Ref {
    return this.table.randomRef();
  }

  itemOf(ref: Ref): Bytes {
    return this.table.keyOf(ref);
  }

  take(ref: Ref): Bytes {
    const member = this.table.keyOf(ref);
    this.release(this.store.hasher.hash(member), ref);
    return member;
  }

  clone(): TableSet {
    const copy = new TableSet(this.store);
    this.table.forEach((ref, hash) => {
      copy.table.insert(hash, copy.table.allocateRecord(this.table.keyOf(ref), 0));
    });
    return copy;
  }

  freeze(): FrozenUnorderedTable {
    this.frozen = new FrozenUnorderedTable({
      store: this.store,
      table: this.table,
      valueAt: () => Bytes.EMPTY,
      numberAt: () => 0,
      onDetached: () => {
        this.frozen = undefined;
      },
    });
    return this.frozen;
  }

  compact(): SlicedWork {
    return this.table.compact();
  }

  protected releaseBlocks(): SlicedWork {
    return this.table.releaseRecords();
  }

  private release(hash: number, ref: Ref): void {
    this.frozen?.beforeChange(this.table.keyOf(ref), hash, ref);
    this.table.remove(hash, ref);
    this.account.release(ref);
  }
}
