import { describeArena } from '../../memory/arena-report.ts';
import { diagnose } from '../../memory/doctor.ts';
import type { MemoryUse } from '../../memory/ledger.ts';
import type { Excess } from '../../memory/overview.ts';
import { Double, MapReply, OK, Verbatim } from '../../resp/reply.ts';
import type { Handler } from '../handler.ts';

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

/** Every value knows its size, so SAMPLES changes nothing. A key that has expired takes memory until it is removed. */
export const memoryUsage: Handler<'memory|usage'> = ({ db }, { key }) => db.keyspace.find(key)?.usedBytes ?? null;

export const memoryStats: Handler<'memory|stats'> = (_context, _args, { memory }) => {
  const overview = memory.takeOverview();
  const { dataset, keyCount, rssOverUsed } = overview;
  const figures: Figure[] = [
    ['peak.allocated', overview.peak],
    ['total.allocated', overview.used],
    ['startup.allocated', overview.startup],
    ...LISTED_USES.map((use): Figure => [use, memory.ledger.bytesFor(use)]),
    ...overview.databases.map(
      ({ id, main, expires }): Figure => [
        `db.${id}`,
        { 'overhead.hashtable.main': main, 'overhead.hashtable.expires': expires },
      ],
    ),
    ['overhead.db.hashtable.lut', overview.indexes],
    ['overhead.db.hashtable.rehashing', overview.resizingIndexes],
    ['overhead.total', overview.overhead],
    ['db.dict.rehashing.count', overview.resizingCount],
    ['keys.count', keyCount],
    ['keys.bytes-per-key', keyCount === 0 ? 0 : Math.floor(dataset / keyCount)],
    ['dataset.bytes', dataset],
    ['dataset.percentage', new Double(overview.datasetPercent)],
    ['peak.percentage', new Double(overview.peakPercent)],
    ['allocator.allocated', overview.allocated],
    ['allocator.active', overview.active],
    ['allocator.resident', overview.resident],
    // The arena never tells the system that it may take pages when it likes, which is what jemalloc calls muzzy.
    ['allocator.muzzy', 0],
    ...excessFigures('allocator-fragmentation', overview.activeOverAllocated),
    ...excessFigures('allocator-rss', overview.residentOverActive),
    ...excessFigures('rss-overhead', overview.rssOverResident),
    ['fragmentation', new Double(rssOverUsed.ratio)],
    ['fragmentation.bytes', rssOverUsed.bytes],
  ];
  return new MapReply(figures);
};

export const memoryDoctor: Handler<'memory|doctor'> = (_context, _args, { memory, clients, scripting }) => {
  const counts = { clientCount: clients.size, scriptCount: scripting.cache.size };
  return new Verbatim(diagnose({ overview: memory.takeOverview(), ledger: memory.ledger, ...counts }));
};

export const memoryMallocStats: Handler<'memory|malloc-stats'> = ({ db }) => new Verbatim(describeArena(db.store));

export const memoryPurge: Handler<'memory|purge'> = (_context, _args, { memory }) => {
  memory.reclaimer.compactor.start();
  return OK;
};

function excessFigures(name: string, { ratio, bytes }: Excess): Figure[] {
  return [
    [`${name}.ratio`, new Double(ratio)],
    [`${name}.bytes`, bytes],
  ];
}
