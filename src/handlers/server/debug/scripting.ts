import { parseInteger } from '../../../arguments/numbers.ts';
import { binaryToText } from '../../../resp/bytes.ts';
import { refuse } from '../../../resp/errors.ts';
import { OK } from '../../../resp/reply.ts';
import { NO_SCRIPT } from '../../../scripting/script-cache.ts';
import type { DebugSubcommand } from './subcommand.ts';

export const SCRIPTING_SUBCOMMANDS: readonly DebugSubcommand[] = [
  {
    usage: 'SCRIPT <LIST|sha>',
    summary: "Writes all cached scripts, or one, to the server's log.",
    run(_, [which], { scripting: { cache }, log }) {
      const scripts = which.isToken('LIST') ? cache.all() : [cache.find(which) ?? refuse(NO_SCRIPT)];
      for (const { sha, source } of scripts) log('warning', `SCRIPT SHA: ${sha}\n${binaryToText(source.toString())}`);
      return OK;
    },
  },
  {
    usage: 'SET-DISABLE-DENY-SCRIPTS <0|1>',
    summary: 'With 1, scripts may call the commands that are flagged noscript.',
    run(_, [flag], { scripting }) {
      scripting.runner.gates.allowsEveryCommand = parseInteger(flag) !== 0;
      return OK;
    },
  },
];
