import { createHash } from 'node:crypto';
import { ModuleValue } from '../../features/modules/module-value.ts';
import { NEVER } from '../../types/hash/structure/fields.ts';
import { Hash } from '../../types/hash/structure/hash.ts';
import { blocksIn, rangeOf } from '../../types/list/structure/list.ts';
import { forEachMember } from '../../types/set/structure/set.ts';
import { sortedSetOf } from '../../types/sorted-set/structure/forms.ts';
import { streamOf } from '../../types/stream/structure/packed-stream.ts';
import type { Stream } from '../../types/stream/structure/stream.ts';
import { LEAST_ID } from '../arguments/stream-id.ts';
import { Buffer } from '../bytes/buffer.ts';
import { Bytes } from '../bytes/bytes.ts';
import type { Database } from '../engine/keyspace/database.ts';
import { formatShortest } from '../numbers/double.ts';
import type { Entry } from '../store/entry.ts';
import { ValueType } from '../store/entry-tags.ts';

const SHA1_BYTES = 20;
/** Redis numbers the other types as we do. */
const REDIS_TYPES: Partial<Record<ValueType, number>> = { [ValueType.Module]: 5, [ValueType.Stream]: 6 };
const KEY_EXPIRES = Bytes.from('!!expire!!');
const FIELD_EXPIRES = Bytes.from('!!hexpire!!');

/** The fingerprint of data that Redis computes. It does not depend on encodings or on the times of expiries. */
class Digest {
  private state: Buffer = Buffer.alloc(SHA1_BYTES);

  get bytes(): Bytes {
    return Bytes.of(this.state);
  }

  get hex(): string {
    return this.state.toString('hex');
  }

  /** The order of these calls does not matter. */
  add(bytes: Bytes): this {
    const hash = sha1(bytes.toBuffer());
    for (let index = 0; index < SHA1_BYTES; index++) this.state[index] ^= hash[index];
    return this;
  }

  /** The order of these calls matters. */
  append(bytes: Bytes): this {
    this.state = sha1(this.add(bytes).state);
    return this;
  }

  appendNumber(value: number): this {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(value);
    return this.append(Bytes.of(bytes));
  }
}

/** The databases must be in order. */
export function digestOfDatabases(databases: readonly Database[]): string {
  const digest = new Digest();
  for (const { id, keyspace } of databases) {
    if (keyspace.size === 0) continue;
    digest.appendNumber(id);
    keyspace.forEach((entry) => {
      digest.add(withValue(new Digest().append(entry.key), entry).bytes);
    });
  }
  return digest.hex;
}

export function digestOfValue(entry: Entry | undefined): string {
  return (entry === undefined ? new Digest() : withValue(new Digest(), entry)).hex;
}

function withValue(digest: Digest, entry: Entry): Digest {
  const { type } = entry;
  digest.appendNumber(REDIS_TYPES[type] ?? type);
  if (type === ValueType.String) digest.append(entry.value);
  else if (type === ValueType.List) appendList(digest, entry);
  else if (type === ValueType.Set) forEachMember(entry, (member) => digest.add(member));
  else if (type === ValueType.SortedSet) addSortedSet(digest, entry);
  else if (type === ValueType.Hash) addHash(digest, new Hash(entry));
  else if (type === ValueType.Stream) appendStream(digest, streamOf(entry));
  else if (entry.object instanceof ModuleValue) appendModuleValue(digest, entry.object);
  return entry.expiresAt === undefined ? digest : digest.add(KEY_EXPIRES);
}

function appendList(digest: Digest, entry: Entry): void {
  for (const run of blocksIn(entry)) for (const element of rangeOf(run, 0, run.length)) digest.append(element);
}

function addSortedSet(digest: Digest, entry: Entry): void {
  const set = sortedSetOf(entry);
  set.forEach(0, set.size, (member, score) => {
    digest.add(new Digest().append(member).append(Bytes.from(formatShortest(score))).bytes);
  });
}

function addHash(digest: Digest, hash: Hash): void {
  hash.forEach((field, value, expiresAt) => {
    const pair = new Digest().append(field).append(value);
    if (expiresAt !== NEVER) pair.add(FIELD_EXPIRES);
    digest.add(pair.bytes);
  });
}

function appendStream(digest: Digest, { entries }: Stream): void {
  const cursor = entries.from(LEAST_ID);
  for (let id = cursor.next(); id !== undefined; id = cursor.next()) {
    digest.append(Bytes.from(`${id.ms}.${id.seq}`));
    for (const word of cursor.fields) digest.append(word);
  }
}

function appendModuleValue(digest: Digest, value: ModuleValue): void {
  for (const field of [value.type.name, ...value.save()])
    digest.append(field instanceof Bytes ? field : Bytes.from(String(field)));
}

function sha1(bytes: Buffer): Buffer {
  return createHash('sha1').update(bytes).digest();
}
