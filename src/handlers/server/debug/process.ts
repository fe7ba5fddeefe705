import { parseInteger } from '../../../arguments/numbers.ts';
import { binaryToText } from '../../../resp/bytes.ts';
import { toLenientDouble } from '../../../resp/double.ts';
import { OK } from '../../../resp/reply.ts';
import type { DebugSubcommand } from './subcommand.ts';

export const PROCESS_SUBCOMMANDS: readonly DebugSubcommand[] = [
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
    run(_, [flag], { heartbeat }) {
      heartbeat.isPaused = parseInteger(flag) !== 0;
      return OK;
    },
  },
  {
    usage: 'SLEEP <seconds>',
    summary: 'Stops the whole process for that long. Fractions are allowed.',
    run(_, [seconds]) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, (toLenientDouble(seconds) ?? 0) * 1000);
      return OK;
    },
  },
];
