import { Bytes } from '../../../core/bytes/bytes.ts';
import { NO_REF, type Ref } from '../../../core/store/arena/page.ts';
import { ExpiryHeap } from '../../../core/store/expiry/expiry-heap.ts';
import type { LiveTable } from '../../../core/store/frozen/frozen-table.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { Store } from '../../../core/store/store.ts';
import { TableObject } from '../../../core/store/table/table-object.ts';
import { type FieldVisitor, type HashFields, NEVER } from './fields.ts';
import { FrozenHash } from './frozen-hash.ts';

// A record: field length (4), value length (4), expiry place (4), field, value.
const VALUE_LENGTH = 4;
const EXPIRY_PLACE = 8;
const HEADER_BYTES = 12;
const HEAP_BYTES = 510;

/** A large hash: one record in the arena for each field. */
export class FieldTable extends TableObject implements HashFields {
  /** Made for the first field that expires. */
  private expiries: ExpiryHeap | undefined = undefined;
  private frozen: FrozenHash | undefined = undefined;

  constructor(store: Store) {
    super(store, HEAP_BYTES, HEADER_BYTES);
  }

  static copyOf(fields: HashFields, store: Store): FieldTable {
    const copy = new FieldTable(store);
    fields.forEach((field, value, expiresAt) => {
      const ref = copy.add(field, store.hasher.hash(field), value);
      if (expiresAt !== NEVER) copy.setExpiry(ref, expiresAt);
    });
    return copy;
  }

  get earliestExpiry(): number {
    return this.expiries === undefined ? NEVER : this.expiries.earliestTime;
  }

  get earliestField(): Bytes {
    return this.fieldAt(this.expiries?.refAt(0) ?? NO_REF);
  }

  get(field: Bytes): Bytes | undefined {
    const ref = this.find(field);
    return ref === NO_REF ? undefined : this.valueAt(ref);
  }

  set(field: Bytes, value: Bytes, keepsExpiry: boolean): boolean {
    const hash = this.store.hasher.hash(field);
    const ref = this.table.find(field, hash);
    this.frozen?.beforeChange(field, hash, ref);
    if (ref === NO_REF) {
      this.add(field, hash, value);
      return true;
    }
    if (!keepsExpiry) this.expiries?.remove(ref);
    if (this.store.arena.suits(ref, HEADER_BYTES + field.length + value.length)) this.writeValue(ref, field, value);
    else this.replace(ref, field, hash, value);
    return false;
  }

  delete(field: Bytes): boolean {
    const hash = this.store.hasher.hash(field);
    const ref = this.table.find(field, hash);
    if (ref === NO_REF) return false;
    this.frozen?.beforeChange(field, hash, ref);
    this.expiries?.remove(ref);
    this.table.remove(hash, ref);
    this.account.release(ref);
    return true;
  }

  expiryOf(field: Bytes): number | undefined {
    const ref = this.find(field);
    return ref === NO_REF ? undefined : this.expiryAt(ref);
  }

  expireAt(field: Bytes, time: number): void {
    const hash = this.store.hasher.hash(field);
    const ref = this.table.find(field, hash);
    this.frozen?.beforeChange(field, hash, ref);
    this.setExpiry(ref, time);
  }

  forEach(visit: FieldVisitor): void {
    this.table.forEach((ref) => {
      visit(this.fieldAt(ref), this.valueAt(ref), this.expiryAt(ref));
    });
  }

  scan(cursor: number, count: number, visit: FieldVisitor): number {
    return this.table.scan(cursor, count, (ref) => visit(this.fieldAt(ref), this.valueAt(ref), this.expiryAt(ref)));
  }

  /** Names a field for `fieldAt` and `valueAt`, until the hash changes. */
  randomRef(): Ref {
    return this.table.randomRef();
  }

  fieldAt(ref: Ref): Bytes {
    return this.table.keyOf(ref);
  }

  valueAt(ref: Ref): Bytes {
    const page = this.store.arena.pageOf(ref);
    const offset = page.offsetOf(ref);
    const start = offset + HEADER_BYTES + page.view.getInt32(offset, true);
    return new Bytes(page.bytes, start, start + page.view.getInt32(offset + VALUE_LENGTH, true));
  }

  clone(): FieldTable {
    return FieldTable.copyOf(this, this.store);
  }

  freeze(): FrozenHash {
    const live: LiveTable = {
      store: this.store,
      table: this.table,
      valueAt: (ref) => this.valueAt(ref),
      numberAt: (ref) => this.expiryAt(ref),
      onDetached: () => {
        this.frozen = undefined;
      },
    };
    this.frozen = new FrozenHash(live, this.earliestExpiry);
    return this.frozen;
  }

  compact(): SlicedWork {
    return this.table.compact((from, to) => this.expiries?.replace(from, to));
  }

  protected releaseBlocks(): SlicedWork {
    return this.table.releaseRecords();
  }

  private find(field: Bytes): Ref {
    return this.table.find(field, this.store.hasher.hash(field));
  }

  private expiryAt(ref: Ref): number {
    return Number(this.expiries?.timeOf(ref) ?? NEVER);
  }

  private setExpiry(ref: Ref, time: number): void {
    if (time === NEVER) {
      this.expiries?.remove(ref);
    } else {
      this.expiries ??= new ExpiryHeap(this.account, EXPIRY_PLACE);
      this.expiries.set(ref, time);
    }
  }

  private add(field: Bytes, hash: number, value: Bytes): Ref {
    const ref = this.allocate(field, value, 0);
    this.table.insert(hash, ref);
    return ref;
  }

  private replace(old: Ref, field: Bytes, hash: number, value: Bytes): void {
    const page = this.account.pageOf(old);
    const ref = this.allocate(field, value, page.view.getInt32(page.offsetOf(old) + EXPIRY_PLACE, true));
    this.table.replace(hash, old, ref);
    this.expiries?.replace(old, ref);
    this.account.release(old);
  }

  private allocate(field: Bytes, value: Bytes, expiryPlace: number): Ref {
    const ref = this.table.allocateRecord(field, value.length);
    const page = this.store.arena.pageOf(ref);
    page.view.setInt32(page.offsetOf(ref) + EXPIRY_PLACE, expiryPlace, true);
    this.writeValue(ref, field, value);
    return ref;
  }

  private writeValue(ref: Ref, field: Bytes, value: Bytes): void {
    const page = this.store.arena.pageOf(ref);
    const offset = page.offsetOf(ref);
    page.view.setInt32(offset + VALUE_LENGTH, value.length, true);
    value.copyTo(page.bytes, offset + HEADER_BYTES + field.length);
  }
}
