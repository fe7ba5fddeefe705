import { Bytes } from '../../../core/bytes/bytes.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { addInt64 } from '../../../core/numbers/integer.ts';
import { OK, Status } from '../../../core/resp/reply.ts';
import type { MigrateRequest } from '../migrator.ts';
import type { MigrationServices } from './services.ts';

const NO_KEY = new Status('NOKEY');
const DEFAULT_TIMEOUT_MS = 1000;

export const migrate: Handler<'migrate', MigrationServices> = ({ db, now, settings }, args, { payloads, migrator }) => {
  const { host, port, keySelector, destinationDb, timeout, copy, replace, authentication, list } = args;
  const command = settings['cluster-enabled'] ? 'RESTORE-ASKING' : 'RESTORE';
  const keys: Bytes[] = [];
  const requests: MigrateRequest[] = [];
  for (const key of list?.keys ?? [keySelector.kind === 'key' ? keySelector.value : Bytes.EMPTY]) {
    const entry = db.read(key);
    if (entry === undefined) continue;
    const { expiresAt } = entry;
    // A TTL of zero would mean no expiry, so a key in its last millisecond gets a TTL of 1.
    const ttl = expiresAt === undefined ? 0 : addInt64(expiresAt, -now) || 1;
    keys.push(key);
    requests.push([command, key, String(ttl), payloads.ofValue(entry), ...(replace ? ['REPLACE'] : [])]);
  }
  if (keys.length === 0) return NO_KEY;
  const { accepted, error } = migrator.send(
    {
      host,
      port: Number.parseInt(port, 10),
      db: destinationDb,
      credentials:
        authentication?.kind === 'auth2'
          ? [authentication.username, authentication.password]
          : authentication && [authentication.value],
      timeoutMs: timeout > 0 ? timeout : DEFAULT_TIMEOUT_MS,
    },
    requests,
  );
  const moved = copy ? [] : keys.filter((_, index) => accepted[index]);
  for (const key of moved) db.delete(key);
  if (moved.length > 0) db.propagateAs(['DEL', ...moved]);
  if (error !== undefined) throw error;
  return OK;
};
