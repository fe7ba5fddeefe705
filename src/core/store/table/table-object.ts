import { StoredObject } from '../memory-owner.ts';
import type { Store } from '../store.ts';
import { HashTable } from './hash-table.ts';

/** A large hash, set or sorted set: each element is a record that a table finds. */
export abstract class TableObject extends StoredObject {
  protected readonly store: Store;
  protected readonly table: HashTable;

  /** `keyOffset` is as for `HashTable`. */
  constructor(store: Store, heapBytes: number, keyOffset: number) {
    super(store, heapBytes);
    this.store = store;
    this.table = new HashTable(this.account, keyOffset);
  }

  get size(): number {
    return this.table.size;
  }

  get pieceCount(): number {
    return this.size;
  }

  override get hashTable(): HashTable {
    return this.table;
  }
}
