import { LEAST_ID, type StreamId } from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import type { MemoryAccount } from '../../../core/store/arena/memory-account.ts';
import { type LongBytes, PIECE_BYTES } from '../../../core/store/frozen/long-bytes.ts';
import { PinnedBytes } from '../../../core/store/frozen/pinned-bytes.ts';
import type { FrozenImage } from '../../../core/store/frozen/value-image.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { Store } from '../../../core/store/store.ts';
import type { FrozenTrees } from './frozen-trees.ts';
import type { ConsumerGroup } from './group.ts';
import { GroupImage, type IdTreeReader, inFileOrder } from './group-image.ts';
import type { StreamChunk } from './stream-chunk.ts';
import { chunkAt, type StreamEntries } from './stream-entries.ts';

/** Gives a word of a chunk in a form that lasts across pauses. */
export type WordPinner = (word: Bytes) => LongBytes;

/** What an image needs of a `Stream`. */
interface ImagedStream {
  readonly store: Store;
  readonly account: MemoryAccount;
  readonly entries: StreamEntries;
  readonly lastId: StreamId;
  readonly maxDeletedId: StreamId;
  readonly entriesAdded: Int64;
  eachGroup(): Iterable<ConsumerGroup>;
  thaw(): void;
}

const LIVE_TREES: IdTreeReader = { sizeOf: (tree) => tree.size, walk: (tree) => tree.walk(LEAST_ID) };

/** A stream as it was when the image was made. Unless it is frozen, it must not change while it is read. */
export class StreamImage implements FrozenImage {
  readonly length: number;
  readonly firstId: StreamId;
  readonly lastId: StreamId;
  readonly maxDeletedId: StreamId;
  readonly entriesAdded: Int64;
  /** Of those that have an entry. */
  readonly chunkCount: number;
  readonly groups: readonly GroupImage[];
  private readonly stream: ImagedStream;
  private readonly frozen: FrozenTrees | undefined;
  private longChunk: PinnedBytes | undefined = undefined;

  constructor(stream: ImagedStream, frozen?: FrozenTrees) {
    const { entries } = stream;
    this.length = entries.length;
    this.firstId = entries.firstId ?? LEAST_ID;
    this.lastId = stream.lastId;
    this.maxDeletedId = stream.maxDeletedId;
    this.entriesAdded = stream.entriesAdded;
    this.chunkCount = entries.liveChunkCount;
    this.groups = inFileOrder(Array.from(stream.eachGroup(), (group) => new GroupImage(group, frozen ?? LIVE_TREES)));
    this.stream = stream;
    this.frozen = frozen;
  }

  /** Calls one of the two for each chunk that has an entry. After a pause, a long chunk needs `refresh`. */
  *walk(
    visit: (chunk: StreamChunk) => void,
    visitLong: (chunk: StreamChunk, pin: WordPinner) => SlicedWork,
  ): SlicedWork {
    const { account, entries, store } = this.stream;
    for (const place of (this.frozen ?? LIVE_TREES).walk(entries.chunks)) {
      const chunk = chunkAt(account, place);
      if (chunk.liveCount === 0) continue;
      if (chunk.filledBytes <= PIECE_BYTES) {
        visit(chunk);
      } else {
        const { block } = chunk;
        const pinned = new PinnedBytes(store, chunk.ref, block);
        this.longChunk = pinned;
        yield* visitLong(chunk, (word) => pinned.slice(word.start - block.start, word.end - block.start));
        this.unpinLongChunk();
      }
      yield;
    }
  }

  release(): void {
    this.unpinLongChunk();
    if (this.frozen !== undefined) this.stream.thaw();
  }

  private unpinLongChunk(): void {
    this.longChunk?.release();
    this.longChunk = undefined;
  }
}
