import { EventClass } from '../../config/keyspace-events.ts';
import { deletingCommand } from '../../engine/database.ts';
import { OK, ReplyError } from '../../resp/reply.ts';
import { Form } from '../../store/value-type.ts';
import { deadlineOf } from '../deadline.ts';
import type { Handler } from '../handler.ts';

const BUSY_KEY = new ReplyError('BUSYKEY Target key name already exists.');

export const dump: Handler<'dump'> = ({ db }, { key }, { payloads }) => {
  const entry = db.read(key);
  return entry === undefined ? null : payloads.ofValue(entry);
};

export const restore: Handler<'restore'> = ({ db, now, settings }, args, { payloads, access }) => {
  const { key, serializedValue, replace, absttl, past } = args;
  if (!replace && db.write(key) !== undefined) throw BUSY_KEY;
  const ttl = args.ttl();
  payloads.readValue(serializedValue, (value) => {
    const deadline = ttl === 0 ? undefined : absttl ? ttl : deadlineOf(ttl, 'milliseconds', now, 'restore');
    if (deadline !== undefined && db.hasPassed(deadline)) {
      if (db.delete(key)) db.propagateAs([deletingCommand(settings['lazyfree-lazy-server-del']), key]);
      return;
    }
    // A key that is replaced counts as new.
    db.write(key)?.remove();
    const entry = db.put(key, value.type, Form.Whole, value.length);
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
