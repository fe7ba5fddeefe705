import { NO_REF, type Ref } from '../../../core/store/arena/page.ts';
import { FrozenTable, type LiveTable } from '../../../core/store/frozen/frozen-table.ts';
import type { RankTree } from './rank-tree.ts';

/** A frozen sorted set. It is walked by rank, because members that come in order load much faster. */
export class FrozenSortedSet extends FrozenTable {
  private readonly tree: RankTree;
  /** How many members of the live set lie behind the walk. */
  private passed = 0;

  constructor(live: LiveTable, tree: RankTree) {
    super(live);
    this.tree = tree;
  }

  /** Call it once a member has its place, whether it is new or has a new score. */
  afterInsertion(score: number, record: Ref): void {
    if (this.tree.rankOf(score, record) < this.passed) this.passed++;
    else this.keep(this.live.table.keyOf(record), NO_REF);
  }

  /** Call it before a range of ranks leaves its place, also for a new score. */
  beforeRemoval(from: number, to: number): void {
    const { passed } = this;
    this.forEachRecord(Math.max(from, passed), to, (record) => this.keep(this.live.table.keyOf(record), record));
    this.passed -= Math.max(Math.min(to, passed) - from, 0);
  }

  protected advance(count: number, records: Ref[]): boolean {
    const { size } = this.live.table;
    const end = Math.min(this.passed + count, size);
    this.forEachRecord(this.passed, end, (record) => records.push(record));
    this.passed = end;
    return end < size;
  }

  private forEachRecord(from: number, to: number, visit: (record: Ref) => void): void {
    if (from >= to) return;
    this.tree.forEachLeafRange(from, to, (leaf, first, end) => {
      for (let slot = first; slot < end; slot++) visit(leaf.recordAt(slot));
    });
  }
}
