import { INVALID_BIT_OFFSET } from '../../../../core/arguments/bits.ts';
import type { Bytes } from '../../../../core/bytes/bytes.ts';
import type { Context } from '../../../../core/engine/commands/context.ts';
import type { Database } from '../../../../core/engine/keyspace/database.ts';
import type { Entry } from '../../../../core/store/entry.ts';
import { editString } from '../../edit-in-place.ts';
import { STRING_TYPE, StringForm } from '../../entry-tags.ts';
import { byteOf } from '../bits.ts';

export function checkBitOffset({ settings, client }: Context, offset: number): void {
  if (byteOf(offset) >= settings['proto-max-bulk-len'] && client.role !== 'primary') throw INVALID_BIT_OFFSET;
}

export interface EditedBitmap {
  /** Call its `beforeEditing` before each change to the bytes. */
  readonly entry: Entry;
  readonly bitmap: Bytes;
  readonly hasGrown: boolean;
}

/** The string under a key, created or padded to hold the bit `last`, to be changed in place. */
export function editBitmap(db: Database, key: Bytes, last: number): EditedBitmap {
  const length = byteOf(last) + 1;
  const existing = db.write(key, STRING_TYPE);
  const hasGrown = length > (existing?.length ?? 0);
  const entry = existing ?? putZeros(db, key, length);
  return { entry, bitmap: editString(entry, length), hasGrown };
}

function putZeros(db: Database, key: Bytes, length: number): Entry {
  const entry = db.put(key, STRING_TYPE, StringForm.Raw, length);
  entry.buffer.fill(0, entry.start, entry.start + length);
  return entry;
}
