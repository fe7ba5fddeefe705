import { CommandWriter } from '../../../core/aof/command-writer.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { ValueCodec } from '../../../core/data-types/data-type.ts';
import type { Payloads } from '../../../core/data-types/payloads.ts';
import type { DataTypes } from '../../../core/data-types/registry.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import { finish } from '../../../core/store/sliced-work.ts';
import type { FileSink } from '../disk/disk.ts';
import type { KeyMetadata } from '../snapshot/frozen-key.ts';
import type { SnapshotEncoder } from '../snapshot/snapshot-job.ts';

export interface CommandFormParts {
  readonly dataTypes: DataTypes;
  readonly payloads: Payloads;
}

/** Writes a snapshot as the commands that would rebuild it. With `now`, it begins with a timestamp. */
export function encodeAsCommands(
  sink: FileSink,
  libraries: readonly Bytes[],
  { dataTypes, payloads }: CommandFormParts,
  now?: number,
): SnapshotEncoder {
  const writer = new CommandWriter(sink);
  if (now !== undefined) writer.stamp(now);
  for (const source of libraries) writer.command(['FUNCTION', 'LOAD', source]);

  function* writeKey(db: number, { key, expiresAt }: KeyMetadata, codec: ValueCodec, image: unknown): SlicedWork {
    writer.select(db);
    if (codec.rewrite === undefined) writer.command(['RESTORE', key, 0, payloads.ofImage(codec, image)]);
    else yield* codec.rewrite(writer, key, image);
    if (expiresAt !== undefined) writer.command(['PEXPIREAT', key, expiresAt]);
  }

  return {
    entry(db: number, entry: Entry): void {
      const codec = dataTypes.codecOf(entry);
      finish(writeKey(db, entry, codec, codec.imageOf(entry)));
    },
    frozenKey: (frozen) => writeKey(frozen.db, frozen, frozen.codec, frozen.image),
    end: () => writer.flush(),
  };
}
