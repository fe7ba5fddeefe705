import type { Handler } from '../../engine/commands/handler.ts';
import { OK, Replies, ReplyError } from '../../resp/reply.ts';
import type { AdministrationServices } from './services.ts';

const IN_TRANSACTION = new ReplyError("ERR MONITOR isn't allowed for DENY BLOCKING client");

export const monitor: Handler<'monitor', AdministrationServices> = ({ client }, _, { diagnostics }) => {
  if (!client.mayBlock) throw IN_TRANSACTION;
  const replies = client.isMonitor ? [] : [OK];
  diagnostics.monitors.add(client);
  return new Replies(replies);
};
