import { OK } from '../../../resp/reply.ts';
import { rewriteFile } from '../rewrite-file.ts';
import type { DebugSubcommand } from './subcommand.ts';

export const CONFIG_SUBCOMMANDS: readonly DebugSubcommand[] = [
  {
    usage: 'CONFIG-REWRITE-FORCE-ALL',
    summary: 'Does CONFIG REWRITE, and also writes the directives that have their defaults.',
    run(_context, _args, services) {
      rewriteFile(services, { withDefaults: true }, 'CONFIG-REWRITE-FORCE-ALL failed');
      return OK;
    },
  },
];
