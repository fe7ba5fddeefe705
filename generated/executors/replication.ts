// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { psync, replconf, sync } from '../../src/features/replication/handlers/replica-link.ts';
import { failover, replicaof, role, slaveof } from '../../src/features/replication/handlers/roles.ts';
import { wait, waitaof } from '../../src/features/replication/handlers/wait.ts';
import { parseWaitArgs, parseWaitaofArgs } from '../generic/parsers.ts';
import {
  parseFailoverArgs,
  parsePsyncArgs,
  parseReplconfArgs,
  parseReplicaofArgs,
  parseRoleArgs,
  parseSlaveofArgs,
  parseSyncArgs,
} from '../server/parsers.ts';

export type Services = ServicesOf<
  | typeof failover
  | typeof psync
  | typeof replconf
  | typeof replicaof
  | typeof role
  | typeof slaveof
  | typeof sync
  | typeof wait
  | typeof waitaof
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    failover: (context, argv) => failover(context, parseFailoverArgs(argv), services),
    psync: (context, argv) => psync(context, parsePsyncArgs(argv), services),
    replconf: (context, argv) => replconf(context, parseReplconfArgs(argv), services),
    replicaof: (context, argv) => replicaof(context, parseReplicaofArgs(argv), services),
    role: (context, argv) => role(context, parseRoleArgs(argv), services),
    slaveof: (context, argv) => slaveof(context, parseSlaveofArgs(argv), services),
    sync: (context, argv) => sync(context, parseSyncArgs(argv), services),
    wait: (context, argv) => wait(context, parseWaitArgs(argv), services),
    waitaof: (context, argv) => waitaof(context, parseWaitaofArgs(argv), services),
  };
}
