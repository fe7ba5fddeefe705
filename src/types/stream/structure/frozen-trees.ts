import { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import type { BlockPin, Ref } from '../../../core/store/arena/page.ts';
import type { Store } from '../../../core/store/store.ts';
import { type IdLeaf, IdTreePosition } from './id-leaf.ts';

/** What the trees of one stream share. */
export interface IdTreeOwner {
  readonly account: MemoryAccount;
  /**
   * How often the stream has been frozen. A tree or leaf with this epoch is new, or its old state has been kept
   * already.
   */
  readonly epoch: number;
  readonly frozen: FrozenTrees | undefined;
}

/** As much of an `IdTree` as a walk over its leaves needs. */
export interface LeafList {
  readonly firstLeaf: IdLeaf;
  readonly size: number;
}

interface KeptLeaf {
  readonly copy: IdLeaf;
  readonly next: IdLeaf | undefined;
}

/**
 * The trees of a stream as they were when it was frozen. A leaf is copied just before its first change, and the
 * others are read where they are. The chunks that a copied leaf refers to are pinned.
 */
export class FrozenTrees implements BlockPin {
  private readonly account: MemoryAccount;
  private readonly starts = new Map<LeafList, LeafList>();
  private readonly leaves = new Map<IdLeaf, KeptLeaf>();
  private readonly pinnedChunks: Ref[] = [];

  constructor(store: Store) {
    this.account = new MemoryAccount(store);
    this.account.join(store.copyOnWrite);
  }

  keepStart(tree: LeafList): void {
    this.starts.set(tree, { firstLeaf: tree.firstLeaf, size: tree.size });
  }

  keepLeaf(leaf: IdLeaf, refersToChunks: boolean): void {
    this.leaves.set(leaf, { copy: leaf.copy(this.account), next: leaf.next });
    if (!refersToChunks) return;
    for (let index = 0; index < leaf.count; index++) {
      const { view, payload } = new IdTreePosition(leaf, index);
      const ref = view.getInt32(payload, true);
      this.account.pool.arena.pin(ref, this);
      this.pinnedChunks.push(ref);
    }
  }

  sizeOf(tree: LeafList): number {
    return (this.starts.get(tree) ?? tree).size;
  }

  /** The tree may change between two places. */
  *walk(tree: LeafList): Generator<IdTreePosition, void> {
    let leaf: IdLeaf | undefined = (this.starts.get(tree) ?? tree).firstLeaf;
    while (leaf !== undefined) {
      const { count } = this.recordsOf(leaf);
      for (let index = 0; index < count; index++) yield new IdTreePosition(this.recordsOf(leaf), index);
      const link: KeptLeaf | IdLeaf = this.leaves.get(leaf) ?? leaf;
      leaf = link.next;
    }
  }

  beforeOverwrite(): void {
    throw new Error('A pinned chunk must move before it is edited');
  }

  release(): void {
    for (const ref of this.pinnedChunks.splice(0)) this.account.pool.arena.unpin(ref, this);
    for (const { copy } of this.leaves.values()) copy.free();
    this.leaves.clear();
    this.starts.clear();
  }

  private recordsOf(leaf: IdLeaf): IdLeaf {
    return this.leaves.get(leaf)?.copy ?? leaf;
  }
}
