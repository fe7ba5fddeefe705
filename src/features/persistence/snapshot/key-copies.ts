import type { Entry } from '../../../core/store/entry.ts';
import { PIECE_BYTES } from '../../../core/store/frozen/long-bytes.ts';
import { Keyspace } from '../../../core/store/keyspace.ts';
import type { Store } from '../../../core/store/store.ts';

/** Short keys of one database as they were before a change, until a snapshot has written them. */
export class KeyCopies {
  private readonly keyspace: Keyspace;
  private cursor = 0;

  constructor(store: Store) {
    this.keyspace = new Keyspace(store, false);
    this.keyspace.account.join(store.copyOnWrite);
  }

  get size(): number {
    return this.keyspace.size;
  }

  add(entry: Entry): void {
    const copy = this.keyspace.add(entry.key, entry.hash, entry.type, entry.form, entry.length);
    copy.copyFrom(entry);
    copy.access = entry.access;
  }

  /** Hands over about `count` keys, or fewer long ones, and frees them. */
  take(count: number, visit: (entry: Entry) => void): void {
    const { cursor, entries } = this.keyspace.scan(this.cursor, count);
    let budget = PIECE_BYTES;
    for (const entry of entries) {
      if (budget <= 0) return;
      budget -= entry.usedBytes;
      visit(entry);
      entry.remove();
    }
    this.cursor = cursor;
  }

  release(): void {
    const { keyspace } = this;
    keyspace.account.join(undefined);
    keyspace.store.garbage.add(keyspace, 0);
  }
}
