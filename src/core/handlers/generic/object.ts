import type { Bytes } from '../../bytes/bytes.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import type { Database } from '../../engine/keyspace/database.ts';
import { ReplyError } from '../../resp/reply.ts';
import type { Entry } from '../../store/entry.ts';
import type { KeyServices } from './services.ts';

const ADJUSTING =
  'Please note that when switching between policies at runtime LRU and LFU data will take some time to adjust.';
const NO_IDLE_TIME = new ReplyError(`ERR An LFU maxmemory policy is selected, idle time not tracked. ${ADJUSTING}`);
const NO_FREQUENCY = new ReplyError(
  `ERR An LFU maxmemory policy is not selected, access frequency not tracked. ${ADJUSTING}`,
);

export const objectEncoding: Handler<'object|encoding'> = ({ db }, { key }) => {
  const entry = inspectQuietly(db, key);
  return entry === undefined ? null : db.dataTypes.codecOf(entry).encodingOf(entry);
};

/** Values are never shared between keys. */
export const objectRefcount: Handler<'object|refcount'> = ({ db }, { key }) =>
  inspectQuietly(db, key) === undefined ? null : 1;

export const objectIdletime: Handler<'object|idletime', KeyServices> = ({ db }, { key }, { access }) => {
  const entry = inspectQuietly(db, key);
  if (entry === undefined) return null;
  if (access.countsFrequency) throw NO_IDLE_TIME;
  return access.idleSeconds(entry);
};

export const objectFreq: Handler<'object|freq', KeyServices> = ({ db }, { key }, { access }) => {
  const entry = inspectQuietly(db, key);
  if (entry === undefined) return null;
  if (!access.countsFrequency) throw NO_FREQUENCY;
  return access.frequency(entry);
};

/** OBJECT counts a miss but sends no `keymiss` event. */
function inspectQuietly(db: Database, key: Bytes): Entry | undefined {
  return db.inspect(key, false);
}
