import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import type { Store } from '../../../core/store/store.ts';
import type { ListSide } from './list-value.ts';
import type { QuicklistNode, QuicklistNodeOwner, QuicklistObserver } from './quicklist-node.ts';

/** The nodes of a quicklist, doubly linked. It owns them. */
export class QuicklistNodes implements QuicklistNodeOwner {
  readonly store: Store;
  readonly account: MemoryAccount;
  size = 0;
  first: QuicklistNode | undefined = undefined;
  last: QuicklistNode | undefined = undefined;
  frozen: QuicklistObserver | undefined = undefined;
  epoch = 0;

  constructor(store: Store, account: MemoryAccount) {
    this.store = store;
    this.account = account;
  }

  outermost(side: ListSide): QuicklistNode | undefined {
    return side === 'left' ? this.first : this.last;
  }

  /** `left` and `right` are neighbours; undefined stands for an end of the list. */
  link(left: QuicklistNode | undefined, node: QuicklistNode, right: QuicklistNode | undefined): void {
    this.connect(left, node);
    this.connect(node, right);
    this.size++;
  }

  append(node: QuicklistNode): void {
    this.link(this.last, node, undefined);
  }

  /** The node keeps its own links, so that a walk can go on from it. */
  remove(node: QuicklistNode): void {
    this.connect(node.left, node.right);
    this.size--;
    this.frozen?.keepItems(node);
    node.free();
  }

  private connect(left: QuicklistNode | undefined, right: QuicklistNode | undefined): void {
    if (left !== undefined) this.frozen?.keepNeighbour(left);
    if (left === undefined) this.first = right;
    else left.right = right;
    if (right === undefined) this.last = left;
    else right.left = left;
  }
}

/** The next node on a walk that began at a side. */
export function inward(node: QuicklistNode, from: ListSide): QuicklistNode | undefined {
  return from === 'left' ? node.right : node.left;
}
