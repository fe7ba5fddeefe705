import { EventClass } from '../../config/keyspace-events.ts';
import { Bytes } from '../../resp/bytes.ts';
import { bitAt, byteOf, flipBit } from '../../store/bitmap/bits.ts';
import { combineBits } from '../../store/bitmap/combine.ts';
import { Form } from '../../store/value-type.ts';
import type { Handler } from '../handler.ts';
import { putString, readString } from '../string/strings.ts';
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
    putString(db, destkey, result).form = Form.Edited;
    db.changed(destkey, EventClass.String, 'set');
  }
  return result.length;
};
