import type { Settings } from '../../core/config/settings.ts';
import type { ReportFields } from '../../core/server/info/report.ts';
import type { Replica } from './primary/replica.ts';
import type { Replication } from './replication.ts';

/** The Replication section of INFO. Sentinel relies on these fields. */
export function replicationFields(replication: Replication, settings: Readonly<Settings>): ReportFields {
  const { primaryLink, replicas, history, failover } = replication;
  const { backlog } = history;
  const countsGoodReplicas = settings['min-replicas-to-write'] > 0 && settings['min-replicas-max-lag'] > 0;
  return {
    role: primaryLink === undefined ? 'master' : 'slave',
    ...(primaryLink !== undefined && {
      ...primaryLink.fields,
      // Sentinel never promotes a replica whose priority is 0.
      slave_priority: replication.hasDiverged ? 0 : settings['replica-priority'],
      slave_read_only: Number(settings['replica-read-only']),
      replica_announced: Number(settings['replica-announced']),
    }),
    connected_slaves: replicas.all.size,
    ...(countsGoodReplicas && { min_slaves_good_slaves: replicas.goodCount }),
    ...Object.fromEntries([...replicas.all].map((replica, index) => [`slave${index}`, lineOf(replica)])),
    master_failover_state: failover.state,
    ...history.fields,
    repl_backlog_active: Number(backlog !== undefined),
    repl_backlog_size: settings['repl-backlog-size'],
    repl_backlog_first_byte_offset: backlog === undefined ? 0 : backlog.start + 1,
    repl_backlog_histlen: backlog?.length ?? 0,
  };
}

function lineOf({ info: { host, port }, stateName, appliedOffset = 0, lagSeconds }: Replica): string {
  return `ip=${host},port=${port},state=${stateName},offset=${appliedOffset},lag=${lagSeconds}`;
}
