import type { Handler } from '../../engine/commands/handler.ts';
import { isEnabledFor } from '../../engine/execution/client-gates.ts';
import { refuse } from '../../resp/errors.ts';
import { MapReply, NO_REPLY, OK, ReplyError, Verbatim } from '../../resp/reply.ts';
import type { AdministrationServices } from './services.ts';

const NO_SHUTDOWN_TO_ABORT = new ReplyError('ERR No shutdown in progress.');
const SHUTDOWN_FAILED = new ReplyError('ERR Errors trying to SHUTDOWN. Check logs.');

export const time: Handler<'time', AdministrationServices> = (_context, _args, { time }) => {
  const microseconds = time.nowInMicroseconds;
  return [String(Math.floor(microseconds / 1e6)), String(microseconds % 1e6)];
};

export const info: Handler<'info', AdministrationServices> = (_, { sections }, { report }) =>
  new Verbatim(report.render(sections));

/** A value is split into words and quoted again, all on the heap. */
const HEAP_PER_CONFIG_BYTE = 64;

export const configGet: Handler<'config|get', AdministrationServices> = (_, { parameters }, { config }) =>
  new MapReply(config.get(parameters));

export const configSet: Handler<'config|set', AdministrationServices> = (
  { client, settings },
  { assignments },
  { config, loading },
) => {
  for (const { value } of assignments) client.db.store.heap.requireRoomFor(value.length * HEAP_PER_CONFIG_BYTE);
  const mayChangeProtected = isEnabledFor(client, settings['enable-protected-configs']);
  config.set(
    assignments.map(({ parameter, value }) => [parameter, value]),
    { mayChangeProtected, isLoading: loading.isActive },
  );
  return OK;
};

export const configResetstat: Handler<'config|resetstat', AdministrationServices> = (
  _context,
  _args,
  { statistics, commands },
) => {
  statistics.reset();
  for (const command of commands.all) command.resetStatistics();
  return OK;
};

export const shutdown: Handler<'shutdown', AdministrationServices> = (
  { client },
  { saveSelector, now, force, abort },
  services,
) => {
  const { log, shutdown, blocking } = services;
  if (abort) return shutdown.abort() ? OK : refuse(NO_SHUTDOWN_TO_ABORT);
  const busyError = shutdown.busyError.first();
  if (busyError !== undefined && saveSelector !== 'nosave') throw busyError;
  log('warning', 'Shutting down, as a client asks');
  const saves = saveSelector === undefined ? undefined : saveSelector === 'save';
  // Nothing can be waited for while a script keeps the event loop from turning.
  const isNow = now || busyError !== undefined || !client.mayBlock;
  const stops = shutdown.request({ saves, isNow, isForced: force }, (hasStopped) => {
    if (!hasStopped) blocking.interrupt(client, SHUTDOWN_FAILED);
  });
  if (stops === undefined) {
    return blocking.wait(client, { keys: [], timeoutMs: 0, timedOut: NO_REPLY, replyAtEnd: () => SHUTDOWN_FAILED });
  }
  return stops ? NO_REPLY : refuse(SHUTDOWN_FAILED);
};
