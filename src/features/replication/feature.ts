import { REPLICATION_COMMANDS } from '../../../generated/groups/replication.ts';
import { textToBinary } from '../../core/bytes/bytes.ts';
import type { Config } from '../../core/config/config.ts';
import { withServices } from '../../core/server/debug-subcommand.ts';
import type { Feature } from '../../core/server/feature.ts';
import type { ServerParts } from '../../core/server/parts.ts';
import { persistenceFeature } from '../persistence/feature.ts';
import * as debug from './debug.ts'; // Loaded on first use.
import type { ReplicationServices } from './handlers/services.ts';
import { Replication } from './replication.ts';
import { replicationFields } from './report.ts';

const GATE_DIRECTIVES = [
  'replica-read-only',
  'replica-serve-stale-data',
  'min-replicas-to-write',
  'min-replicas-max-lag',
] as const;

/** Replication, as primary and as replica. It needs persistence, because a full sync sends an RDB. */
export const replicationFeature: Feature<Replication> = {
  name: 'replication',
  needs: [persistenceFeature],
  install(server, features) {
    const { config, log, connections, pause, role, loading, shutdown } = server;
    const persistence = features.get(persistenceFeature);
    const replication = new Replication({
      ...persistence.parts,
      persistence,
      appendOnly: persistence.appendOnly,
      pause,
      role,
      dialer: server.platform.network.createPrimaryDialer(config, log),
      beforeFlushing: (work) => connections.beforeFlushing(work),
      panic: (cause) => shutdown.panic(cause),
    });

    const { pubsub, transactions, watches } = server.engine;
    const services: ReplicationServices = { replication, log, pubsub, transactions, watches };
    server.commandGroups.add(REPLICATION_COMMANDS, services);
    server.debugSubcommands.add(() => withServices(debug.REPLICATION_SUBCOMMANDS, services));
    server.cron.add(() => replication.tick());
    server.reclaimer.mustNotMove.add(() => loading.isActive && replication.link?.state === 'sync');
    shutdown.delays.add((onDone) => replication.shutdownWait.begin(onDone));
    shutdown.attempting.add(() => replication.shutdownWait.logOutcome());
    watchDirectives(replication, config);
    addReports(replication, server);

    return {
      service: replication,
      start: () => replication.start(),
      stop: () => replication.stop(),
      reset(lifetime) {
        if (lifetime === 'volatile') replication.failover.end();
        else if (replication.isReplica) replication.forgetHistory();
      },
    };
  },
};

function watchDirectives(replication: Replication, config: Config): void {
  const { settings } = config;
  for (const name of GATE_DIRECTIVES) config.onChange(name, () => replication.applySettings());
  // CONFIG SET cannot change `replicaof`, but resetting the server restores its initial value.
  config.onChange('replicaof', () => {
    if (settings.replicaof === undefined) replication.promote();
    else replication.replicateFrom(settings.replicaof.host, settings.replicaof.port);
  });
  replication.changed.add((event) => {
    // Record the role for CONFIG REWRITE, except on a cluster node, whose role is stored in nodes.conf.
    if (!event.startsWith('became-') || settings['cluster-enabled']) return;
    const address = replication.link?.address;
    config.record('replicaof', address ? [textToBinary(address.host), String(address.port)] : ['no', 'one']);
  });
}

function addReports(replication: Replication, { engine: { statistics }, settings, ledger, report }: ServerParts): void {
  const { history } = replication;
  const streamBytes = (): number => history.backlog?.length ?? 0;
  ledger.add('replication.backlog', () => Math.min(streamBytes(), settings['repl-backlog-size']));
  ledger.add('clients.slaves', () => Math.max(streamBytes() - settings['repl-backlog-size'], 0));
  ledger.add('replication.spare', () => (history.backlog?.memoryBytes ?? 0) - streamBytes());
  report.add('Server', () => {
    const { millisecondsLeft } = replication.shutdownWait;
    return { ...(millisecondsLeft !== undefined && { shutdown_in_milliseconds: millisecondsLeft }) };
  });
  report.add('Replication', () => replicationFields(replication, settings));
  report.add('Stats', () => ({
    total_net_repl_input_bytes: statistics.replicationInputBytes,
    total_net_repl_output_bytes: statistics.replicationOutputBytes,
    sync_full: statistics.fullSyncs,
    sync_partial_ok: statistics.partialSyncs,
    sync_partial_err: statistics.refusedPartialSyncs,
    slave_expires_tracked_keys: replication.expiry?.ownKeyCount ?? 0,
    unexpected_error_replies: statistics.unexpectedErrors,
  }));
}
