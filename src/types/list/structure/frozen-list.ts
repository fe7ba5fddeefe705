import type { Bytes } from '../../../core/bytes/bytes.ts';
import { readElement } from '../../../core/store/element.ts';
import { type LongBytes, PIECE_BYTES } from '../../../core/store/frozen/long-bytes.ts';
import type { PinnedBytes } from '../../../core/store/frozen/pinned-bytes.ts';
import type { FrozenImage } from '../../../core/store/frozen/value-image.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import { itemSize } from './item.ts';
import type { ListImage } from './list-image.ts';
import type { QuicklistNodes } from './node-list.ts';
import type { QuicklistNode, QuicklistObserver } from './quicklist-node.ts';

/**
 * A frozen long list. A walk follows the nodes from left to right. Before a node ahead of it gets another
 * neighbour or other items, the old ones are noted here, and the walk then takes those.
 *
 * A node is ahead of the walk while its `epoch` is older than its list's. Freezing starts a new epoch, and both new
 * nodes and visited ones belong to that.
 */
export class FrozenList implements ListImage, FrozenImage, QuicklistObserver {
  readonly nodeCount: number;
  private readonly nodeList: QuicklistNodes;
  private readonly first: QuicklistNode | undefined;
  private readonly oldNeighbours = new Map<QuicklistNode, QuicklistNode | undefined>();
  private readonly oldItems = new Map<QuicklistNode, PinnedBytes>();

  constructor(nodeList: QuicklistNodes) {
    this.nodeCount = nodeList.size;
    this.nodeList = nodeList;
    this.first = nodeList.first;
    nodeList.epoch++;
    nodeList.frozen = this;
  }

  keepNeighbour(node: QuicklistNode): void {
    if (this.isAhead(node) && !this.oldNeighbours.has(node)) this.oldNeighbours.set(node, node.right);
  }

  keepItems(node: QuicklistNode): void {
    if (this.isAhead(node) && !this.oldItems.has(node)) this.oldItems.set(node, node.pinItems());
  }

  /** Makes one visit for each node. A node that is one long element goes to `visitLong`. */
  *walk(visit: (elements: Bytes[]) => void, visitLong: (element: LongBytes) => SlicedWork): SlicedWork {
    const { oldNeighbours, oldItems } = this;
    for (let node = this.first; node !== undefined; ) {
      const pinned = oldItems.get(node) ?? node.pinItems();
      const next: QuicklistNode | undefined = oldNeighbours.has(node) ? oldNeighbours.get(node) : node.right;
      // It is listed while it is written, so that `release` finds it.
      oldItems.set(node, pinned);
      node.epoch = this.nodeList.epoch;
      const items = pinned.whole();
      const elements = elementsIn(items);
      const [{ start, end, length }] = elements;
      if (length > PIECE_BYTES) yield* visitLong(pinned.slice(start - items.start, end - items.start));
      else visit(elements);
      pinned.release();
      oldItems.delete(node);
      oldNeighbours.delete(node);
      node = next;
      yield;
    }
  }

  release(): void {
    this.nodeList.frozen = undefined;
    for (const pinned of this.oldItems.values()) pinned.release();
    this.oldItems.clear();
  }

  private isAhead(node: QuicklistNode): boolean {
    return node.epoch !== this.nodeList.epoch;
  }
}

function elementsIn({ buffer, start, end }: Bytes): Bytes[] {
  const elements: Bytes[] = [];
  for (let offset = start; offset < end; ) {
    const element = readElement(buffer, offset);
    elements.push(element);
    offset += itemSize(element.length);
  }
  return elements;
}
