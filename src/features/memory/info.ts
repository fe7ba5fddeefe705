import { totalmem } from 'node:os';
import { type ReportFields, sizeFields } from '../../core/server/info-report.ts';
import type { ServerParts } from '../../core/server/parts.ts';
import type { Evictor } from './evictor.ts';
import type { Excess, Overview } from './overview.ts';

/** The parts of INFO that describe memory and eviction. */
export function reportMemory(
  { report, engine, settings, ledger, reclaimer }: ServerParts,
  evictor: Evictor,
  takeOverview: () => Overview,
): void {
  const { statistics, store } = engine;

  report.add('Memory', () => {
    const overview = takeOverview();
    const [backlog, replicas] = [ledger.bytesFor('replication.backlog'), ledger.bytesFor('clients.slaves')];
    return {
      ...sizeFields('used_memory', overview.used),
      ...sizeFields('used_memory_rss', overview.rss),
      ...sizeFields('used_memory_peak', overview.peak),
      used_memory_peak_perc: `${overview.peakPercent.toFixed(2)}%`,
      used_memory_overhead: overview.overhead,
      used_memory_startup: overview.startup,
      used_memory_dataset: overview.dataset,
      used_memory_dataset_perc: `${overview.datasetPercent.toFixed(2)}%`,
      allocator_allocated: overview.allocated,
      allocator_active: overview.active,
      allocator_resident: overview.resident,
      ...sizeFields('total_system_memory', totalmem()),
      ...sizeFields('maxmemory', settings.maxmemory),
      maxmemory_policy: settings['maxmemory-policy'],
      ...excessFields('allocator_frag', overview.activeOverAllocated),
      ...excessFields('allocator_rss', overview.residentOverActive),
      ...excessFields('rss_overhead', overview.rssOverResident),
      ...excessFields('mem_fragmentation', overview.rssOverUsed),
      mem_not_counted_for_evict: ledger.notCountedBytes,
      mem_replication_backlog: backlog,
      mem_total_replication_buffers: backlog + replicas,
      mem_clients_slaves: replicas,
      mem_clients_normal: ledger.bytesFor('clients.normal'),
      mem_cluster_links: ledger.bytesFor('cluster.links'),
      mem_aof_buffer: ledger.bytesFor('aof.buffer'),
      mem_allocator: 'kvforge-arena',
      mem_overhead_db_hashtable_rehashing: overview.resizingIndexes,
      mem_pending_free: store.garbage.bytes,
      active_defrag_running: Number(reclaimer.compactor.isRunning),
      lazyfree_pending_objects: store.garbage.lazyCount,
      lazyfreed_objects: statistics.lazilyFreedObjects,
    };
  });

  report.add('Stats', () => ({
    evicted_keys: statistics.evictedKeys,
    total_eviction_exceeded_time: Math.floor(statistics.evictionExceededMs + evictor.exceededMs),
    current_eviction_exceeded_time: Math.floor(evictor.exceededMs),
  }));
}

function excessFields(name: string, { ratio, bytes }: Excess): ReportFields {
  return { [`${name}_ratio`]: ratio.toFixed(2), [`${name}_bytes`]: bytes };
}
