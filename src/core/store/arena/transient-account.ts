import { MemoryAccount } from './memory-account.ts';
import type { Ref } from './page.ts';

/** For a working copy that nobody frees. Its blocks are released at once, so like views they last until the next reclaim. */
export class TransientAccount extends MemoryAccount {
  override allocate(size: number): Ref {
    const { arena } = this.pool;
    const ref = arena.allocate(size);
    arena.release(ref);
    return ref;
  }

  override release(): void {
    // It was released when it was allocated.
  }

  override charge(): void {
    // It is gone before anyone counts.
  }
}
