import type { Bytes } from '../../../core/bytes/bytes.ts';
import { readElement } from '../../../core/store/element.ts';
import type { Frozen } from '../../../core/store/frozen/frozen-value.ts';
import { type LongBytes, PIECE_BYTES } from '../../../core/store/frozen/long-bytes.ts';
import type { PinnedBytes } from '../../../core/store/frozen/pinned-bytes.ts';
import type { ListImage } from '../../../core/store/frozen/value-image.ts';
import type { Steps } from '../../../core/store/steps.ts';
import { ValueType } from '../../../core/store/value-type.ts';
import type { Chain } from './chain.ts';
import type { Chunk } from './chunk.ts';
import { itemSize } from './item.ts';

/**
 * A frozen long list. A walk follows the chain of chunks from left to right. Before a chunk ahead of it gets another
 * neighbour or other items, the old ones are noted here, and the walk then takes those.
 *
 * A chunk is ahead of the walk while its `epoch` is older than its chain's. Freezing starts a new epoch, and both new
 * chunks and visited ones belong to that.
 */
export class FrozenList implements ListImage, Frozen {
  readonly type: typeof ValueType.List = ValueType.List;
  readonly chunkCount: number;
  private readonly chain: Chain;
  private readonly first: Chunk | undefined;
  private readonly oldNeighbours = new Map<Chunk, Chunk | undefined>();
  private readonly oldItems = new Map<Chunk, PinnedBytes>();

  constructor(chain: Chain) {
    this.chunkCount = chain.size;
    this.chain = chain;
    this.first = chain.first;
    chain.epoch++;
    chain.frozen = this;
  }

  /** Call it before a chunk's right neighbour changes. */
  keepNeighbour(chunk: Chunk): void {
    if (this.isAhead(chunk) && !this.oldNeighbours.has(chunk)) this.oldNeighbours.set(chunk, chunk.right);
  }

  /** Call it before a chunk's items change or are freed. */
  keepItems(chunk: Chunk): void {
    if (this.isAhead(chunk) && !this.oldItems.has(chunk)) this.oldItems.set(chunk, chunk.pinItems());
  }

  /** Makes one visit for each chunk. A chunk that is one long element goes to `visitLong`. */
  *walk(visit: (elements: Bytes[]) => void, visitLong: (element: LongBytes) => Steps): Steps {
    const { oldNeighbours, oldItems } = this;
    for (let chunk = this.first; chunk !== undefined; ) {
      const pinned = oldItems.get(chunk) ?? chunk.pinItems();
      const next: Chunk | undefined = oldNeighbours.has(chunk) ? oldNeighbours.get(chunk) : chunk.right;
      // It is listed while it is written, so that `release` finds it.
      oldItems.set(chunk, pinned);
      chunk.epoch = this.chain.epoch;
      const items = pinned.whole();
      const elements = elementsIn(items);
      const [{ start, end, length }] = elements;
      if (length > PIECE_BYTES) yield* visitLong(pinned.slice(start - items.start, end - items.start));
      else visit(elements);
      pinned.release();
      oldItems.delete(chunk);
      oldNeighbours.delete(chunk);
      chunk = next;
      yield;
    }
  }

  release(): void {
    this.chain.frozen = undefined;
    for (const pinned of this.oldItems.values()) pinned.release();
    this.oldItems.clear();
  }

  private isAhead(chunk: Chunk): boolean {
    return chunk.epoch !== this.chain.epoch;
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
