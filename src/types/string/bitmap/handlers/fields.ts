import type { BitfieldArgs, BitfieldRest } from '../../../../../generated/bitmap/types.ts';
import { Bytes } from '../../../../core/bytes/bytes.ts';
import { EventClass } from '../../../../core/config/keyspace-events.ts';
import type { Context } from '../../../../core/engine/commands/context.ts';
import type { Handler } from '../../../../core/engine/commands/handler.ts';
import type { Database } from '../../../../core/engine/keyspace/database.ts';
import type { Int64 } from '../../../../core/numbers/integer.ts';
import { ReplyError } from '../../../../core/resp/reply.ts';
import { readString } from '../../handlers/strings.ts';
import { byteOf } from '../bits.ts';
import { type BitfieldOverflow, fitSum, fitValue, readField, writeField } from '../fields.ts';
import { checkBitOffset, editBitmap } from './bitmaps.ts';

type BitfieldOperation = BitfieldRest['operations'][number];
type Write = Extract<BitfieldOperation, { kind: 'set' | 'incrby' }>;

const ONLY_GET = new ReplyError('ERR BITFIELD_RO only supports the GET subcommand');

export const bitfield: Handler<'bitfield'> = (context, args) => {
  const operations = operationsOf(context, args);
  return (operations.some(isWrite) ? editFields : readFields)(context.db, args.key, operations);
};

export const bitfieldRo: Handler<'bitfield_ro'> = (context, args) => {
  const operations = operationsOf(context, args);
  if (operations.some(isWrite)) throw ONLY_GET;
  return readFields(context.db, args.key, operations);
};

function operationsOf(context: Context, { rest }: BitfieldArgs): readonly BitfieldOperation[] {
  return rest({ field: (field) => checkBitOffset(context, offsetOf(field)) }).operations;
}

function readFields(db: Database, key: Bytes, operations: readonly BitfieldOperation[]): Int64[] {
  const bitmap = readString(db, key) ?? Bytes.EMPTY;
  return operations
    .filter((operation) => operation.kind === 'get')
    .map(({ field }) => readField(bitmap, offsetOf(field), field.encoding));
}

function editFields(db: Database, key: Bytes, operations: readonly BitfieldOperation[]): (Int64 | null)[] {
  const end = operations
    .filter(isWrite)
    .reduce((most, { field }) => Math.max(most, offsetOf(field) + field.encoding.bits), 0);
  const { entry, bitmap, hasGrown } = editBitmap(db, key, end - 1);
  const replies: (Int64 | null)[] = [];
  let overflow: BitfieldOverflow = 'wrap';
  let changes = 0;
  for (const operation of operations) {
    if (operation.kind === 'overflow') {
      overflow = operation.value;
      continue;
    }
    const { field, kind } = operation;
    const old = readField(bitmap, offsetOf(field), field.encoding);
    const value = kind === 'get' ? old : valueAfter(operation, old, overflow);
    if (kind !== 'get' && value !== undefined && (hasGrown || value !== old)) {
      entry.beforeEditing(byteOf(offsetOf(field)), byteOf(offsetOf(field) + field.encoding.bits - 1) + 1);
      writeField(bitmap, offsetOf(field), field.encoding, value);
      changes++;
    }
    replies.push(value === undefined ? null : kind === 'set' ? old : value);
  }
  if (changes > 0) db.changed(key, EventClass.String, 'setbit', changes);
  // Redis pads the string even if every write fails, and does not propagate that. We do, so that replicas stay equal.
  else if (hasGrown) db.propagateAs(['SETBIT', key, end - 1, 0]);
  return replies;
}

function valueAfter(write: Write, old: Int64, overflow: BitfieldOverflow): Int64 | undefined {
  const { encoding } = write.field;
  return write.kind === 'set'
    ? fitValue(write.value, encoding, overflow)
    : fitSum(old, write.increment, encoding, overflow);
}

function isWrite(operation: BitfieldOperation): operation is Write {
  return operation.kind === 'set' || operation.kind === 'incrby';
}

function offsetOf({ encoding, offset }: Write['field']): number {
  return offset.isInFields ? offset.value * encoding.bits : offset.value;
}
