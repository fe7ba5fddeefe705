import type { Handler } from '../../../core/engine/commands/handler.ts';
import { OK, ReplyError, Status } from '../../../core/resp/reply.ts';
import type { PersistenceServices } from './services.ts';

const ALREADY_SAVING = new ReplyError('ERR Background save already in progress');
const OTHER_JOB = new ReplyError(
  "ERR Another child process is active (AOF?): can't BGSAVE right now. Use BGSAVE SCHEDULE in order to schedule a " +
    'BGSAVE whenever possible.',
);
const STARTED = new Status('Background saving started');
const SCHEDULED = new Status('Background saving scheduled');

export const save: Handler<'save', PersistenceServices> = (_context, _args, { persistence: { jobs, saver } }) => {
  if (jobs.isRunning('rdb')) throw ALREADY_SAVING;
  saver.saveCount++;
  if (!saver.save()) throw saver.refusal;
  return OK;
};

export const bgsave: Handler<'bgsave', PersistenceServices> = (
  { client },
  { schedule },
  { persistence: { jobs, saver } },
) => {
  if (jobs.isRunning('rdb')) throw ALREADY_SAVING;
  // Inside a transaction, only schedule the save: a snapshot must not hold half of a transaction.
  if (!client.mayBlock || (schedule && jobs.running !== undefined)) {
    saver.schedule();
    return SCHEDULED;
  }
  if (jobs.running !== undefined) throw OTHER_JOB;
  if (!saver.saveInBackground()) throw saver.refusal;
  return STARTED;
};

export const lastsave: Handler<'lastsave', PersistenceServices> = (_context, _args, { persistence }) =>
  persistence.saver.lastSaveTime;
