import { MemoryAccount } from './arena/memory-account.ts';
import type { MemoryPool } from './memory-pool.ts';
import { finish, type SlicedWork } from './sliced-work.ts';
import type { HashTable } from './table/hash-table.ts';

/** A keyspace or a large value: it may have millions of blocks, so it frees and moves them in steps. */
export abstract class MemoryOwner {
  readonly account: MemoryAccount;
  /** True once it has been given up, even if its blocks are not released yet. */
  isDead = false;

  /** `heapBytes` is what its own objects take on the JavaScript heap. */
  constructor(pool: MemoryPool, heapBytes: number, account: MemoryAccount = new MemoryAccount(pool)) {
    this.account = account;
    this.account.charge(heapBytes);
  }

  /** Gives back all of its memory at once. */
  free(): void {
    finish(this.freeInSlices());
  }

  *freeInSlices(): SlicedWork {
    this.isDead = true;
    yield* this.releaseBlocks();
    this.account.close();
  }

  /**
   * Moves its blocks out of the pages that are draining. If it changes between two steps, some blocks may be missed.
   */
  abstract compact(): SlicedWork;

  protected abstract releaseBlocks(): SlicedWork;
}

/**
 * A value that is too large or too structured for one block. Its elements should still be in the arena. Through this
 * class the store copies (`clone`), measures (`account`), defragments (`compact`) and frees a value of any type.
 */
export abstract class StoredObject extends MemoryOwner {
  /** How many allocations Redis would count in it, which decides whether freeing it is reported as lazy. */
  abstract readonly pieceCount: number;

  /** The table that finds its elements, if one does. */
  get hashTable(): HashTable | undefined {
    return undefined;
  }

  /** The oldest RDB version that holds all of it, or zero if any does. A save asks each object, so it visits no key. */
  get neededRdbVersion(): number {
    return 0;
  }

  /** An independent copy, for COPY. */
  abstract clone(): StoredObject;
}
