import { OK } from '../../resp/reply.ts';
import type { Handler } from '../handler.ts';

export const dbsize: Handler<'dbsize'> = ({ db }) => db.keyspace.size;

export const flushdb: Handler<'flushdb'> = ({ db }) => {
  db.flush();
  // Flushing is propagated even if there was nothing here to flush.
  db.propagateAs(['FLUSHDB']);
  return OK;
};

export const flushall: Handler<'flushall'> = ({ db }, _, { databases }) => {
  for (const database of databases.inUse) database.flush();
  db.propagateAs(['FLUSHALL']);
  return OK;
};

export const swapdb: Handler<'swapdb'> = (_, { index1, index2 }, { databases }) => {
  databases.at(index1).swapWith(databases.at(index2));
  return OK;
};
