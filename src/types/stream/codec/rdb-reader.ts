import { compareIds, LEAST_ID, type StreamId } from '../../../core/arguments/stream-id.ts';
import { fitInt64, INT64_MAX } from '../../../core/numbers/integer.ts';
import { bad } from '../../../core/rdb/errors.ts';
import { RdbType } from '../../../core/rdb/format.ts';
import type { RdbInput, RdbReading } from '../../../core/rdb/input.ts';
import type { RdbValueReader } from '../../../core/rdb/value-reader.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { ConsumerGroup, StreamConsumer } from '../structure/group.ts';
import { packIfSmall } from '../structure/packed-stream.ts';
import { addedUpTo } from '../structure/progress.ts';
import { Stream } from '../structure/stream.ts';
import { StreamNodeReader } from './rdb-node-reader.ts';

/**
 * The name of a temporary consumer that holds a group's pending entries until their real consumers are read. No client
 * can use this name, because it is not a binary string.
 */
const UNCLAIMED = '\u0100';

/** The result is always true: unlike other collections, a stream may be empty. */
export function* loadStream({ input }: RdbValueReader, entry: Entry, rdbType: number): RdbReading<boolean> {
  const stream = new Stream(entry.store);
  entry.setObject(stream);
  const nodeCount = yield* input.once(() => input.count());
  yield* input.times(nodeCount, () => new StreamNodeReader(input).appendTo(stream));
  yield* input.once(() => readCounters(input, stream, rdbType, nodeCount));
  for (let left = yield* input.once(() => input.count()); left > 0; left--) {
    yield* readMembers(input, yield* input.once(() => readGroup(input, stream, rdbType)), rdbType);
  }
  packIfSmall(stream, entry);
  return true;
}

function readCounters(input: RdbInput, stream: Stream, rdbType: number, nodeCount: number): void {
  const isCounted = rdbType !== RdbType.Stream1;
  const length = input.count();
  const lastId = readId(input);
  // Skip the first ID, which the entries give again.
  if (isCounted) readId(input);
  const maxDeletedId = isCounted ? readId(input) : LEAST_ID;
  const entriesAdded = isCounted ? input.unsigned() : length;
  const found = stream.entries.length;
  if (length > 0 && nodeCount === 0) bad('a stream has a length but no nodes');
  if (compareIds(lastId, stream.lastId) < 0) bad('a stream has an entry beyond its last ID');
  if (entriesAdded < Math.min(length, found)) bad('a stream has more entries than were ever added');
  // Early versions of Redis saved wrong lengths after trimming, and later versions carry them along.
  if (length !== found) input.reportRepair(`a stream has ${found} entries but a stored length of ${length}`);
  stream.lastId = lastId;
  stream.maxDeletedId = maxDeletedId;
  stream.entriesAdded = entriesAdded < found ? found : (fitInt64(BigInt(entriesAdded)) ?? INT64_MAX);
}

function readGroup(input: RdbInput, stream: Stream, rdbType: number): ConsumerGroup {
  const name = input.string().toString();
  const lastDelivered = readId(input);
  const read = rdbType === RdbType.Stream1 ? addedUpTo(stream, lastDelivered) : input.unsigned();
  if (stream.group(name) !== undefined) bad('a stream has a group twice');
  return stream.addGroup(name, lastDelivered, read !== undefined && read <= INT64_MAX ? read : undefined);
}

/** Reads a group's pending entries, and then its consumers with the IDs that each holds. */
function* readMembers(input: RdbInput, group: ConsumerGroup, rdbType: number): RdbReading {
  const unclaimed = group.addConsumer(UNCLAIMED, 0);
  yield* input.times(yield* input.once(() => input.count()), () => {
    const id = readRawId(input);
    const deliveredAt = Number(input.int64());
    const deliveries = input.unsigned();
    if (group.findPending(id) !== undefined) bad('a group has a pending entry twice');
    group.setPending({ id, consumer: unclaimed, deliveredAt, deliveries });
  });
  for (let left = yield* input.once(() => input.count()); left > 0; left--) {
    const consumer = yield* input.once(() => readConsumer(input, group, rdbType));
    yield* input.times(yield* input.once(() => input.count()), () => {
      const pending = group.findPending(readRawId(input)) ?? bad('a consumer holds an entry that is not pending');
      if (pending.consumer !== unclaimed) bad('a pending entry is held twice');
      group.setPending({ ...pending, consumer });
    });
  }
  if (unclaimed.pending.size > 0) bad('a pending entry has no consumer');
  group.removeConsumer(unclaimed);
}

function readConsumer(input: RdbInput, group: ConsumerGroup, rdbType: number): StreamConsumer {
  const name = input.string().toString();
  const seenAt = Number(input.int64());
  const activeAt = rdbType === RdbType.Stream3 ? Number(input.int64()) : seenAt;
  if (group.consumer(name) !== undefined) bad('a group has a consumer twice');
  const consumer = group.addConsumer(name, seenAt);
  consumer.activeAt = activeAt === -1 ? undefined : activeAt;
  return consumer;
}

function readId(input: RdbInput): StreamId {
  return { ms: input.unsigned(), seq: input.unsigned() };
}

function readRawId(input: RdbInput): StreamId {
  return { ms: input.bigEndianUint64(), seq: input.bigEndianUint64() };
}
