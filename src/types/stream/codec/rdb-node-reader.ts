import { compareIds, type StreamId } from '../../../core/arguments/stream-id.ts';
import { normaliseUint64, type Uint64 } from '../../../core/arguments/unsigned.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import { bad } from '../../../core/rdb/errors.ts';
import { type RdbInput, readBigEndianUint64 } from '../../../core/rdb/input.ts';
import { ListpackReader } from '../../../core/rdb/packed/listpack.ts';
import { ID_BYTES } from '../structure/stored-id.ts';
import type { Stream } from '../structure/stream.ts';
import { contentBytes, MAX_ENTRY_BYTES, type StreamNodeLimits } from '../structure/stream-entries.ts';
import type { StreamField } from '../structure/weight.ts';
import { StreamFlag } from './rdb-flags.ts';

// A node: its counts of live and deleted entries, the field names that entries may share, a zero, the entries.

// Chunks are cut where the nodes were, so that approximate trimming goes on as before.
const NEW_CHUNK: StreamNodeLimits = { 'stream-node-max-bytes': 0, 'stream-node-max-entries': 1 };
const SAME_CHUNK: StreamNodeLimits = { 'stream-node-max-bytes': 0, 'stream-node-max-entries': 0 };

/** One of the listpacks that hold a stream's entries. */
export class StreamNodeReader {
  private readonly input: RdbInput;
  private readonly base: StreamId;
  private readonly elements: ListpackReader;

  /** Does all the reading from `input`. */
  constructor(input: RdbInput) {
    const { buffer, start, length } = input.string();
    if (length !== ID_BYTES) bad('the key of a stream node is no ID');
    this.input = input;
    this.base = { ms: readBigEndianUint64(buffer, start), seq: readBigEndianUint64(buffer, start + 8) };
    this.elements = new ListpackReader(input.string());
  }

  appendTo(stream: Stream): void {
    const liveCount = this.count();
    const total = liveCount + this.count();
    const names = this.list(() => this.text());
    if (this.integer() !== 0) bad('the header of a stream node has no end');
    let added = 0;
    // Shared names let a small node stand for a great many bytes.
    let bytes = 0;
    for (let index = 0; index < total; index++) {
      const flags = this.count();
      const id = { ms: advanced(this.base.ms, this.integer()), seq: advanced(this.base.seq, this.integer()) };
      const fields = this.fields(flags & StreamFlag.SharesNames ? names : undefined);
      if (flags & StreamFlag.Deleted) continue;
      bytes += contentBytes(fields);
      if (bytes > MAX_ENTRY_BYTES) bad(`a stream node holds more than ${MAX_ENTRY_BYTES} bytes`);
      if (fields.length === 0) bad('a stream entry has no fields');
      if (compareIds(id, stream.lastId) <= 0) bad('the IDs of a stream do not ascend');
      stream.add(id, fields, added++ === 0 ? NEW_CHUNK : SAME_CHUNK);
    }
    if (added !== liveCount || this.elements.next() !== undefined) bad('a stream node miscounts its entries');
  }

  private fields(names: Bytes[] | undefined): StreamField[] {
    const fields =
      names?.map((field) => ({ field, value: this.text() })) ??
      this.list(() => ({ field: this.text(), value: this.text() }));
    const elementCount = names === undefined ? fields.length * 2 + 4 : fields.length + 3;
    return this.integer() === elementCount ? fields : bad('a stream entry miscounts its elements');
  }

  private list<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.count(); left > 0; left--) items.push(read());
    return items;
  }

  private text(): Bytes {
    return this.input.text(this.elements.next() ?? bad('a stream node is cut off'));
  }

  private integer(): Int64 {
    const element = this.elements.next() ?? bad('a stream node is cut off');
    return element instanceof Bytes ? bad('a stream node has text in place of a number') : element;
  }

  private count(): number {
    const count = Number(this.integer());
    return count < 0 ? bad('a stream node has a negative count') : count;
  }
}

/** It wraps around at 64 bits. */
function advanced(base: Uint64, distance: Int64): Uint64 {
  if (typeof base === 'number' && typeof distance === 'number') {
    const sum = base + distance;
    if (sum >= 0 && sum <= Number.MAX_SAFE_INTEGER) return sum;
  }
  return normaliseUint64(BigInt.asUintN(64, BigInt(base) + BigInt(distance)));
}
