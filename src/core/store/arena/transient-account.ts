import { MemoryAccount } from './memory-account.ts';
import type { Ref } from './page.ts';

/**
 * An account for a temporary copy that nobody frees. Each block is released as soon as it is allocated, so it stays
 * usable only until the command ends.
 */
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
    // The copy is gone before memory is next measured.
  }
}
