import type { Bytes } from '../../bytes/bytes.ts';
import type { MemoryAccount } from '../arena/memory-account.ts';
import type { Ref } from '../arena/page.ts';
import { HashTable } from './hash-table.ts';
import { slotOfKey, slotOfPattern } from './key-slot.ts';

/** What one slot's table takes on the JavaScript heap. */
const HEAP_BYTES = 300;

/** A keyspace's table in cluster mode. It also files each record under its key's hash slot, in a table for that slot. */
export class SlottedTable extends HashTable {
  private readonly createTable: () => HashTable;
  private readonly owner: MemoryAccount;
  private readonly bySlot = new Map<number, HashTable>();
  /**
   * Where the last listing found its first key. A slot migration removes keys from there on, and starting here saves
   * scanning the emptied part again.
   */
  private listingCursor = 0;

  constructor(account: MemoryAccount, keyOffset: number) {
    super(account, keyOffset);
    this.owner = account;
    this.createTable = () => new HashTable(account, keyOffset);
  }

  /** The slots that have keys. */
  get slotsInUse(): number[] {
    return [...this.bySlot.keys()];
  }

  countIn(slot: number): number {
    return this.bySlot.get(slot)?.size ?? 0;
  }

  /** The smallest table that has every key that fits a glob pattern. Undefined if none can. */
  narrowedTo(pattern: Bytes): HashTable | undefined {
    const slot = slotOfPattern(pattern);
    return slot === undefined ? this : this.bySlot.get(slot);
  }

  /** Up to `most` keys of a slot, as views. */
  keysIn(slot: number, most: number): Bytes[] {
    const table = this.bySlot.get(slot);
    if (table === undefined) return [];
    const wanted = Math.min(most, table.size);
    const found = new Set<Ref>();
    for (let cursor = this.listingCursor; found.size < wanted; ) {
      if (found.size === 0) this.listingCursor = cursor;
      cursor = table.scan(cursor, wanted - found.size, (ref) => found.add(ref));
    }
    return [...found].slice(0, wanted).map((ref) => this.keyOf(ref));
  }

  override insert(hash: number, ref: Ref): void {
    super.insert(hash, ref);
    this.tableOf(slotOfKey(this.keyOf(ref))).insert(hash, ref);
  }

  override replace(hash: number, from: Ref, to: Ref): void {
    super.replace(hash, from, to);
    this.tableOf(slotOfKey(this.keyOf(to))).replace(hash, from, to);
  }

  override remove(hash: number, ref: Ref): void {
    super.remove(hash, ref);
    const slot = slotOfKey(this.keyOf(ref));
    const table = this.tableOf(slot);
    table.remove(hash, ref);
    if (table.size > 0) return;
    this.bySlot.delete(slot);
    this.owner.charge(-HEAP_BYTES - table.byteLength);
  }

  private tableOf(slot: number): HashTable {
    let table = this.bySlot.get(slot);
    if (table === undefined) {
      table = this.createTable();
      this.bySlot.set(slot, table);
      this.owner.charge(HEAP_BYTES);
    }
    return table;
  }
}
