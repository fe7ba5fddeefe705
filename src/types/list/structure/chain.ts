import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import type { Chunk } from './chunk.ts';
import type { FrozenList } from './frozen-list.ts';
import type { Side } from './sequence.ts';

/** The chunks of a deque, doubly linked. It owns them. */
export class Chain {
  readonly account: MemoryAccount;
  size = 0;
  first: Chunk | undefined = undefined;
  last: Chunk | undefined = undefined;
  frozen: FrozenList | undefined = undefined;
  /** How often the list has been frozen. */
  epoch = 0;

  constructor(account: MemoryAccount) {
    this.account = account;
  }

  outermost(side: Side): Chunk | undefined {
    return side === 'left' ? this.first : this.last;
  }

  /** `left` and `right` are neighbours; undefined stands for an end of the chain. */
  link(left: Chunk | undefined, chunk: Chunk, right: Chunk | undefined): void {
    this.connect(left, chunk);
    this.connect(chunk, right);
    this.size++;
  }

  append(chunk: Chunk): void {
    this.link(this.last, chunk, undefined);
  }

  /** The chunk keeps its own links, so that a walk can go on from it. */
  remove(chunk: Chunk): void {
    this.connect(chunk.left, chunk.right);
    this.size--;
    this.frozen?.keepItems(chunk);
    chunk.free();
  }

  private connect(left: Chunk | undefined, right: Chunk | undefined): void {
    if (left !== undefined) this.frozen?.keepNeighbour(left);
    if (left === undefined) this.first = right;
    else left.right = right;
    if (right === undefined) this.last = left;
    else right.left = left;
  }
}

/** The next chunk on a walk that began at a side. */
export function inward(chunk: Chunk, from: Side): Chunk | undefined {
  return from === 'left' ? chunk.right : chunk.left;
}
