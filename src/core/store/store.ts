import { Buffer } from '../bytes/buffer.ts';
import { withWords } from '../bytes/word-buffer.ts';
import { Hook } from '../events/hook.ts';
import { MemoryAccount } from './arena/memory-account.ts';
import { Garbage } from './garbage.ts';
import { HeapGuard } from './heap/heap-guard.ts';
import type { StoredObject } from './memory-owner.ts';
import { MemoryPool } from './memory-pool.ts';
import type { Random } from './random.ts';

/** Redis frees a value of this many pieces at once, even when asked to be lazy. */
export const MOST_EAGER_PIECES = 64;

/** With less than this held outside the arena, the data cannot be what fills the heap, so writes are not refused. */
const LEAST_INDEX_BYTES_TO_REFUSE = 1024 * 1024;

/** What all of one server's keyspaces and collections share. */
export class Store extends MemoryPool {
  readonly garbage: Garbage = new Garbage(this);
  /** What a running snapshot keeps of old values. Like the pages that a fork copies, it does not count as used. */
  readonly copyOnWrite: MemoryAccount;
  /** Room to print two 64-bit integers, for as long as one command runs and its reply is encoded. */
  readonly digits: Buffer = withWords(Buffer.allocUnsafeSlow(48));
  /** Set by DEBUG QUICKLIST-PACKED-THRESHOLD. Zero is the default. */
  quicklistPackedThreshold = 0;
  /** `lazyfree-lazy-server-del`: whether a value that a command displaces is freed lazily. */
  displacesLazily = false;
  /** Whether keyspaces made from now on can list their keys by hash slot, as a cluster needs. */
  indexesSlots = false;
  /**
   * Is emitted by `reclaim`, with the bytes of pages added since the last time. A subscriber may free and move blocks.
   */
  readonly grew: Hook<[bytes: number]> = new Hook();
  private readonly objectsByHandle: (StoredObject | undefined)[] = [];
  private readonly unusedHandles: number[] = [];

  constructor(random: Random, poisons = false, heap: HeapGuard = new HeapGuard()) {
    super(random, poisons, heap);
    this.copyOnWrite = new MemoryAccount(this);
  }

  get usedBytes(): number {
    return this.arena.usedBytes + this.indexBytes - this.garbage.bytes - this.copyOnWrite.bytes;
  }

  /** Whether Node's heap is too full for more data. Any write may turn a packed value into objects. */
  get isHeapFull(): boolean {
    return this.heap.isFull && this.indexBytes >= LEAST_INDEX_BYTES_TO_REFUSE && !this.heap.canKeep(0);
  }

  /** Makes released blocks reusable. Call it when no view into the store and no `Entry` is alive. */
  reclaim(): void {
    const { arena } = this;
    arena.reclaim();
    const { addedBytes } = arena;
    if (addedBytes === 0) return;
    arena.addedBytes = 0;
    this.grew.emit(addedBytes);
  }

  /** Objects may come and go meanwhile. */
  *objects(): Generator<StoredObject, void> {
    for (const object of this.objectsByHandle) if (object !== undefined) yield object;
  }

  /** Returns the number by which a block can refer to the object. */
  register(object: StoredObject): number {
    const handle = this.unusedHandles.pop() ?? this.objectsByHandle.length;
    this.objectsByHandle[handle] = object;
    return handle;
  }

  objectAt(handle: number): StoredObject {
    const object = this.objectsByHandle[handle];
    if (object === undefined) throw new Error(`No stored object has the handle ${handle}`);
    return object;
  }

  /** The caller must free the object. */
  unregister(handle: number): StoredObject {
    const object = this.objectAt(handle);
    object.account.join(undefined);
    this.objectsByHandle[handle] = undefined;
    this.unusedHandles.push(handle);
    return object;
  }

  /**
   * Frees an object. A large one is always freed in the background, and `isLazy` decides only whether the statistics
   * count it.
   */
  discardObject(handle: number, isLazy: boolean = this.displacesLazily): void {
    const object = this.unregister(handle);
    this.garbage.add(object, isLazy && object.pieceCount > MOST_EAGER_PIECES ? 1 : 0);
  }
}
