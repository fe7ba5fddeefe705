import { requireRoomForInterests } from '../../engine/clients/state-bytes.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import { OK, ReplyError } from '../../resp/reply.ts';
import type { TransactionServices } from './services.ts';

const NESTED = new ReplyError('ERR MULTI calls can not be nested');
const EXEC_WITHOUT_MULTI = new ReplyError('ERR EXEC without MULTI');
const DISCARD_WITHOUT_MULTI = new ReplyError('ERR DISCARD without MULTI');
const WATCH_TOO_LATE = new ReplyError('ERR WATCH inside MULTI is not allowed');

export const multi: Handler<'multi', TransactionServices> = ({ client }, _, { transactions }) => {
  if (client.isInTransaction) throw NESTED;
  transactions.begin(client);
  return OK;
};

export const exec: Handler<'exec', TransactionServices> = ({ client }, _, { transactions }) => {
  if (!client.isInTransaction) throw EXEC_WITHOUT_MULTI;
  return transactions.execute(client);
};

export const discard: Handler<'discard', TransactionServices> = ({ client }, _, { transactions }) => {
  if (!client.isInTransaction) throw DISCARD_WITHOUT_MULTI;
  transactions.forget(client);
  return OK;
};

export const watch: Handler<'watch', TransactionServices> = ({ client }, { keys }, { watches }) => {
  if (client.isInTransaction) throw WATCH_TOO_LATE;
  requireRoomForInterests(client.db.store, keys);
  for (const key of keys) watches.watch(client, key);
  return OK;
};

export const unwatch: Handler<'unwatch', TransactionServices> = ({ client }, _, { watches }) => {
  watches.forget(client);
  return OK;
};
