import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { deletingCommand } from '../../../core/engine/keyspace/database.ts';
import { deadlineOf } from '../../../core/handlers/shared/deadline.ts';
import { OK, ReplyError } from '../../../core/resp/reply.ts';
import { FIRST_FORM } from '../../../core/store/entry-tags.ts';
import type { MigrationServices } from './services.ts';

const BUSY_KEY = new ReplyError('BUSYKEY Target key name already exists.');

export const dump: Handler<'dump', MigrationServices> = ({ db }, { key }, { payloads }) => {
  const entry = db.read(key);
  return entry === undefined ? null : payloads.ofValue(entry);
};

export const restore: Handler<'restore', MigrationServices> = ({ db, now, settings }, args, { payloads, access }) => {
  const { key, serializedValue, replace, absttl, past } = args;
  if (!replace && db.write(key) !== undefined) throw BUSY_KEY;
  const ttl = args.ttl();
  payloads.readValue(serializedValue, (value) => {
    const deadline = ttl === 0 ? undefined : absttl ? ttl : deadlineOf(ttl, 'milliseconds', now, 'restore');
    if (deadline !== undefined && db.hasPassed(deadline)) {
      if (db.delete(key)) db.propagateAs([deletingCommand(settings['lazyfree-lazy-server-del']), key]);
      return;
    }
    // Remove the old key first, so that the restored one counts as a new key.
    db.write(key)?.remove();
    const entry = db.put(key, value.type, FIRST_FORM, value.length);
    entry.moveFrom(value);
    if (past?.kind === 'frequency') access.restore(entry, undefined, past.value);
    else access.restore(entry, past?.value);
    if (deadline !== undefined) entry.expireAt(deadline);
    db.changed(key, EventClass.Generic, 'restore');
    if (deadline === undefined || absttl) return;
    const pastWords = past === undefined ? [] : [past.kind === 'frequency' ? 'FREQ' : 'IDLETIME', past.value];
    db.propagateAs([
      'RESTORE',
      key,
      deadline,
      serializedValue,
      ...(replace ? ['REPLACE'] : []),
      ...pastWords,
      'ABSTTL',
    ]);
  });
  return OK;
};

/** The same as RESTORE. Its spec has the `asking` flag. */
export const restoreAsking: Handler<'restore-asking', MigrationServices> = restore;
