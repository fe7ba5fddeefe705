import { parseInteger } from '../../../core/arguments/numbers.ts';
import { OK, ReplyError } from '../../../core/resp/reply.ts';
import type { DebugSubcommand } from '../../../core/server/debug-subcommand.ts';
import type { PersistenceServices } from '../handlers/services.ts';

const LOAD_FAILED = new ReplyError('ERR Error trying to load the AOF files, check server logs.');

export const APPEND_ONLY_SUBCOMMANDS: readonly DebugSubcommand<PersistenceServices>[] = [
  {
    usage: 'LOADAOF',
    summary: 'Replaces the data by what the append-only file holds. If that is damaged, the server stops.',
    run(_, __, { appendOnly, shutdown, log }) {
      if (!appendOnly.reload()) {
        // Stop now, or a save or a rewrite would replace the files with the partly loaded data.
        shutdown.attempt({ saves: false, isForced: true });
        throw LOAD_FAILED;
      }
      log('notice', 'DEBUG LOADAOF has loaded the AOF');
      return OK;
    },
  },
  {
    usage: 'AOF-FLUSH-SLEEP <microseconds>',
    summary: 'Stops the whole process for that long before each write to the append-only file.',
    run(_, [microseconds], { appendOnly }) {
      appendOnly.writer.flushDelayMs = parseInteger(microseconds) / 1000;
      return OK;
    },
  },
];
