import { Buffer } from '../../bytes/buffer.ts';
import { Bytes } from '../../bytes/bytes.ts';
import type { BlockPin, Page, Ref } from '../arena/page.ts';
import type { Store } from '../store.ts';
import { type LongBytes, PIECE_BYTES } from './long-bytes.ts';

/**
 * Keeps some bytes of a block as they are now, without copying them.
 *
 * The arena does not reuse a pinned block, even if its owner releases it, and `Arena.suits` makes the owner put a new
 * value elsewhere. An owner that edits bytes in place calls `Arena.beforeOverwrite` first, and only the pieces that it
 * touches are copied.
 */
export class PinnedBytes implements LongBytes, BlockPin {
  readonly length: number;
  private readonly store: Store;
  private readonly ref: Ref;
  private readonly page: Page;
  private readonly start: number;
  /** The old bytes of the pieces that were overwritten, by the piece's number. */
  private copies: Map<number, Bytes> | undefined = undefined;

  /** `bytes` is a view of the block `ref`. */
  constructor(store: Store, ref: Ref, bytes: Bytes) {
    this.length = bytes.length;
    this.store = store;
    this.ref = ref;
    this.page = store.arena.pageOf(ref);
    this.start = bytes.start;
    store.arena.pin(ref, this);
  }

  *pieces(from = 0, to: number = this.length): Generator<Bytes, void> {
    for (let at = from; at < to; ) {
      const index = Math.floor(at / PIECE_BYTES);
      const pieceStart = index * PIECE_BYTES;
      const end = Math.min(pieceStart + PIECE_BYTES, to);
      yield (this.copies?.get(index) ?? this.inBlock(index)).slice(at - pieceStart, end - pieceStart);
      at = end;
    }
  }

  slice(from: number, to: number): LongBytes {
    return { length: to - from, pieces: () => this.pieces(from, to) };
  }

  /** All of the bytes as one view, which lasts until the next pause. */
  whole(): Bytes {
    if (this.copies === undefined) return new Bytes(this.page.bytes, this.start, this.start + this.length);
    return Bytes.of(Buffer.concat(Array.from(this.pieces(), (piece) => piece.toBuffer())));
  }

  beforeOverwrite(start: number, end: number): void {
    const from = Math.max(start - this.start, 0);
    const to = Math.min(end - this.start, this.length);
    if (from >= to) return;
    this.copies ??= new Map();
    for (let index = Math.floor(from / PIECE_BYTES); index * PIECE_BYTES < to; index++) {
      if (this.copies.has(index)) continue;
      const copy = this.inBlock(index).copy();
      this.copies.set(index, copy);
      this.store.copyOnWrite.charge(copy.length);
    }
  }

  release(): void {
    for (const copy of this.copies?.values() ?? []) this.store.copyOnWrite.charge(-copy.length);
    this.copies = undefined;
    this.store.arena.unpin(this.ref, this);
  }

  private inBlock(index: number): Bytes {
    const from = index * PIECE_BYTES;
    return new Bytes(this.page.bytes, this.start + from, this.start + Math.min(from + PIECE_BYTES, this.length));
  }
}
