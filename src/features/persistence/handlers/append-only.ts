import type { Handler } from '../../../core/engine/commands/handler.ts';
import { ReplyError, Status } from '../../../core/resp/reply.ts';
import type { PersistenceServices } from './services.ts';

const STARTED = new Status('Background append only file rewriting started');
const SCHEDULED = new Status('Background append only file rewriting scheduled');
const IN_PROGRESS = new ReplyError('ERR Background append only file rewriting already in progress');
const CANNOT_START = new ReplyError(
  "ERR Can't execute an AOF background rewriting. Please check the server logs for more information.",
);

export const bgrewriteaof: Handler<'bgrewriteaof', PersistenceServices> = (
  { client },
  _,
  { persistence: { jobs }, appendOnly },
) => {
  if (jobs.isRunning('aof')) throw IN_PROGRESS;
  if (jobs.running !== undefined || !client.mayBlock) {
    appendOnly.rewriter.schedule();
    return SCHEDULED;
  }
  if (appendOnly.rewriter.start() !== undefined) throw CANNOT_START;
  return STARTED;
};
