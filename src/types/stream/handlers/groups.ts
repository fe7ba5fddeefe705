import { LEAST_ID } from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import { refuse } from '../../../core/resp/errors.ts';
import { OK, ReplyError } from '../../../core/resp/reply.ts';
import type { Stream } from '../structure/stream.ts';
import { createConsumer } from './delivery.ts';
import type { StreamServices } from './services.ts';
import { groupIn, keepChanges, newStream, streamIn } from './streams.ts';

const NEEDS_KEY = new ReplyError(
  'ERR The XGROUP subcommand requires the key to exist. ' +
    'Note that for CREATE you may want to use the MKSTREAM option to create an empty stream automatically.',
);
const NAME_TAKEN = new ReplyError('BUSYGROUP Consumer Group name already exists');

export const xgroupCreate: Handler<'xgroup|create'> = ({ db }, { key, group, position, mkstream, entriesRead }) => {
  const entry = db.write(key);
  const existing = streamIn(entry) ?? (mkstream ? undefined : refuse(NEEDS_KEY));
  const id = position.kind === 'id' ? position.value() : (existing?.lastId ?? LEAST_ID);
  const name = group.toString();
  if (existing?.group(name) !== undefined) throw NAME_TAKEN;
  const stream = existing ?? newStream(db);
  stream.addGroup(name, id, ifKnown(entriesRead));
  keepChanges(db, key, entry, stream);
  if (existing === undefined) db.changed(key, EventClass.Stream, 'xgroup-create');
  else report(db, key, 'xgroup-create');
  return OK;
};

export const xgroupSetid: Handler<'xgroup|setid'> = ({ db }, { key, group: name, position, entriesRead }) => {
  const stream = writeStream(db, key);
  const group = groupIn(stream, key, name);
  group.lastDelivered = position.kind === 'id' ? position.value() : stream.lastId;
  group.entriesRead = ifKnown(entriesRead);
  report(db, key, 'xgroup-setid');
  return OK;
};

export const xgroupDestroy: Handler<'xgroup|destroy', StreamServices> = (
  { db },
  { key, group: name },
  { blocking },
) => {
  const stream = writeStream(db, key);
  const group = stream.group(name.toString());
  if (group === undefined) return 0;
  stream.removeGroup(group);
  report(db, key, 'xgroup-destroy');
  blocking.changed(db.id, key);
  return 1;
};

export const xgroupCreateconsumer: Handler<'xgroup|createconsumer'> = (context, { key, group: name, consumer }) => {
  const group = groupIn(writeStream(context.db, key), key, name);
  if (group.consumer(consumer.toString()) !== undefined) return 0;
  createConsumer(context, key, group, consumer.toString());
  return 1;
};

export const xgroupDelconsumer: Handler<'xgroup|delconsumer'> = ({ db }, { key, group: name, consumer }) => {
  const group = groupIn(writeStream(db, key), key, name);
  const leaving = group.consumer(consumer.toString());
  if (leaving === undefined) return 0;
  const held = leaving.pending.size;
  group.removeConsumer(leaving);
  report(db, key, 'xgroup-delconsumer');
  return held;
};

function writeStream(db: Database, key: Bytes): Stream {
  return streamIn(db.write(key)) ?? refuse(NEEDS_KEY);
}

function ifKnown(entriesRead: Int64 | undefined): Int64 | undefined {
  return entriesRead === -1 ? undefined : entriesRead;
}

/** A change to a group is notified, but WATCH does not see it. */
function report(db: Database, key: Bytes, event: string): void {
  db.changedQuietly();
  db.notify(key, EventClass.Stream, event);
}
