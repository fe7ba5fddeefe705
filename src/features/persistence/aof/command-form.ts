import { CommandBatches } from '../../../core/aof/command-batches.ts';
import { CommandWriter } from '../../../core/aof/command-writer.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Payloads } from '../../../core/data-types/payloads.ts';
import { formatDouble } from '../../../core/numbers/double.ts';
import { ValueType } from '../../../core/store/entry-tags.ts';
import { liveImageOf } from '../../../core/store/frozen/live-image.ts';
import type { LongBytes } from '../../../core/store/frozen/long-bytes.ts';
import type { ListImage, TableImage, ValueImage } from '../../../core/store/frozen/value-image.ts';
import { finish, type SlicedWork } from '../../../core/store/sliced-work.ts';
import { NEVER } from '../../../types/hash/structure/fields.ts';
import { writeStream } from '../../../types/stream/codec/aof-commands.ts';
import type { FileSink } from '../disk/disk.ts';
import type { KeyFacts } from '../snapshot/frozen-key.ts';
import type { SnapshotEncoder } from '../snapshot/snapshot-job.ts';

/** Writes a snapshot as the commands that would make it. With `now`, it begins with that time. */
export function encodeAsCommands(
  sink: FileSink,
  libraries: readonly Bytes[],
  payloads: Payloads,
  now?: number,
): SnapshotEncoder {
  const writer = new CommandWriter(sink);
  if (now !== undefined) writer.stamp(now);
  for (const source of libraries) writer.command(['FUNCTION', 'LOAD', source]);
  return {
    entry: (db, entry) => finish(writeKey(writer, payloads, db, entry, liveImageOf(entry))),
    frozenKey: (frozen) => writeKey(writer, payloads, frozen.db, frozen, frozen.value),
    end: () => writer.flush(),
  };
}

function* writeKey(
  writer: CommandWriter,
  payloads: Payloads,
  db: number,
  { key, expiresAt }: KeyFacts,
  value: ValueImage,
): SlicedWork {
  writer.select(db);
  if (value.type === ValueType.String) yield* writeString(writer, key, value);
  else if (value.type === ValueType.List) yield* writeList(new CommandBatches(writer, 'RPUSH', key), value);
  else if (value.type === ValueType.Stream) yield* writeStream(writer, key, value);
  else if (value.type === ValueType.Module) writer.command(['RESTORE', key, 0, payloads.ofModuleValue(value)]);
  else if (value.type === ValueType.Hash) yield* writeHash(writer, key, value);
  else if (value.type === ValueType.Set) yield* writeSet(new CommandBatches(writer, 'SADD', key), value);
  else yield* writeSortedSet(new CommandBatches(writer, 'ZADD', key), value);
  if (expiresAt !== undefined) writer.command(['PEXPIREAT', key, expiresAt]);
}

function* writeString(writer: CommandWriter, key: Bytes, string: LongBytes): SlicedWork {
  if (string.length === 0) writer.command(['SET', key, '']);
  let name = 'SET';
  for (const piece of string.pieces()) {
    writer.command([name, key, piece]);
    name = 'APPEND';
    yield;
  }
}

function writeList(batches: CommandBatches, list: ListImage): SlicedWork {
  const visit = (elements: Bytes[]): void => {
    for (const element of elements) batches.add(element);
  };
  return batches.follow(list.walk(visit, (element) => batches.addLong(element)));
}

function writeSet(batches: CommandBatches, set: TableImage): SlicedWork {
  return batches.follow(
    set.walk(
      (member) => batches.add(member),
      (member) => batches.addLong(member),
    ),
  );
}

function writeSortedSet(batches: CommandBatches, set: TableImage): SlicedWork {
  return batches.follow(
    set.walk(
      (member, _, score) => batches.add(formatDouble(score), member),
      (member, _, score) => batches.addLong(formatDouble(score), member),
    ),
  );
}

function writeHash(writer: CommandWriter, key: Bytes, hash: TableImage): SlicedWork {
  const batches = new CommandBatches(writer, 'HMSET', key);
  return batches.follow(
    hash.walk(
      (field, value, expiresAt) => {
        batches.add(field, value);
        if (expiresAt !== NEVER) batches.addAfterwards(['HPEXPIREAT', key, expiresAt, 'FIELDS', 1, field]);
      },
      function* (field: LongBytes, value: LongBytes, expiresAt: number): SlicedWork {
        yield* batches.addLong(field, value);
        if (expiresAt !== NEVER) yield* writer.commandInSteps(['HPEXPIREAT', key, expiresAt, 'FIELDS', 1, field]);
      },
    ),
  );
}
