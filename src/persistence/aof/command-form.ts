import type { Word } from '../../engine/effects.ts';
import type { Bytes } from '../../resp/bytes.ts';
import { formatDouble } from '../../resp/double.ts';
import { NEVER } from '../../store/hash/fields.ts';
import { Hash } from '../../store/hash/hash.ts';
import { finish, type Steps } from '../../store/steps.ts';
import { Stream } from '../../store/stream/stream.ts';
import { ValueType } from '../../store/value-type.ts';
import type { FileSink } from '../disk.ts';
import type { Payloads } from '../rdb/payloads.ts';
import type { SnapshotEncoder } from '../snapshot-job.ts';
import {
  type EntryFinder,
  eachFieldOfHash,
  eachMemberOfSet,
  eachMemberOfSortedSet,
  eachPieceOfString,
  eachRunOfList,
} from '../value-steps.ts';
import { CommandWriter } from './command-writer.ts';
import { writeStream } from './stream-commands.ts';

const ITEMS_PER_COMMAND = 64;

type AddItem = (...words: readonly Word[]) => void;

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
    entry: (db, entry) => finish(writeKey(writer, payloads, db, () => entry)),
    entryInSteps: (db, find) => writeKey(writer, payloads, db, find),
    end: () => writer.flush(),
  };
}

/** It pauses only between commands, where other keys may come in. */
function* writeKey(writer: CommandWriter, payloads: Payloads, db: number, find: EntryFinder): Steps {
  const entry = find();
  const { expiresAt } = entry;
  const key = entry.key.copy();
  writer.select(db);
  if (entry.type === ValueType.Module) {
    writer.command(['RESTORE', key, 0, payloads.ofValue(entry)]);
  } else {
    for (const _ of writeValue(writer, key, find)) {
      yield;
      writer.select(db);
    }
  }
  if (expiresAt !== undefined) writer.command(['PEXPIREAT', key, expiresAt]);
}

function writeValue(writer: CommandWriter, key: Bytes, find: EntryFinder): Steps {
  const entry = find();
  const { type } = entry;
  if (type === ValueType.String) {
    return eachPieceOfString(find, (piece, index) => writer.command([index === 0 ? 'SET' : 'APPEND', key, piece]));
  }
  if (type === ValueType.List) {
    return inBatches(writer, 'RPUSH', key, (add) =>
      eachRunOfList(entry, (elements) => {
        for (const element of elements) add(element);
      }),
    );
  }
  if (type === ValueType.Set) return inBatches(writer, 'SADD', key, (add) => eachMemberOfSet(entry, add));
  if (type === ValueType.SortedSet) {
    return inBatches(writer, 'ZADD', key, (add) =>
      eachMemberOfSortedSet(entry, (member, score) => add(formatDouble(score), member)),
    );
  }
  if (type === ValueType.Hash) return writeHash(writer, key, new Hash(entry));
  if (entry.object instanceof Stream) return writeStream(writer, key, entry.object);
  throw new Error(`A value of type ${type} cannot be written as commands`);
}

function* writeHash(writer: CommandWriter, key: Bytes, hash: Hash): Steps {
  yield* inBatches(writer, 'HMSET', key, (add) => eachFieldOfHash(hash, (field, value) => add(field, value)));
  if (hash.earliestExpiry === NEVER) return;
  yield* eachFieldOfHash(hash, (field, _, expiresAt) => {
    if (expiresAt !== NEVER) writer.command(['HPEXPIREAT', key, expiresAt, 'FIELDS', 1, field]);
  });
}

function* inBatches(writer: CommandWriter, name: string, key: Bytes, produce: (add: AddItem) => Steps): Steps {
  let words: Word[] = [name, key];
  let count = 0;
  const flush = (): void => {
    if (count > 0) writer.command(words);
    words = [name, key];
    count = 0;
  };
  const add: AddItem = (...item) => {
    words.push(...item);
    if (++count === ITEMS_PER_COMMAND) flush();
  };
  for (const _ of produce(add)) {
    // The items are views, which a pause would end.
    flush();
    yield;
  }
  flush();
}
