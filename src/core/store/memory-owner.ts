import { MemoryAccount } from './arena/memory-account.ts';
import type { FrozenValue } from './frozen/frozen-value.ts';
import { finish, type SlicedWork } from './sliced-work.ts';
import type { Store } from './store.ts';
import type { HashTable } from './table/hash-table.ts';

/** A keyspace or a large value: it may have millions of blocks, so it frees and moves them in steps. */
export abstract class MemoryOwner {
  readonly account: MemoryAccount;
  /** From when it is given up, though its blocks may be released later. */
  isDead = false;

  /** `heapBytes` is what its own objects take on the JavaScript heap. */
  constructor(store: Store, heapBytes: number, account: MemoryAccount = new MemoryAccount(store)) {
    this.account = account;
    this.account.charge(heapBytes);
  }

  /** Gives back all of its memory at once. */
  free(): void {
    finish(this.dismantle());
  }

  *dismantle(): SlicedWork {
    this.isDead = true;
    yield* this.releaseBlocks();
    this.account.close();
  }

  /** Moves its blocks out of the pages that are draining. It may change between steps, and then some may stay. */
  abstract compact(): SlicedWork;

  protected abstract releaseBlocks(): SlicedWork;
}

/** A value too large or too structured for one block. It keeps its elements in the arena all the same. */
export abstract class StoredObject extends MemoryOwner {
  /** What OBJECT ENCODING reports. */
  abstract readonly encoding: string;
  /** How many allocations Redis would count in it, which decides whether freeing it is reported as lazy. */
  abstract readonly pieceCount: number;

  /** The table that finds its elements, if one does. */
  get hashTable(): HashTable | undefined {
    return undefined;
  }

  /** An independent copy, for COPY. */
  abstract clone(): StoredObject;

  /** A view of the value as it is now, for a snapshot. */
  abstract freeze(): FrozenValue;
}
