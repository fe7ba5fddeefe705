import type { Context } from '../../engine/commands/context.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import type { Database } from '../../engine/keyspace/database.ts';
import { OK } from '../../resp/reply.ts';
import { type FlushType, isLazyFlush } from '../shared/flushing.ts';
import type { AdministrationServices } from './services.ts';

export const dbsize: Handler<'dbsize'> = ({ db }) => db.keyspace.size;

export const flushdb: Handler<'flushdb'> = (context, { flushType }) => {
  flush(context, [context.db], 'FLUSHDB', flushType);
  return OK;
};

export const flushall: Handler<'flushall', AdministrationServices> = (context, { flushType }, { databases }) => {
  flush(context, databases.inUse, 'FLUSHALL', flushType);
  databases.flushedAll.emit();
  return OK;
};

export const swapdb: Handler<'swapdb', AdministrationServices> = (_, { index1, index2 }, { databases }) => {
  databases.at(index1).swapWith(databases.at(index2));
  return OK;
};

function flush(context: Context, databases: readonly Database[], command: string, mode: FlushType): void {
  const { client, db } = context;
  // Redis frees even a SYNC flush in the background, if it can block the client until that is done.
  const report = isLazyFlush(context, mode) ? 'pending' : client.mayBlock ? 'done' : 'unseen';
  for (const database of databases) database.flush(report);
  // Flushing is propagated even if there was nothing here to flush.
  db.propagateAs(mode === undefined ? [command] : [command, mode.toUpperCase()]);
}
