import { Bytes } from '../../bytes/bytes.ts';
import { Digest } from '../../data-types/digest.ts';
import type { Database } from '../../engine/keyspace/database.ts';
import type { Platform } from '../../platform/platform.ts';
import type { Entry } from '../../store/entry.ts';

const KEY_EXPIRES = Bytes.from('!!expire!!');

/** The databases must be in order of their numbers. */
export function digestOfDatabases(databases: readonly Database[], hash: Platform['hash']): string {
  const digest = new Digest(hash);
  for (const db of databases) {
    if (db.keyspace.size === 0) continue;
    digest.appendNumber(db.id);
    db.keyspace.forEach((entry) => {
      digest.add(withValue(digest.nested().append(entry.key), db, entry).bytes);
    });
  }
  return digest.hex;
}

export function digestOfValue(db: Database, entry: Entry | undefined, hash: Platform['hash']): string {
  const digest = new Digest(hash);
  return (entry === undefined ? digest : withValue(digest, db, entry)).hex;
}

function withValue(digest: Digest, { dataTypes }: Database, entry: Entry): Digest {
  const codec = dataTypes.codecOf(entry);
  codec.digest(digest.appendNumber(codec.digestNumber), entry);
  return entry.expiresAt === undefined ? digest : digest.add(KEY_EXPIRES);
}
