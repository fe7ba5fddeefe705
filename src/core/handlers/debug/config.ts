import { OK } from '../../resp/reply.ts';
import type { DebugSubcommand } from '../../server/debug-subcommand.ts';
import { rewriteFile } from '../server/rewrite-file.ts';
import type { DebugServices } from './services.ts';

export const CONFIG_SUBCOMMANDS: readonly DebugSubcommand<DebugServices>[] = [
  {
    usage: 'CONFIG-REWRITE-FORCE-ALL',
    summary: 'Does CONFIG REWRITE, and also writes the directives that have their defaults.',
    run(_context, _args, services) {
      rewriteFile(services, { withDefaults: true }, 'CONFIG-REWRITE-FORCE-ALL failed');
      return OK;
    },
  },
];
