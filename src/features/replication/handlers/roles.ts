import { binaryToText, textToBinary } from '../../../core/bytes/bytes.ts';
import { describeClient } from '../../../core/engine/clients/client-description.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { toInt64 } from '../../../core/numbers/integer.ts';
import { OK, ReplyError, Status } from '../../../core/resp/reply.ts';
import type { ReplicationServices } from './services.ts';

const HIGHEST_PORT = 65535;
const ALREADY_CONNECTED = new Status('OK Already connected to specified master');
const IN_CLUSTER = new ReplyError('ERR REPLICAOF not allowed in cluster mode.');
const WHILE_FAILING_OVER = new ReplyError('ERR REPLICAOF not allowed while failing over.');
const FROM_REPLICA = new ReplyError('ERR Command is not valid when client is a replica.');
const BAD_PORT = new ReplyError('ERR Invalid master port');
const FAILOVER_IN_CLUSTER = new ReplyError(
  'ERR FAILOVER not allowed in cluster mode. Use CLUSTER FAILOVER command instead.',
);
const NO_FAILOVER = new ReplyError('ERR No failover in progress.');
const DIVERGED = new ReplyError(
  'ERR This replica has diverged from its primary, so Sentinel may not promote it. Send REPLICAOF NO ONE yourself',
);
/** Matches the client name of the connection on which Sentinel sends commands. */
const SENTINEL_NAME = /^sentinel-.+-cmd$/;

export const replicaof: Handler<'replicaof', ReplicationServices> = ({ client, settings }, words, services) => {
  const { replication, log } = services;
  if (settings['cluster-enabled']) throw IN_CLUSTER;
  if (replication.failover.isUnderWay) throw WHILE_FAILING_OVER;
  const origin = `as this client asks: ${binaryToText(describeClient(client, services))}`;
  if (words.host.toUpperCase() === 'NO' && words.port.isToken('ONE')) {
    // Sentinel may have chosen this replica from an INFO reply that predates the divergence.
    if (replication.hasDiverged && SENTINEL_NAME.test(client.name)) throw DIVERGED;
    if (replication.isReplica) log('notice', `Now a primary, ${origin}`);
    replication.promote();
    return OK;
  }
  if (client.role === 'replica') throw FROM_REPLICA;
  const [host, port] = [binaryToText(words.host), toInt64(words.port)];
  if (typeof port !== 'number' || port < 0 || port > HIGHEST_PORT) throw BAD_PORT;
  const present = replication.link?.address;
  const isSame = present?.port === port && present.host.toLowerCase() === host.toLowerCase();
  // While a full sync is being delayed, repeating REPLICAOF starts it at once.
  if (isSame && replication.link?.fullSyncDelayMs === undefined) return ALREADY_CONNECTED;
  log('notice', `Now a replica of ${host}:${port}, ${origin}`);
  replication.replicateFrom(host, port);
  return OK;
};

export const slaveof: Handler<'slaveof', ReplicationServices> = replicaof;

export const role: Handler<'role', ReplicationServices> = (
  _context,
  _args,
  { replication: { link, history, replicas } },
) => {
  if (link !== undefined) {
    const { address, state } = link;
    return ['slave', textToBinary(address.host), address.port, state, state === 'connected' ? history.offset : -1];
  }
  const listed = replicas.online.map(
    ({ info, appliedOffset = 0 }) => [info.host, String(info.port), String(appliedOffset)] as const,
  );
  return ['master', history.offset, listed];
};

export const failover: Handler<'failover', ReplicationServices> = (
  { settings },
  { target, force, abort, timeout },
  { replication },
) => {
  if (settings['cluster-enabled']) throw FAILOVER_IN_CLUSTER;
  if (abort && !replication.failover.isUnderWay) throw NO_FAILOVER;
  const address = target && { host: binaryToText(target.host), port: target.port };
  if (abort) replication.failover.abort('Failover manually aborted');
  else replication.failover.begin({ target: address, timeoutMs: timeout, isForced: force });
  return OK;
};
