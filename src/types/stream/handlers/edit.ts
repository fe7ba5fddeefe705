import { compareIds, LEAST_ID } from '../../../core/arguments/stream-id.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { NO_SUCH_KEY, refuse } from '../../../core/resp/errors.ts';
import { OK, ReplyError } from '../../../core/resp/reply.ts';
import { keepChanges, streamIn } from './streams.ts';
import { applyTrim, exactTrimWords } from './trimming.ts';

const SMALLER = 'ERR The ID specified in XSETID is smaller than';
const BELOW_GIVEN_DELETED = new ReplyError(`${SMALLER} the provided max_deleted_entry_id`);
const BELOW_DELETED = new ReplyError(`${SMALLER} current max_deleted_entry_id`);
const BELOW_LAST_ENTRY = new ReplyError(`${SMALLER} the target stream top item`);
const FEWER_THAN_HELD = new ReplyError(
  'ERR The entries_added specified in XSETID is smaller than the target stream length',
);

export const xdel: Handler<'xdel'> = ({ db }, { key, rest }) => {
  const entry = db.write(key);
  const stream = streamIn(entry);
  if (stream === undefined) return 0;
  let deleted = 0;
  for (const id of rest().ids) if (stream.delete(id)) deleted++;
  if (deleted === 0) return 0;
  keepChanges(db, key, entry, stream);
  db.changed(key, EventClass.Stream, 'xdel', deleted);
  return deleted;
};

export const xtrim: Handler<'xtrim'> = (context, { key, trim, limit }) => {
  const { db } = context;
  const entry = db.write(key);
  const stream = streamIn(entry);
  if (stream === undefined || trim === undefined) return 0;
  const trimmed = applyTrim(context, stream, trim, limit);
  if (trimmed === 0) return 0;
  keepChanges(db, key, entry, stream);
  db.changed(key, EventClass.Stream, 'xtrim', trimmed);
  if (trim.operator === 'approximately') db.propagateAs(['XTRIM', key, ...exactTrimWords(stream, trim)]);
  return trimmed;
};

export const xsetid: Handler<'xsetid'> = ({ db }, { key, lastId, rest }) => {
  const { entriesAdded, maxDeletedId = LEAST_ID } = rest({
    maxDeletedId(id) {
      if (compareIds(lastId, id) < 0) throw BELOW_GIVEN_DELETED;
    },
  });
  const entry = db.write(key);
  const stream = streamIn(entry) ?? refuse(NO_SUCH_KEY);
  if (compareIds(lastId, stream.maxDeletedId) < 0) throw BELOW_DELETED;
  if (compareIds(lastId, stream.entries.lastId ?? LEAST_ID) < 0) throw BELOW_LAST_ENTRY;
  if (entriesAdded !== undefined && entriesAdded < stream.entries.length) throw FEWER_THAN_HELD;
  stream.setLastId(lastId);
  stream.entriesAdded = entriesAdded ?? stream.entriesAdded;
  if (compareIds(maxDeletedId, LEAST_ID) > 0) stream.maxDeletedId = maxDeletedId;
  keepChanges(db, key, entry, stream);
  db.changedQuietly();
  db.notify(key, EventClass.Stream, 'xsetid');
  return OK;
};
