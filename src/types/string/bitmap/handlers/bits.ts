import { Bytes } from '../../../../core/bytes/bytes.ts';
import { EventClass } from '../../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../../core/engine/commands/handler.ts';
import { StringForm } from '../../entry-tags.ts';
import { putString, readString } from '../../handlers/strings.ts';
import { bitAt, byteOf, flipBit } from '../bits.ts';
import { combineBits } from '../combine.ts';
import { checkBitOffset, editBitmap } from './bitmaps.ts';

export const getbit: Handler<'getbit'> = (context, { key, offset }) => {
  checkBitOffset(context, offset);
  return bitAt(readString(context.db, key) ?? Bytes.EMPTY, offset);
};

export const setbit: Handler<'setbit'> = (context, { key, offset, value }) => {
  const { db } = context;
  checkBitOffset(context, offset);
  const bit = value();
  const { entry, bitmap, hasGrown } = editBitmap(db, key, offset);
  const old = bitAt(bitmap, offset);
  if (old !== bit) {
    entry.beforeEditing(byteOf(offset), byteOf(offset) + 1);
    flipBit(bitmap, offset);
  }
  if (old !== bit || hasGrown) db.changed(key, EventClass.String, 'setbit');
  return old;
};

export const bitop: Handler<'bitop'> = ({ db }, { operation, destkey, keys }) => {
  const sources = keys.map((key) => readString(db, key) ?? Bytes.EMPTY);
  const result = combineBits(operation, sources);
  if (result.length === 0) {
    db.delete(destkey);
  } else {
    putString(db, destkey, result).form = StringForm.Raw;
    db.changed(destkey, EventClass.String, 'set');
  }
  return result.length;
};
