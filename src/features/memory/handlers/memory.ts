import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { MemoryUse } from '../../../core/memory/ledger.ts';
import { Double, MapReply, OK, Verbatim } from '../../../core/resp/reply.ts';
import { describeArena } from '../arena-report.ts';
import { diagnose } from '../doctor.ts';
import type { MemoryRatio } from '../memory-stats.ts';
import type { MemoryServices } from './services.ts';

/** In Redis's order. */
const LISTED_USES: readonly MemoryUse[] = [
  'replication.backlog',
  'clients.slaves',
  'clients.normal',
  'cluster.links',
  'aof.buffer',
  'lua.caches',
  'functions.caches',
];

type DatabaseFigures = { 'overhead.hashtable.main': number; 'overhead.hashtable.expires': number };
type Figure = [name: string, value: number | Double | DatabaseFigures];

/**
 * SAMPLES is ignored, because every value tracks its own size. An expired key still uses memory until it is removed.
 */
export const memoryUsage: Handler<'memory|usage'> = ({ db }, { key }) => db.keyspace.find(key)?.usedBytes ?? null;

export const memoryStats: Handler<'memory|stats', MemoryServices> = (_context, _args, { ledger, measureMemory }) => {
  const stats = measureMemory();
  const { dataset, keyCount, rssOverUsed } = stats;
  const figures: Figure[] = [
    ['peak.allocated', stats.peak],
    ['total.allocated', stats.used],
    ['startup.allocated', stats.startup],
    ...LISTED_USES.map((use): Figure => [use, ledger.bytesFor(use)]),
    ...stats.databases.map(
      ({ id, main, expires }): Figure => [
        `db.${id}`,
        { 'overhead.hashtable.main': main, 'overhead.hashtable.expires': expires },
      ],
    ),
    ['overhead.db.hashtable.lut', stats.indexes],
    ['overhead.db.hashtable.rehashing', stats.resizingIndexes],
    ['overhead.total', stats.overhead],
    ['db.dict.rehashing.count', stats.resizingCount],
    ['keys.count', keyCount],
    ['keys.bytes-per-key', keyCount === 0 ? 0 : Math.floor(dataset / keyCount)],
    ['dataset.bytes', dataset],
    ['dataset.percentage', new Double(stats.datasetPercent)],
    ['peak.percentage', new Double(stats.peakPercent)],
    ['allocator.allocated', stats.allocated],
    ['allocator.active', stats.active],
    ['allocator.resident', stats.resident],
    // Muzzy pages are those that jemalloc has offered back to the system with MADV_FREE. The arena never does that.
    ['allocator.muzzy', 0],
    ...ratioFigures('allocator-fragmentation', stats.activeOverAllocated),
    ...ratioFigures('allocator-rss', stats.residentOverActive),
    ...ratioFigures('rss-overhead', stats.rssOverResident),
    ['fragmentation', new Double(rssOverUsed.ratio)],
    ['fragmentation.bytes', rssOverUsed.bytes],
  ];
  return new MapReply(figures);
};

export const memoryDoctor: Handler<'memory|doctor', MemoryServices> = (
  _context,
  _args,
  { ledger, clients, measureMemory, countScripts },
) => {
  const counts = { clientCount: clients.size, scriptCount: countScripts() };
  return new Verbatim(diagnose({ stats: measureMemory(), ledger, ...counts }));
};

export const memoryMallocStats: Handler<'memory|malloc-stats'> = ({ db }) => new Verbatim(describeArena(db.store));

export const memoryPurge: Handler<'memory|purge', MemoryServices> = (_context, _args, { reclaimer }) => {
  reclaimer.compactor.start();
  return OK;
};

function ratioFigures(name: string, { ratio, bytes }: MemoryRatio): Figure[] {
  return [
    [`${name}.ratio`, new Double(ratio)],
    [`${name}.bytes`, bytes],
  ];
}
