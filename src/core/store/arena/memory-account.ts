import type { MemoryPool } from '../memory-pool.ts';
import type { Arena } from './arena.ts';
import type { IndexBuffers } from './index-buffer.ts';
import type { Page, Ref } from './page.ts';

/** Allocates for one keyspace or one large value, and so always knows its size. */
export class MemoryAccount {
  readonly pool: MemoryPool;
  /** Its own bytes, and those of the accounts that have joined it. */
  bytes = 0;
  indexBuffers: IndexBuffers | undefined = undefined;
  private readonly arena: Arena;
  private chargedBytes = 0;
  private parent: MemoryAccount | undefined = undefined;

  constructor(pool: MemoryPool) {
    this.pool = pool;
    this.arena = pool.arena;
  }

  pageOf(ref: Ref): Page {
    return this.arena.pageOf(ref);
  }

  allocate(size: number): Ref {
    const ref = this.arena.allocate(size);
    this.add(this.arena.pageOf(ref).blockSize);
    return ref;
  }

  release(ref: Ref): void {
    this.add(-this.arena.pageOf(ref).blockSize);
    this.arena.release(ref);
  }

  /** Counts memory beside the arena: typed arrays and JavaScript objects. A negative number gives some up. */
  charge(bytes: number): void {
    this.add(bytes);
    this.chargedBytes += bytes;
    this.pool.indexBytes += bytes;
    if (bytes < 0) this.pool.abandonedBytes -= bytes;
    else this.pool.heap.noteGrowth(bytes);
  }

  /** Gives up all that was charged. */
  close(): void {
    this.charge(-this.chargedBytes);
  }

  /** Makes a value's memory part of a keyspace's, or of none. */
  join(parent: MemoryAccount | undefined): void {
    if (this.parent !== undefined) this.parent.bytes -= this.bytes;
    if (parent !== undefined) parent.bytes += this.bytes;
    this.parent = parent;
  }

  isPartOf(other: MemoryAccount): boolean {
    return this.parent === other;
  }

  private add(bytes: number): void {
    this.bytes += bytes;
    if (this.parent !== undefined) this.parent.bytes += bytes;
  }
}
