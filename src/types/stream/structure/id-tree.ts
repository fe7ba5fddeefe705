import { compareIds, idAfter, type StreamId } from '../../../core/arguments/stream-id.ts';
import { invariant } from '../../../core/store/invariant.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { IdTreeOwner } from './frozen-trees.ts';
import { IdLeaf, IdTreePosition, LEAF_RECORDS } from './id-leaf.ts';
import { ID_BYTES } from './stored-id.ts';

const BRANCH_CHILDREN = 32;
/** About what a node takes on the JavaScript heap, with its share of its parent. */
const NODE_HEAP_BYTES = 144;

type IdTreeNode = IdLeaf | Branch;

class Branch {
  readonly children: IdTreeNode[];
  /** Every ID under `children[n]` is below `borders[n]`, and none under the next child is. */
  readonly borders: StreamId[];

  constructor(children: IdTreeNode[], borders: StreamId[]) {
    this.children = children;
    this.borders = borders;
  }

  indexOf(id: StreamId): number {
    const { borders } = this;
    let low = 0;
    let high = borders.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compareIds(borders[middle], id) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

interface Split {
  readonly border: StreamId;
  readonly upper: IdTreeNode;
}

/**
 * An ordered map from stream IDs to payloads of one fixed size. It does the job of Redis's radix tree: a stream has one
 * for its chunks, and each consumer group and consumer has one for its pending entries.
 *
 * Layout: a B+ tree. A leaf holds up to 64 (ID, payload) records in one block of the arena, and is linked to its
 * neighbours. A branch is a JavaScript object with up to 32 children and the IDs that separate them.
 *
 * Invariants:
 * - IDs are unique, and ascend within each leaf and from leaf to leaf.
 * - Only the root may be empty. Nodes are dropped when they are empty and never merged, because IDs mostly leave in the
 *   order in which they came, and a sparse leaf shrinks its block.
 * - `beforeChanging` is called before a leaf is changed, so that a frozen image can keep its old state.
 */
export class IdTree {
  size = 0;
  nodeCount = 0;
  firstLeaf: IdLeaf;
  private readonly owner: IdTreeOwner;
  private readonly refersToChunks: boolean;
  private epoch: number;
  private root: IdTreeNode;

  private lastLeaf: IdLeaf;
  /** Counts the insertions and removals, each of which invalidates all positions. */
  private revision = 0;

  constructor(owner: IdTreeOwner, payloadBytes: number, refersToChunks = false) {
    const leaf = new IdLeaf(owner.account, ID_BYTES + payloadBytes, 1);
    leaf.epoch = owner.epoch;
    this.epoch = owner.epoch;
    this.owner = owner;
    this.refersToChunks = refersToChunks;
    this.root = leaf;
    this.firstLeaf = leaf;
    this.lastLeaf = leaf;
    this.countNodes(1);
  }

  get first(): IdTreePosition | undefined {
    return IdTreePosition.near(this.firstLeaf, 0);
  }

  get last(): IdTreePosition | undefined {
    return IdTreePosition.near(this.lastLeaf, this.lastLeaf.count - 1);
  }

  find(id: StreamId): IdTreePosition | undefined {
    const leaf = this.leafOf(id);
    const index = leaf.rankOf(id);
    return leaf.holdsAt(index, id) ? new IdTreePosition(leaf, index) : undefined;
  }

  atOrAfter(id: StreamId): IdTreePosition | undefined {
    const leaf = this.leafOf(id);
    return IdTreePosition.near(leaf, leaf.rankOf(id));
  }

  atOrBefore(id: StreamId): IdTreePosition | undefined {
    const leaf = this.leafOf(id);
    const index = leaf.rankOf(id);
    return IdTreePosition.near(leaf, leaf.holdsAt(index, id) ? index : index - 1);
  }

  /** The records from `start` on. The tree may be changed between two steps. */
  *walk(start: StreamId): Generator<IdTreePosition, void> {
    let place = this.atOrAfter(start);
    while (place !== undefined) {
      const { revision } = this;
      const { id } = place;
      yield place;
      if (revision === this.revision) {
        place = place.neighbour(1);
      } else {
        const after = idAfter(id);
        place = after && this.atOrAfter(after);
      }
    }
  }

  /** Adds an ID that is not in the tree. The caller must write the payload. */
  insert(id: StreamId): IdTreePosition {
    let leaf = this.leafOf(id);
    this.beforeChanging(leaf);
    if (leaf.count === LEAF_RECORDS) {
      const split = this.splitUnder(this.root, id);
      if (split !== undefined) {
        this.root = new Branch([this.root, split.upper], [split.border]);
        this.countNodes(1);
      }
      leaf = this.leafOf(id);
    }
    const index = leaf.rankOf(id);
    leaf.insertAt(index, id);
    this.size++;
    this.revision++;
    return new IdTreePosition(leaf, index);
  }

  remove({ leaf, index }: IdTreePosition): void {
    this.beforeChanging(leaf);
    this.size--;
    this.revision++;
    if (leaf.count > 1 || leaf === this.root) {
      leaf.removeAt(index);
      return;
    }
    if (leaf.previous !== undefined) this.beforeChanging(leaf.previous);
    this.dropUnder(this.root, leaf.idAt(index));
    while (this.root instanceof Branch && this.root.children.length === 1) {
      this.root = this.root.children[0];
      this.countNodes(-1);
    }
  }

  /** Moves the leaves out of draining pages, and shows `visit` their records. */
  *compact(visit?: (place: IdTreePosition) => void): SlicedWork {
    for (const leaf of this.leaves()) {
      if (visit !== undefined) visitPlaces(leaf, visit);
      leaf.compact();
      yield;
    }
  }

  /** Frees the tree, and passes each record to `visit` first. */
  *freeInSlices(visit?: (place: IdTreePosition) => void): SlicedWork {
    for (const leaf of this.leaves()) {
      this.beforeChanging(leaf);
      if (visit !== undefined) visitPlaces(leaf, visit);
      leaf.free();
      yield;
    }
    this.countNodes(-this.nodeCount);
  }

  /** Whoever writes to a payload, or to a chunk that it refers to, calls this first. */
  beforeChanging(leaf: IdLeaf): void {
    const { frozen, epoch } = this.owner;
    if (frozen === undefined || leaf.epoch === epoch) return;
    if (this.epoch !== epoch) frozen.keepStart(this);
    frozen.keepLeaf(leaf, this.refersToChunks);
    this.epoch = epoch;
    leaf.epoch = epoch;
  }

  private *leaves(): Generator<IdLeaf, void> {
    for (let leaf: IdLeaf | undefined = this.firstLeaf; leaf !== undefined; leaf = leaf.next) yield leaf;
  }

  private leafOf(id: StreamId): IdLeaf {
    let node = this.root;
    while (node instanceof Branch) node = node.children[node.indexOf(id)];
    return node;
  }

  /** Makes room in the leaf that `id` belongs in. Returns the new sibling of `node`, if it had to split too. */
  private splitUnder(node: IdTreeNode, id: StreamId): Split | undefined {
    if (node instanceof IdLeaf) return this.splitLeaf(node, id);
    const { children, borders } = node;
    const index = node.indexOf(id);
    const split = this.splitUnder(children[index], id);
    if (split === undefined) return undefined;
    children.splice(index + 1, 0, split.upper);
    borders.splice(index, 0, split.border);
    if (children.length <= BRANCH_CHILDREN) return undefined;
    const half = BRANCH_CHILDREN / 2;
    const [border, ...upperBorders] = borders.splice(half - 1);
    this.countNodes(1);
    return { border, upper: new Branch(children.splice(half), upperBorders) };
  }

  private splitLeaf(leaf: IdLeaf, id: StreamId): Split {
    invariant(leaf.count === LEAF_RECORDS, 'only a full leaf is split');
    // IDs mostly come in order, and halving would leave every leaf half empty.
    const isAppending = leaf === this.lastLeaf && leaf.rankOf(id) === leaf.count;
    const upper = leaf.splitAt(isAppending ? leaf.count : leaf.count / 2);
    upper.epoch = this.owner.epoch;
    if (leaf === this.lastLeaf) this.lastLeaf = upper;
    this.countNodes(1);
    return { border: isAppending ? id : upper.idAt(0), upper };
  }

  /** Drops the leaf that `id` belongs in. Returns whether `node` went with it. */
  private dropUnder(node: IdTreeNode, id: StreamId): boolean {
    if (node instanceof IdLeaf) {
      if (node === this.firstLeaf) this.firstLeaf = node.next ?? node;
      if (node === this.lastLeaf) this.lastLeaf = node.previous ?? node;
      node.free();
    } else {
      const index = node.indexOf(id);
      if (!this.dropUnder(node.children[index], id)) return false;
      node.children.splice(index, 1);
      node.borders.splice(Math.max(index - 1, 0), 1);
      if (node.children.length > 0) return false;
    }
    this.countNodes(-1);
    return true;
  }

  private countNodes(change: number): void {
    this.nodeCount += change;
    this.owner.account.charge(change * NODE_HEAP_BYTES);
  }
}

function visitPlaces(leaf: IdLeaf, visit: (place: IdTreePosition) => void): void {
  for (let index = 0; index < leaf.count; index++) visit(new IdTreePosition(leaf, index));
}
