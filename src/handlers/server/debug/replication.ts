import { OK } from '../../../resp/reply.ts';
import type { DebugSubcommand } from './subcommand.ts';

export const REPLICATION_SUBCOMMANDS: readonly DebugSubcommand[] = [
  {
    usage: 'CHANGE-REPL-ID',
    summary: 'Takes a new replication ID, so that the next sync is a full one.',
    run(_context, _args, { replication }) {
      replication.history.rename();
      return OK;
    },
  },
  {
    usage: 'REPLICATE <command> [argument ...]',
    summary: 'Sends the command to the replicas without running it.',
    run(_, args, { replication }) {
      replication.replicas.feed.send(args);
      return OK;
    },
  },
];
