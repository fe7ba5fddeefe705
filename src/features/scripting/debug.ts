import { parseInteger } from '../../core/arguments/numbers.ts';
import { binaryToText } from '../../core/bytes/bytes.ts';
import { refuse } from '../../core/resp/errors.ts';
import { OK } from '../../core/resp/reply.ts';
import type { DebugSubcommand } from '../../core/server/debug-subcommand.ts';
import type { ScriptingServices } from './handlers/services.ts';
import { NO_SCRIPT } from './script-cache.ts';

export const SCRIPTING_SUBCOMMANDS: readonly DebugSubcommand<ScriptingServices>[] = [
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
      scripting.runner.allowEveryCommand(parseInteger(flag) !== 0);
      return OK;
    },
  },
];
