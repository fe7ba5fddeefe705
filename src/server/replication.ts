import type { Config } from '../config/config.ts';
import type { Pause } from '../engine/pause.ts';
import type { Report } from '../engine/report.ts';
import type { Memory } from '../memory/memory.ts';
import type { AppendOnly } from '../persistence/aof/append-only.ts';
import type { Persistence } from '../persistence/persistence.ts';
import { Replication } from '../replication/replication.ts';
import { replicationFields } from '../replication/report.ts';
import { textToBinary } from '../resp/bytes.ts';
import type { Connections } from './connections.ts';
import { Dialler } from './dialler.ts';
import { tcpEndpoints } from './endpoints.ts';
import type { Heartbeat } from './heartbeat.ts';
import { descriptorOf } from './transport.ts';

const GATE_DIRECTIVES = [
  'replica-read-only',
  'replica-serve-stale-data',
  'min-replicas-to-write',
  'min-replicas-max-lag',
] as const;

export interface ReplicationWiring {
  readonly config: Config;
  readonly connections: Connections;
  readonly heartbeat: Heartbeat;
  readonly persistence: Persistence;
  readonly appendOnly: AppendOnly;
  readonly pause: Pause;
  readonly memory: Memory;
  readonly report: Report;
  readonly panic: (cause: string) => void;
}

export function addReplication(wiring: ReplicationWiring): Replication {
  const { config, connections, heartbeat, persistence, appendOnly, pause, memory, panic } = wiring;
  const { engine, log } = persistence.parts;
  const dialler = new Dialler(config, log);
  const replication = new Replication({
    ...persistence.parts,
    persistence,
    appendOnly,
    pause,
    dial: (address, onReady) => dialler.dial(address, onReady),
    describe: (socket) => ({ ...tcpEndpoints(socket), descriptor: descriptorOf(socket) }),
    beforeFlushing: (work) => connections.beforeFlushing(work),
    panic,
  });
  heartbeat.add(() => replication.tick());
  memory.reclaimer.mustNotMove = () => persistence.loading.isActive && replication.link?.state === 'sync';
  followDirectives(replication, config);
  addReports(replication, wiring);
  engine.resets.add('durable', () => {
    if (replication.isReplica) replication.forgetHistory();
  });
  engine.resets.add('volatile', () => replication.failover.end());
  return replication;
}

function followDirectives(replication: Replication, config: Config): void {
  const { settings } = config;
  for (const name of GATE_DIRECTIVES) config.onChange(name, () => replication.followSettings());
  // CONFIG SET cannot change it, but a reset brings the first value back.
  config.onChange('replicaof', () => {
    if (settings.replicaof === undefined) replication.promote();
    else replication.follow(settings.replicaof.host, settings.replicaof.port);
  });
  replication.listen((event) => {
    // A node of a cluster has its role from the cluster's own file.
    if (!event.startsWith('became-') || settings['cluster-enabled']) return;
    const address = replication.link?.address;
    config.record('replicaof', address ? [textToBinary(address.host), String(address.port)] : ['no', 'one']);
  });
}

function addReports(replication: Replication, { config, memory, report, persistence }: ReplicationWiring): void {
  const { settings } = config;
  const { statistics } = persistence.parts.engine;
  const { history } = replication;
  const streamBytes = (): number => history.backlog?.length ?? 0;
  memory.ledger.add('replication.backlog', () => Math.min(streamBytes(), settings['repl-backlog-size']));
  memory.ledger.add('clients.slaves', () => Math.max(streamBytes() - settings['repl-backlog-size'], 0));
  memory.ledger.add('replication.spare', () => (history.backlog?.memoryBytes ?? 0) - streamBytes());
  report.add('Server', () => {
    const { millisecondsLeft } = replication.farewell;
    return { ...(millisecondsLeft !== undefined && { shutdown_in_milliseconds: millisecondsLeft }) };
  });
  report.add('Replication', () => replicationFields(replication, settings));
  report.add('Stats', () => ({
    total_net_repl_input_bytes: statistics.replicationInputBytes,
    total_net_repl_output_bytes: statistics.replicationOutputBytes,
    sync_full: statistics.fullSyncs,
    sync_partial_ok: statistics.partialSyncs,
    sync_partial_err: statistics.refusedPartialSyncs,
    slave_expires_tracked_keys: replication.expiry.ownKeyCount,
    unexpected_error_replies: statistics.unexpectedErrors,
  }));
}
