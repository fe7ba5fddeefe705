import { type ReportFields, sizeFields } from '../../core/server/info/report.ts';
import type { ServerParts } from '../../core/server/parts.ts';
import type { Evictor } from './evictor.ts';
import type { MemoryRatio, MemoryStats } from './memory-stats.ts';

/** The parts of INFO that describe memory and eviction. */
export function reportMemory(
  { platform, report, engine, settings, ledger, reclaimer }: ServerParts,
  evictor: Evictor,
  measureMemory: () => MemoryStats,
): void {
  const { statistics, store } = engine;

  report.add('Memory', () => {
    const stats = measureMemory();
    const [backlog, replicas] = [ledger.bytesFor('replication.backlog'), ledger.bytesFor('clients.slaves')];
    return {
      ...sizeFields('used_memory', stats.used),
      ...sizeFields('used_memory_rss', stats.rss),
      ...sizeFields('used_memory_peak', stats.peak),
      used_memory_peak_perc: `${stats.peakPercent.toFixed(2)}%`,
      used_memory_overhead: stats.overhead,
      used_memory_startup: stats.startup,
      used_memory_dataset: stats.dataset,
      used_memory_dataset_perc: `${stats.datasetPercent.toFixed(2)}%`,
      allocator_allocated: stats.allocated,
      allocator_active: stats.active,
      allocator_resident: stats.resident,
      ...sizeFields('total_system_memory', platform.process.systemMemoryBytes()),
      ...sizeFields('maxmemory', settings.maxmemory),
      maxmemory_policy: settings['maxmemory-policy'],
      ...ratioFields('allocator_frag', stats.activeOverAllocated),
      ...ratioFields('allocator_rss', stats.residentOverActive),
      ...ratioFields('rss_overhead', stats.rssOverResident),
      ...ratioFields('mem_fragmentation', stats.rssOverUsed),
      mem_not_counted_for_evict: ledger.notCountedBytes,
      mem_replication_backlog: backlog,
      mem_total_replication_buffers: backlog + replicas,
      mem_clients_slaves: replicas,
      mem_clients_normal: ledger.bytesFor('clients.normal'),
      mem_cluster_links: ledger.bytesFor('cluster.links'),
      mem_aof_buffer: ledger.bytesFor('aof.buffer'),
      mem_allocator: 'kvforge-arena',
      mem_overhead_db_hashtable_rehashing: stats.resizingIndexes,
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

function ratioFields(name: string, { ratio, bytes }: MemoryRatio): ReportFields {
  return { [`${name}_ratio`]: ratio.toFixed(2), [`${name}_bytes`]: bytes };
}
