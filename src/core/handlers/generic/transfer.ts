import type { Bytes } from '../../bytes/bytes.ts';
import { EventClass } from '../../config/keyspace-events.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import type { Database } from '../../engine/keyspace/database.ts';
import { NO_SUCH_KEY, refuse } from '../../resp/errors.ts';
import { OK, ReplyError } from '../../resp/reply.ts';
import type { Entry } from '../../store/entry.ts';
import { FIRST_FORM } from '../../store/entry-tags.ts';
import type { KeyServices } from './services.ts';

const SAME_OBJECT = new ReplyError('ERR source and destination objects are the same');

export const rename: Handler<'rename'> = ({ db }, { key, newkey }) => {
  const source = db.write(key) ?? refuse(NO_SUCH_KEY);
  if (!key.equals(newkey)) renameEntry(db, source, newkey);
  return OK;
};

export const renamenx: Handler<'renamenx'> = ({ db }, { key, newkey }) => {
  const source = db.write(key) ?? refuse(NO_SUCH_KEY);
  if (db.write(newkey) !== undefined) return 0;
  renameEntry(db, source, newkey);
  return 1;
};

export const move: Handler<'move', KeyServices> = ({ db }, { key, db: id }, { databases }) => {
  const target = databases.at(id);
  if (target === db) throw SAME_OBJECT;
  const source = db.write(key);
  if (source === undefined || target.write(key) !== undefined) return 0;
  newEntry(target, key, source).moveFrom(source);
  db.changed(key, EventClass.Generic, 'move_from');
  target.changed(key, EventClass.Generic, 'move_to', 0);
  return 1;
};

export const copy: Handler<'copy', KeyServices> = ({ db }, { source, destination, rest }, { databases }) => {
  const { destinationDb, replace } = rest({ destinationDb: (id) => databases.at(id) });
  const target = destinationDb === undefined ? db : databases.at(destinationDb);
  if (target === db && source.equals(destination)) throw SAME_OBJECT;
  const original = db.read(source);
  if (original === undefined || (!replace && target.write(destination) !== undefined)) return 0;
  const clone = original.cloneObject();
  newEntry(target, destination, original).copyFrom(original, clone);
  target.changed(destination, EventClass.Generic, 'copy_to');
  return 1;
};

function renameEntry(db: Database, source: Entry, name: Bytes): void {
  newEntry(db, name, source).moveFrom(source);
  db.changed(source.key, EventClass.Generic, 'rename_from');
  db.changed(name, EventClass.Generic, 'rename_to', 0);
}

/** A key that is replaced this way counts as new, and Redis notifies it so. */
function newEntry(db: Database, key: Bytes, like: Entry): Entry {
  db.write(key)?.remove();
  return db.put(key, like.type, FIRST_FORM, like.length);
}
