import { Bytes } from '../../../core/bytes/bytes.ts';
import { NO_REF, type Ref } from '../../../core/store/arena/page.ts';
import type { LiveTable } from '../../../core/store/frozen/frozen-table.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { Store } from '../../../core/store/store.ts';
import { TableObject } from '../../../core/store/table/table-object.ts';
import { FrozenSortedSet } from './frozen-sorted-set.ts';
import { RankTree, type RankTreeCapacities } from './rank-tree.ts';
import type { MemberVisitor, SortedSet } from './sorted-set.ts';

// A member's record: its length (4), its score (8), its bytes.
const SCORE = 4;
const MEMBER = 12;
const HEAP_BYTES = 630;
const PREFETCHED_MEMBERS = 16;
/** A smaller set stays in the processor's cache by itself. */
const FEWEST_FOR_PREFETCHING = 16_384;

/** A sorted set of any size: a table finds a member's record, and a tree keeps the records in order. */
export class LargeSortedSet extends TableObject implements SortedSet {
  private readonly tree: RankTree;
  private popsUntilPrefetch = 0;
  private frozen: FrozenSortedSet | undefined = undefined;

  constructor(store: Store, capacities?: RankTreeCapacities) {
    super(store, HEAP_BYTES, MEMBER);
    this.tree = new RankTree(this.account, this.table, capacities);
  }

  static copyOf(store: Store, source: SortedSet): LargeSortedSet {
    const copy = new LargeSortedSet(store);
    source.forEach(0, source.size, (member, score) => copy.set(member, score));
    return copy;
  }

  scoreOf(member: Bytes): number | undefined {
    const record = this.table.find(member, this.store.hasher.hash(member));
    return record === NO_REF ? undefined : this.scoreIn(record);
  }

  rankOf(member: Bytes): number | undefined {
    const record = this.table.find(member, this.store.hasher.hash(member));
    return record === NO_REF ? undefined : this.tree.rankOf(this.scoreIn(record), record);
  }

  countBelowScore(score: number, orEqual: boolean): number {
    return this.tree.countBelowScore(score, orEqual);
  }

  countBelowMember(member: Bytes, orEqual: boolean): number {
    return this.tree.countBelowKey(member, orEqual);
  }

  members(from: number, to: number): Bytes[] {
    const members = new Array<Bytes>(to - from);
    let filled = 0;
    this.tree.forEachLeafRange(from, to, (leaf, first, end) => {
      const { table } = this;
      const shift = filled - first;
      for (let slot = first; slot < end; slot++) members[slot + shift] = table.keyOf(leaf.recordAt(slot));
      filled = end + shift;
    });
    return members;
  }

  scores(from: number, to: number): number[] {
    const scores = new Array<number>(to - from);
    let index = 0;
    this.tree.forEachLeafRange(from, to, (leaf, first, end) => {
      for (let slot = first; slot < end; slot++) scores[index++] = leaf.scoreAt(slot);
    });
    return scores;
  }

  forEach(from: number, to: number, visit: MemberVisitor): void {
    this.tree.forEachLeafRange(from, to, (leaf, first, end) => {
      for (let slot = first; slot < end; slot++) visit(this.table.keyOf(leaf.recordAt(slot)), leaf.scoreAt(slot));
    });
  }

  scan(cursor: number, count: number, visit: MemberVisitor): number {
    return this.table.scan(cursor, count, (record) => visit(this.table.keyOf(record), this.scoreIn(record)));
  }

  set(member: Bytes, score: number): number | undefined {
    const hash = this.store.hasher.hash(member);
    const existing = this.table.find(member, hash);
    if (existing === NO_REF) {
      const record = this.table.allocateRecord(member, 0);
      this.table.insert(hash, record);
      this.place(record, score);
      return undefined;
    }
    const previous = this.scoreIn(existing);
    if (previous !== score) {
      this.unplace(existing, previous);
      this.place(existing, score);
    }
    return previous;
  }

  delete(member: Bytes): boolean {
    const hash = this.store.hasher.hash(member);
    const record = this.table.find(member, hash);
    if (record === NO_REF) return false;
    this.unplace(record, this.scoreIn(record));
    this.discard(hash, record);
    return true;
  }

  deleteRange(from: number, to: number, visit?: MemberVisitor): void {
    if (this.size >= FEWEST_FOR_PREFETCHING) this.prefetchIfPopping(from, to);
    this.frozen?.beforeRemoval(from, to);
    this.tree.removeRange(from, to, (leaf, first, end) => {
      for (let slot = first; slot < end; slot++) {
        const record = leaf.recordAt(slot);
        const member = this.table.keyOf(record);
        visit?.(member, leaf.scoreAt(slot));
        this.discard(this.store.hasher.hash(member), record);
      }
    });
  }

  clone(): LargeSortedSet {
    return LargeSortedSet.copyOf(this.store, this);
  }

  freeze(): FrozenSortedSet {
    const live: LiveTable = {
      store: this.store,
      table: this.table,
      valueAt: () => Bytes.EMPTY,
      numberAt: (record) => this.scoreIn(record),
      onDetached: () => {
        this.frozen = undefined;
      },
    };
    this.frozen = new FrozenSortedSet(live, this.tree);
    return this.frozen;
  }

  *compact(): SlicedWork {
    yield* this.table.compact((from, to) => {
      this.tree.remove(this.scoreIn(to), from);
      this.tree.insert(this.scoreIn(to), to);
    });
    for (let rank = 0; rank < this.size; ) {
      rank += this.tree.compactPathTo(rank);
      yield;
    }
  }

  protected *releaseBlocks(): SlicedWork {
    yield* this.table.releaseRecords();
    yield* this.tree.releaseNodes();
  }

  /**
   * A client that pops from one end usually pops again. Prefetching the next members' table slots saves a cache miss
   * for each.
   */
  private prefetchIfPopping(from: number, to: number): void {
    if (from > 0 && to < this.size) return;
    this.popsUntilPrefetch -= to - from;
    if (this.popsUntilPrefetch >= 0) return;
    this.popsUntilPrefetch = PREFETCHED_MEMBERS - 1;
    const first = from === 0 ? 0 : this.size - PREFETCHED_MEMBERS;
    const hashes = new Int32Array(PREFETCHED_MEMBERS);
    let count = 0;
    for (const member of this.members(first, first + PREFETCHED_MEMBERS))
      hashes[count++] = this.store.hasher.hash(member);
    this.table.prefetch(hashes, count);
  }

  private scoreIn(record: Ref): number {
    const page = this.store.arena.pageOf(record);
    return page.view.getFloat64(page.offsetOf(record) + SCORE, true);
  }

  private place(record: Ref, score: number): void {
    const page = this.store.arena.pageOf(record);
    page.view.setFloat64(page.offsetOf(record) + SCORE, score, true);
    this.tree.insert(score, record);
    this.frozen?.afterInsertion(score, record);
  }

  private unplace(record: Ref, score: number): void {
    if (this.frozen !== undefined) {
      const rank = this.tree.rankOf(score, record);
      this.frozen.beforeRemoval(rank, rank + 1);
    }
    this.tree.remove(score, record);
  }

  private discard(hash: number, record: Ref): void {
    this.table.remove(hash, record);
    this.account.release(record);
  }
}
