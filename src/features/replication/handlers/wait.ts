import type { Handler } from '../../../core/engine/commands/handler.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { ReplicationServices } from './services.ts';

const WAIT_ON_REPLICA = new ReplyError(
  'ERR WAIT cannot be used with replica instances. Please also note that since Redis 4.0 if a replica is configured ' +
    'to be writable (which is not the default) writes to replicas are just local and are not propagated.',
);
const WAITAOF_ON_REPLICA = new ReplyError(
  'ERR WAITAOF cannot be used with replica instances. Please also note that writes to replicas are just local and ' +
    'are not propagated.',
);

export const wait: Handler<'wait', ReplicationServices> = ({ client }, { rest }, { replication }) => {
  if (replication.isReplica) throw WAIT_ON_REPLICA;
  const { numreplicas, timeout } = rest();
  return replication.waits.untilApplied(client, numreplicas, timeout);
};

export const waitaof: Handler<'waitaof', ReplicationServices> = (
  { client },
  { numlocal, numreplicas, timeout },
  { replication },
) => {
  if (replication.isReplica) throw WAITAOF_ON_REPLICA;
  return replication.waits.untilSynced(client, [numlocal === 0 ? 0 : 1, numreplicas], timeout);
};
