import type { Settings } from '../../config/settings.ts';
import type { Command } from '../../engine/commands/command.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Database } from '../../engine/keyspace/database.ts';
import type { InfoReport } from './report.ts';

const AVERAGE_TTL_SAMPLES = 256;

/** The parts of INFO that describe clients, commands and keys. */
export function reportActivity(report: InfoReport, engine: Engine, settings: Readonly<Settings>): void {
  const { clients, blocking, postponed, pubsub, watches, statistics, commands, databases, time } = engine;

  report.add('Clients', () => ({
    connected_clients: [...clients.all()].filter(({ role }) => role !== 'replica').length,
    maxclients: settings.maxclients,
    blocked_clients: blocking.clientCount + postponed.clientCount,
    pubsub_clients: pubsub.clientCount,
    watching_clients: watches.clientCount,
    clients_in_timeout_table: blocking.timedClientCount,
    total_watched_keys: watches.keyCount,
    total_blocking_keys: blocking.keyCount,
    total_blocking_keys_on_nokey: blocking.keyCountWakingWhenGone,
  }));

  report.add('Stats', () => ({
    total_connections_received: statistics.connections,
    total_commands_processed: statistics.commands,
    total_net_input_bytes: statistics.inputBytes,
    total_net_output_bytes: statistics.outputBytes,
    rejected_connections: statistics.rejectedConnections,
    expired_subkeys: statistics.expiredFields,
    expired_keys: statistics.expiredKeys,
    expired_time_cap_reached_count: statistics.expiryTimeCapReached,
    expire_cycle_cpu_milliseconds: Math.floor(statistics.activeExpiryMilliseconds),
    latest_fork_usec: 0,
    total_forks: 0,
    keyspace_hits: statistics.keyHits,
    keyspace_misses: statistics.keyMisses,
    pubsub_channels: pubsub.topicsOf('channel').size,
    pubsub_patterns: pubsub.topicsOf('pattern').size,
    pubsubshard_channels: pubsub.topicsOf('shard').size,
    total_error_replies: statistics.errors,
    total_reads_processed: statistics.reads,
    total_writes_processed: statistics.writes,
    client_query_buffer_limit_disconnections: statistics.queryLimitDisconnections,
    client_output_buffer_limit_disconnections: statistics.outputLimitDisconnections,
  }));

  report.add('Commandstats', () => {
    const used = commands.all.filter(({ calls, rejectedCalls }) => calls + rejectedCalls > 0);
    return Object.fromEntries(used.map((command) => [`cmdstat_${command.name}`, commandLine(command)]));
  });

  report.add('Latencystats', () => {
    const percents = settings['latency-tracking'] ? settings['latency-tracking-info-percentiles'] : [];
    const lines = commands.all.flatMap(({ name, histogram }) => {
      if (histogram === undefined || percents.length === 0) return [];
      const parts = percents.map((percent) => `p${percent}=${histogram.percentile(percent).toFixed(3)}`);
      return [[`latency_percentiles_usec_${name}`, parts.join(',')]];
    });
    return Object.fromEntries(lines);
  });

  report.add('Errorstats', () =>
    Object.fromEntries(
      [...statistics.errorCounts.byCode].sort().map(([code, count]) => [`errorstat_${code}`, `count=${count}`]),
    ),
  );

  report.add('Keyspace', () => {
    const filled = databases.inUse.filter(({ keyspace }) => keyspace.size > 0);
    return Object.fromEntries(filled.map((db) => [`db${db.id}`, keyspaceLine(db, time.now)]));
  });
}

function commandLine({ calls, milliseconds, rejectedCalls, failedCalls }: Command): string {
  const usec = Math.round(milliseconds * 1000);
  const perCall = (calls === 0 ? 0 : usec / calls).toFixed(2);
  return `calls=${calls},usec=${usec},usec_per_call=${perCall},rejected_calls=${rejectedCalls},failed_calls=${failedCalls}`;
}

function keyspaceLine({ keyspace: { size, expiries, fieldExpiries } }: Database, now: number): string {
  const samples = Math.min(expiries.size, AVERAGE_TTL_SAMPLES);
  let sum = 0;
  for (let sample = 0; sample < samples; sample++) {
    sum += Math.max(expiries.timeAt(Math.floor((sample * expiries.size) / samples)) - now, 0);
  }
  const averageTtl = BigInt(Math.round(sum / Math.max(samples, 1)));
  return `keys=${size},expires=${expiries.size},avg_ttl=${averageTtl},subexpiry=${fieldExpiries.size}`;
}
