import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { STRING_TYPE, StringForm } from '../entry-tags.ts';

const TOO_LONG = new ReplyError('ERR string exceeds maximum allowed size (proto-max-bulk-len)');

export function readString(db: Database, key: Bytes): Bytes | undefined {
  return db.read(key, STRING_TYPE)?.value;
}

/** Stores a string in place of whatever the key holds. */
export function putString(db: Database, key: Bytes, value: Bytes, keepsExpiry = false): Entry {
  const entry = db.put(key, STRING_TYPE, StringForm.Whole, value.length, keepsExpiry);
  value.copyTo(entry.buffer, entry.start);
  return entry;
}

/** Commands from a primary are not checked, because the primary has applied its own limit. */
export function checkStringLength({ settings, client }: Context, length: number): void {
  if (length > settings['proto-max-bulk-len'] && client.role !== 'primary') throw TOO_LONG;
}
