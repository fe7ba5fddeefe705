import type { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import type { Int64 } from '../numbers/integer.ts';
import type { MemoryAccount } from './arena/memory-account.ts';
import type { Page, Ref } from './arena/page.ts';
import type { ValueForm } from './entry-tags.ts';
import { FIRST_FORM, OBJECT_FORM, TYPE_ID_BITS, TYPE_ID_COUNT, type TypeId } from './entry-tags.ts';
import type { ExpiryHeap } from './expiry/expiry-heap.ts';
import type { FieldExpiryIndex } from './expiry/field-expiry-index.ts';
import { BYTES_PER_PLACE } from './expiry/timed-refs.ts';
import { invariant } from './invariant.ts';
import type { StoredObject } from './memory-owner.ts';
import type { Store } from './store.ts';
import type { HashTable } from './table/hash-table.ts';
import { BYTES_PER_SLOT } from './table/slots.ts';

// An entry is one key with its value, in one block of the arena:
//
//   offset  bytes
//        0      4  the key's length
//        4      4  the value's length
//        8      4  its place in the expiry heap plus one, or zero if the key does not expire
//       12      1  tags: the type ID (bits 0-4), the form (bits 5-6), the snapshot mark (bit 7)
//       13      3  the LRU clock or LFU counter
//       16         the key, then the value, then room to grow
//
// A string or a small collection is stored in place, so a look-up touches one block and a key costs no JavaScript
// object. Any other value is a `StoredObject`, and the entry holds its four-byte handle.
//
// Invariants:
// - The keyspace's hash table points at the block, and so does the expiry heap if the key expires. `move` updates both.
// - Each `StoredObject` belongs to exactly one entry, which frees it.
// - A key is in the index of field expiries exactly while its value has a field that expires.
const VALUE_LENGTH = 4;
export const EXPIRY_PLACE = 8;
const TAGS = 12;
export const HEADER_BYTES = 16;
const HANDLE_BYTES = 4;
const TYPE_MASK = TYPE_ID_COUNT - 1;
/** While this bit differs from its keyspace's, a running snapshot has yet to write the entry. */
export const MARK = 0x80;

/** The indexes that point at an entry, and must follow when it moves. */
export interface EntryOwner {
  readonly store: Store;
  readonly account: MemoryAccount;
  readonly table: HashTable;
  readonly expiries: ExpiryHeap;
  /** The keys that have fields that expire, ordered by the earliest. */
  readonly fieldExpiries: FieldExpiryIndex;
  /** `MARK` or zero. */
  readonly mark: number;
}

/** Creates an entry with room for a value. The caller must write the value's bytes. */
export type EntryMaker = (type: TypeId, form: ValueForm, length: number) => Entry;

/**
 * A short-lived handle on one key and its value, which share a block of the arena.
 *
 * Resizing may move the block. This handle follows, but another handle on the same key goes stale: a command whose
 * two keys may be the same must look the second up after it has changed the first.
 */
export class Entry {
  readonly hash: number;
  ref: Ref;
  page: Page;
  /** Where the value begins in `buffer`. */
  start: number;
  private readonly owner: EntryOwner;
  private offset: number;

  constructor(owner: EntryOwner, ref: Ref, hash: number) {
    const page = owner.store.arena.pageOf(ref);
    const offset = page.offsetOf(ref);
    this.owner = owner;
    this.hash = hash;
    this.ref = ref;
    this.page = page;
    this.offset = offset;
    this.start = offset + HEADER_BYTES + page.view.getInt32(offset, true);
  }

  /** Adds a key that is not in the keyspace. The caller must write the value's bytes. */
  static create(owner: EntryOwner, key: Bytes, hash: number, type: TypeId, form: ValueForm, length: number): Entry {
    const entry = new Entry(owner, owner.table.allocateRecord(key, length), hash);
    const { view, offset } = entry;
    view.setInt32(offset + VALUE_LENGTH, length, true);
    view.setInt32(offset + EXPIRY_PLACE, 0, true);
    view.setInt32(offset + TAGS, type | (form << TYPE_ID_BITS) | owner.mark, true);
    owner.table.insert(hash, entry.ref);
    return entry;
  }

  get store(): Store {
    return this.owner.store;
  }

  get buffer(): Buffer {
    return this.page.bytes;
  }

  /** The same memory as `buffer`, for numbers. */
  get view(): DataView {
    return this.page.view;
  }

  get length(): number {
    return this.view.getInt32(this.offset + VALUE_LENGTH, true);
  }

  get key(): Bytes {
    return new Bytes(this.buffer, this.offset + HEADER_BYTES, this.start);
  }

  get value(): Bytes {
    return new Bytes(this.buffer, this.start, this.start + this.length);
  }

  get type(): TypeId {
    return this.buffer[this.offset + TAGS] & TYPE_MASK;
  }

  get form(): ValueForm {
    return ((this.buffer[this.offset + TAGS] & ~MARK) >>> TYPE_ID_BITS) as ValueForm;
  }

  set form(form: ValueForm) {
    this.setTags(this.type, form);
  }

  /** Whether a snapshot has yet to visit it. */
  get isPending(): boolean {
    return (this.buffer[this.offset + TAGS] & MARK) !== this.owner.mark;
  }

  clearPending(): void {
    if (this.isPending) this.buffer[this.offset + TAGS] ^= MARK;
  }

  /** 24 bits that say how recently or how often the key is used. */
  get access(): number {
    return this.view.getInt32(this.offset + TAGS, true) >>> 8;
  }

  set access(bits: number) {
    this.view.setInt32(this.offset + TAGS, this.buffer[this.offset + TAGS] | (bits << 8), true);
  }

  /** Only for `OBJECT_FORM`. */
  get object(): StoredObject {
    return this.store.objectAt(this.view.getInt32(this.start, true));
  }

  /** All the memory that the key and its value take, with their places in the indexes. */
  get usedBytes(): number {
    const indexBytes = BYTES_PER_SLOT + (this.expiryPlace < 0 ? 0 : BYTES_PER_PLACE);
    return this.page.blockSize + indexBytes + (this.form === OBJECT_FORM ? this.object.account.bytes : 0);
  }

  /** In Unix milliseconds. */
  get expiresAt(): Int64 | undefined {
    return this.expiryPlace < 0 ? undefined : this.owner.expiries.timeOf(this.ref);
  }

  hasExpired(now: number): boolean {
    const place = this.expiryPlace;
    return place >= 0 && this.owner.expiries.timeAt(place) < now;
  }

  expireAt(time: Int64): void {
    this.owner.expiries.set(this.ref, time);
  }

  /** Returns whether there was an expiry to remove. */
  persist(): boolean {
    return this.expiryPlace >= 0 && this.owner.expiries.remove(this.ref);
  }

  /** Records when the first field of this value expires, or Infinity if none does. A copy or a rename carries it along. */
  scheduleFields(time: number): void {
    this.owner.fieldExpiries.set(this.key, this.hash, this.type, time);
  }

  /** Keeps the bytes that still fit; new ones are undefined. Block sizes grow geometrically, so appending is cheap. */
  resize(length: number): void {
    const fits = length >= this.length && this.start + length <= this.offset + this.page.blockSize;
    if (fits) this.resizeInPlace(length);
    else this.reserve(length, Math.min(length, this.length));
  }

  /** Call it before changing bytes of a string in place, because a snapshot may still need the old ones. */
  beforeEditing(from: number, to: number): void {
    if (this.page.pinned !== undefined) this.store.arena.beforeOverwrite(this.ref, this.start + from, this.start + to);
  }

  /** Sets a length that fits the block, and keeps the rest as room to grow. */
  resizeInPlace(length: number): void {
    this.view.setInt32(this.offset + VALUE_LENGTH, length, true);
  }

  /** Replaces `removed` bytes of the value, from its offset `at`, by a gap of `inserted` bytes for the caller to fill. */
  splice(at: number, removed: number, inserted: number): void {
    const before = this.length;
    if (inserted > removed) this.resize(before + inserted - removed);
    if (inserted !== removed && at + removed < before) {
      this.buffer.copyWithin(this.start + at + inserted, this.start + at + removed, this.start + before);
    }
    if (inserted < removed) this.resize(before + inserted - removed);
  }

  /** Frees the value and makes room for another, whose bytes the caller must write. The expiry stays. */
  reset(type: TypeId, form: ValueForm, length: number): void {
    const handle = this.handle;
    this.reserve(length, 0);
    this.unscheduleFields();
    if (handle !== undefined) this.store.discardObject(handle);
    this.setTags(type, form);
  }

  /** Replaces the value by an object of the same type, as when a collection outgrows its packed form. */
  setObject(object: StoredObject): void {
    invariant(!object.isDead, 'no key holds an object that has been freed');
    this.reset(this.type, OBJECT_FORM, HANDLE_BYTES);
    this.view.setInt32(this.start, this.store.register(object), true);
    object.account.join(this.owner.account);
  }

  /** Takes the key out of its keyspace and frees it. `isLazy` is as for `Store.discardObject`. */
  remove(isLazy?: boolean): void {
    const handle = this.handle;
    this.persist();
    this.unscheduleFields();
    this.owner.table.remove(this.hash, this.ref);
    if (handle !== undefined) this.store.discardObject(handle, isLazy);
    this.owner.account.release(this.ref);
  }

  /**
   * Frees the key without updating the indexes, for when the whole keyspace is freed. The caller must free the object
   * that it returns.
   */
  freeWithoutUnlinking(): StoredObject | undefined {
    const handle = this.handle;
    this.owner.account.release(this.ref);
    return handle === undefined ? undefined : this.store.unregister(handle);
  }

  /** Takes over the value, expiry and access bits of another key, which is removed. */
  moveFrom(source: Entry): void {
    invariant(source.ref !== this.ref, 'a value is not moved onto itself');
    this.copyBytesFrom(source);
    this.access = source.access;
    if (this.form === OBJECT_FORM) this.object.account.join(this.owner.account);
    // The object has a new owner, so the old one must not free it.
    source.form = FIRST_FORM;
    source.remove();
  }

  /** Undefined unless the value is an object. It throws if the object cannot be copied. */
  cloneObject(): StoredObject | undefined {
    return this.form === OBJECT_FORM ? this.object.clone() : undefined;
  }

  /** Takes on a copy of the value and expiry of another key. */
  copyFrom(source: Entry, clone: StoredObject | undefined = source.cloneObject()): void {
    if (clone !== undefined) {
      this.reset(source.type, FIRST_FORM, 0);
      this.setObject(clone);
      this.copyExpiryFrom(source);
    } else {
      this.copyBytesFrom(source);
    }
  }

  private setTags(type: TypeId, form: ValueForm): void {
    const at = this.offset + TAGS;
    this.buffer[at] = type | (form << TYPE_ID_BITS) | (this.buffer[at] & MARK);
  }

  private copyBytesFrom(source: Entry): void {
    this.reset(source.type, source.form, source.length);
    source.value.copyTo(this.buffer, this.start);
    this.copyExpiryFrom(source);
  }

  private copyExpiryFrom(source: Entry): void {
    const { expiresAt } = source;
    if (expiresAt === undefined) this.persist();
    else this.expireAt(expiresAt);
    if (source.mayBeScheduled) this.scheduleFields(source.owner.fieldExpiries.timeOf(source.key, source.hash));
  }

  private unscheduleFields(): void {
    if (this.mayBeScheduled) this.scheduleFields(Number.POSITIVE_INFINITY);
  }

  private get mayBeScheduled(): boolean {
    return this.owner.fieldExpiries.mayHold(this.type);
  }

  private get handle(): number | undefined {
    return this.form === OBJECT_FORM ? this.view.getInt32(this.start, true) : undefined;
  }

  private get expiryPlace(): number {
    return this.view.getInt32(this.offset + EXPIRY_PLACE, true) - 1;
  }

  private reserve(length: number, keptBytes: number): void {
    const prefixBytes = this.start - this.offset;
    if (!this.store.arena.suits(this.ref, prefixBytes + length)) this.move(prefixBytes + length, keptBytes);
    this.resizeInPlace(length);
  }

  private move(blockBytes: number, keptBytes: number): void {
    const { account, table, expiries } = this.owner;
    const ref = account.allocate(blockBytes);
    const page = account.pageOf(ref);
    const offset = page.offsetOf(ref);
    new Bytes(this.buffer, this.offset, this.start + keptBytes).copyTo(page.bytes, offset);
    table.replace(this.hash, this.ref, ref);
    expiries.replace(this.ref, ref);
    account.release(this.ref);
    this.start += offset - this.offset;
    this.ref = ref;
    this.page = page;
    this.offset = offset;
  }
}
