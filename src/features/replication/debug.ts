import { OK } from '../../core/resp/reply.ts';
import type { DebugSubcommand } from '../../core/server/debug-subcommand.ts';
import type { ReplicationServices } from './handlers/services.ts';

export const REPLICATION_SUBCOMMANDS: readonly DebugSubcommand<ReplicationServices>[] = [
  {
    usage: 'CHANGE-REPL-ID',
    summary: 'Takes a new replication ID, so that the next sync is a full one.',
    run(_context, _args, { replication }) {
      replication.history.changeId();
      return OK;
    },
  },
  {
    usage: 'REPLICATE <command> [argument ...]',
    summary: 'Sends the command to the replicas without running it.',
    run(_, args, { replication }) {
      replication.replicas.streamWriter.send(args);
      return OK;
    },
  },
];
