import type { Word } from '../../engine/effects.ts';
import type { Bytes } from '../../resp/bytes.ts';
import { formatDouble } from '../../resp/double.ts';
import type { Entry } from '../../store/entry.ts';
import { NEVER } from '../../store/hash/fields.ts';
import { Hash } from '../../store/hash/hash.ts';
import { rangeOf, runsIn } from '../../store/list/list.ts';
import { forEachMember } from '../../store/set/set.ts';
import { sortedSetOf } from '../../store/sorted-set/forms.ts';
import { Stream } from '../../store/stream/stream.ts';
import { ValueType } from '../../store/value-type.ts';
import type { FileSink } from '../files.ts';
import type { SnapshotEncoder } from '../snapshot-job.ts';
import { CommandWriter } from './command-writer.ts';
import { writeStream } from './stream-commands.ts';

const ITEMS_PER_COMMAND = 64;

type AddItem = (...words: readonly Word[]) => void;

/** Writes a snapshot as the commands that would make it. With `now`, it begins with that time. */
export function encodeAsCommands(sink: FileSink, libraries: readonly Bytes[], now?: number): SnapshotEncoder {
  const writer = new CommandWriter(sink);
  if (now !== undefined) writer.stamp(now);
  for (const source of libraries) writer.command(['FUNCTION', 'LOAD', source]);
  return {
    entry(db, entry) {
      const { key, expiresAt } = entry;
      writer.select(db);
      writeValue(writer, entry);
      if (expiresAt !== undefined) writer.command(['PEXPIREAT', key, expiresAt]);
    },
    end: () => writer.flush(),
  };
}

function writeValue(writer: CommandWriter, entry: Entry): void {
  const { key, type } = entry;
  if (type === ValueType.String) {
    writer.command(['SET', key, entry.value]);
  } else if (type === ValueType.List) {
    inBatches(writer, 'RPUSH', key, (add) => {
      for (const run of runsIn(entry)) for (const element of rangeOf(run, 0, run.length)) add(element);
    });
  } else if (type === ValueType.Set) {
    inBatches(writer, 'SADD', key, (add) => forEachMember(entry, (member) => add(member)));
  } else if (type === ValueType.SortedSet) {
    const set = sortedSetOf(entry);
    inBatches(writer, 'ZADD', key, (add) =>
      set.forEach(0, set.size, (member, score) => add(formatDouble(score), member)),
    );
  } else if (type === ValueType.Hash) {
    writeHash(writer, key, new Hash(entry));
  } else if (entry.object instanceof Stream) {
    writeStream(writer, key, entry.object);
  } else {
    throw new Error(`A value of type ${type} cannot be written as commands`);
  }
}

function writeHash(writer: CommandWriter, key: Bytes, hash: Hash): void {
  inBatches(writer, 'HMSET', key, (add) => hash.forEach((field, value) => void add(field, value)));
  if (hash.earliestExpiry === NEVER) return;
  hash.forEach((field, _, expiresAt) => {
    if (expiresAt !== NEVER) writer.command(['HPEXPIREAT', key, expiresAt, 'FIELDS', 1, field]);
  });
}

function inBatches(writer: CommandWriter, name: string, key: Bytes, produce: (add: AddItem) => void): void {
  let words: Word[] = [name, key];
  let count = 0;
  produce((...item) => {
    words.push(...item);
    if (++count % ITEMS_PER_COMMAND !== 0) return;
    writer.command(words);
    words = [name, key];
  });
  if (count % ITEMS_PER_COMMAND !== 0) writer.command(words);
}
