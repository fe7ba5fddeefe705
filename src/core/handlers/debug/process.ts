import { parseInteger } from '../../arguments/numbers.ts';
import { binaryToText } from '../../bytes/bytes.ts';
import { toLenientDouble } from '../../numbers/double.ts';
import { OK } from '../../resp/reply.ts';
import type { DebugSubcommand } from '../../server/debug-subcommand.ts';
import type { DebugServices } from './services.ts';

export const PROCESS_SUBCOMMANDS: readonly DebugSubcommand<DebugServices>[] = [
  {
    usage: 'LOG <message>',
    summary: "Writes the message to the server's log.",
    run(_, [message], { log }) {
      log('warning', `DEBUG LOG: ${binaryToText(message.toString())}`);
      return OK;
    },
  },
  {
    usage: 'PAUSE-CRON <0|1>',
    summary: 'With 1, no background work is done.',
    run(_, [flag], { cron }) {
      cron.isPaused = parseInteger(flag) !== 0;
      return OK;
    },
  },
  {
    usage: 'SLEEP <seconds>',
    summary: 'Stops the whole process for that long. Fractions are allowed.',
    run(_, [seconds], { platform }) {
      platform.timers.sleep((toLenientDouble(seconds) ?? 0) * 1000);
      return OK;
    },
  },
];
