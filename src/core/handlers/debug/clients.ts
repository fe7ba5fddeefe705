import { parseInteger } from '../../arguments/numbers.ts';
import { Bytes } from '../../bytes/bytes.ts';
import { badSubcommand } from '../../resp/errors.ts';
import { OK } from '../../resp/reply.ts';
import type { DebugSubcommand } from '../../server/debug-subcommand.ts';
import type { DebugServices } from './services.ts';

export const CLIENT_SUBCOMMANDS: readonly DebugSubcommand<DebugServices>[] = [
  {
    usage: 'REPLYBUFFER <PEAK-RESET-TIME|RESIZING> <value>',
    summary:
      "Sets the milliseconds for which a reply buffer's peak counts (or NEVER or RESET), or with 0 stops resizing.",
    run(_, [setting, value], { replyBufferPolicy: policy }) {
      if (setting.isToken('RESIZING')) policy.resizes = parseInteger(value) !== 0;
      else if (!setting.isToken('PEAK-RESET-TIME')) throw badSubcommand(['DEBUG', 'REPLYBUFFER'].map(Bytes.from));
      else if (value.isToken('RESET')) policy.resetPeakTime();
      else policy.peakMs = value.isToken('NEVER') ? -1 : parseInteger(value);
      return OK;
    },
  },
];
