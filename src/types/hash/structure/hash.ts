import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { HashForm } from '../entry-tags.ts';
import { FieldTable } from './field-table.ts';
import { type FieldVisitor, type HashFields, NEVER } from './fields.ts';
import { PackedFields } from './packed-fields.ts';

/** However high the limits are set, a packed hash must fit one block. */
const MAX_PACKED_BYTES = 2 ** 30;
/** Up to here, searching and shifting the rows costs less than a table and its objects. */
const MAX_SMALL_HASHTABLE = { fields: 32, bytes: 2048 } as const;

export interface HashLimits {
  readonly 'hash-max-listpack-entries': number;
  readonly 'hash-max-listpack-value': number;
}

/**
 * A short-lived handle on the hash in an entry. It converts the hash when it outgrows its packed form, and tells the
 * keyspace when its earliest expiry changes. The caller must remove a hash that has become empty.
 */
export class Hash {
  readonly entry: Entry;
  private fields: HashFields;

  constructor(entry: Entry) {
    this.entry = entry;
    this.fields = entry.form === HashForm.Hashtable ? tableIn(entry) : new PackedFields(entry);
  }

  get size(): number {
    return this.fields.size;
  }

  /** Undefined while the hash is packed. */
  get table(): FieldTable | undefined {
    return this.fields instanceof FieldTable ? this.fields : undefined;
  }

  /** In Unix milliseconds, or NEVER. */
  get earliestExpiry(): number {
    return this.fields.earliestExpiry;
  }

  /** The field that expires at `earliestExpiry`. There must be one. */
  get earliestField(): Bytes {
    return this.fields.earliestField;
  }

  /** Returns the value even if the field has expired. */
  get(field: Bytes): Bytes | undefined {
    return this.fields.get(field);
  }

  /** NEVER for a field without an expiry, and undefined for one that does not exist. */
  expiryOf(field: Bytes): number | undefined {
    return this.fields.expiryOf(field);
  }

  /** Converts ahead of a write of more fields than a packed hash may have. */
  expect(fieldCount: number, limits: HashLimits): void {
    if (fieldCount > limits['hash-max-listpack-entries']) this.convert();
  }

  /** Returns whether the field is new. The arguments must not be views of this hash. */
  set(field: Bytes, value: Bytes, limits: HashLimits, keepsExpiry = false): boolean {
    if (this.entry.form !== HashForm.Hashtable) this.makeRoomFor(field, value, limits);
    const earliest = this.earliestExpiry;
    const isNew = this.fields.set(field, value, keepsExpiry);
    this.reschedule(earliest);
    this.expect(this.size, limits);
    return isNew;
  }

  /** Returns whether the field existed. */
  delete(field: Bytes): boolean {
    const earliest = this.earliestExpiry;
    const existed = this.fields.delete(field);
    this.reschedule(earliest);
    return existed;
  }

  /** The field must exist, and not be a view of this hash. NEVER removes its expiry. */
  expireAt(field: Bytes, time: number): void {
    this.prepareForExpiries();
    const earliest = this.earliestExpiry;
    this.fields.expireAt(field, time);
    this.reschedule(earliest);
  }

  /** Like `expireAt`, but a packed hash lists the field after those of the same time, so that loading keeps the order. */
  restoreExpiry(field: Bytes, time: number): void {
    this.prepareForExpiries();
    const earliest = this.earliestExpiry;
    if (this.fields instanceof PackedFields) this.fields.expireAt(field, time, time + 1);
    else this.fields.expireAt(field, time);
    this.reschedule(earliest);
  }

  /** Makes room for expiries, as Redis does on any attempt to set one. OBJECT ENCODING shows it. */
  prepareForExpiries(): void {
    if (this.entry.form === HashForm.SmallHashtable) this.convert();
    else if (this.fields instanceof PackedFields) this.fields.addExpiryColumn();
  }

  /** Visits expired fields too. The hash must not change meanwhile. */
  forEach(visit: FieldVisitor): void {
    this.fields.forEach(visit);
  }

  /** One step of a scan, which for a packed hash is all of it. Returns the next cursor. */
  scan(cursor: number, count: number, visit: FieldVisitor): number {
    return this.fields.scan(cursor, count, visit);
  }

  private makeRoomFor(field: Bytes, value: Bytes, limits: HashLimits): void {
    const { entry } = this;
    const bytes = entry.length + field.length + value.length;
    const hasLongItem =
      entry.form === HashForm.SmallHashtable ||
      Math.max(field.length, value.length) > limits['hash-max-listpack-value'];
    if (!hasLongItem && bytes <= MAX_PACKED_BYTES) return;
    if (
      entry.form !== HashForm.ListpackWithExpiries &&
      bytes <= MAX_SMALL_HASHTABLE.bytes &&
      this.size < MAX_SMALL_HASHTABLE.fields
    )
      entry.form = HashForm.SmallHashtable;
    else this.convert();
  }

  private convert(): void {
    if (this.fields instanceof FieldTable) return;
    const table = FieldTable.copyOf(this.fields, this.entry.store);
    this.entry.setObject(table);
    this.fields = table;
    // Replacing the value has removed the key from the index of field expiries, so add it again.
    this.reschedule(NEVER);
  }

  private reschedule(scheduledAt: number): void {
    const earliest = this.earliestExpiry;
    if (earliest !== scheduledAt) this.entry.scheduleFields(earliest);
  }
}

function tableIn({ object }: Entry): FieldTable {
  if (object instanceof FieldTable) return object;
  throw new Error("A hash's entry holds an object of another type");
}
