import type { Bytes } from '../../../../core/bytes/bytes.ts';
import { EventClass } from '../../../../core/config/keyspace-events.ts';
import type { Context } from '../../../../core/engine/commands/context.ts';
import type { Handler } from '../../../../core/engine/commands/handler.ts';
import { OK } from '../../../../core/resp/reply.ts';
import { STRING_TYPE } from '../../entry-tags.ts';
import { estimateFromRanks } from '../estimate.ts';
import { REGISTERS } from '../layout.ts';
import { createHyperLogLog, editHyperLogLog, openHyperLogLog } from './hyperloglogs.ts';

export const pfadd: Handler<'pfadd'> = (context, { key, elements }) => {
  const { db } = context;
  const entry = db.write(key, STRING_TYPE);
  const counter = entry === undefined ? createHyperLogLog(context, key) : editHyperLogLog(context, entry);
  let changes = entry === undefined ? 1 : 0;
  for (const element of elements) if (counter.add(element)) changes++;
  if (changes === 0) return 0;
  db.changed(key, EventClass.String, 'pfadd', changes);
  return 1;
};

export const pfcount: Handler<'pfcount'> = (context, { keys }) => {
  if (keys.length > 1) return estimateFromRanks(unionOf(context, keys).ranks);
  const { db } = context;
  const [key] = keys;
  const entry = db.readToWrite(key, STRING_TYPE);
  if (entry === undefined) return 0;
  const counter = editHyperLogLog(context, entry);
  const { cachedCount } = counter;
  if (cachedCount !== undefined) return cachedCount;
  const count = counter.recount();
  db.changedWithoutEvent(key);
  // The cache is part of the string, so this read is replayed like a write.
  db.propagateAs(['PFCOUNT', key]);
  return count;
};

export const pfmerge: Handler<'pfmerge'> = (context, { destkey, sourcekeys }) => {
  const { db } = context;
  const { ranks, hasDense } = unionOf(context, [destkey, ...sourcekeys]);
  const entry = db.write(destkey);
  const counter = entry === undefined ? createHyperLogLog(context, destkey) : editHyperLogLog(context, entry);
  if (hasDense) counter.makeDense();
  counter.mergeFrom(ranks);
  db.changed(destkey, EventClass.String, 'pfadd');
  return OK;
};

function unionOf(context: Context, keys: readonly Bytes[]): { ranks: Uint8Array; hasDense: boolean } {
  const ranks = new Uint8Array(REGISTERS);
  let hasDense = false;
  for (const key of keys) {
    const entry = context.db.read(key, STRING_TYPE);
    if (entry === undefined) continue;
    const counter = openHyperLogLog(context, entry);
    counter.mergeInto(ranks);
    hasDense ||= counter.isDense;
  }
  return { ranks, hasDense };
}
