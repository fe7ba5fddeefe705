import type { Databases } from '../../core/engine/keyspace/databases.ts';
import type { MemoryLedger } from '../../core/memory/ledger.ts';
import { HEADER_BYTES } from '../../core/store/entry.ts';
import type { Keyspace } from '../../core/store/keyspace.ts';
import type { Store } from '../../core/store/store.ts';

/** Compares a memory figure with a smaller one that it includes, as a ratio and as a difference. */
export interface MemoryRatio {
  readonly ratio: number;
  readonly bytes: number;
}

export interface DatabaseOverhead {
  readonly id: number;
  readonly main: number;
  readonly expires: number;
}

/** The figures behind INFO, MEMORY STATS and MEMORY DOCTOR, in bytes and taken at one moment. */
export interface MemoryStats {
  readonly used: number;
  readonly peak: number;
  readonly peakPercent: number;
  readonly startup: number;
  readonly rss: number;
  /** All memory other than keys and values. */
  readonly overhead: number;
  readonly dataset: number;
  readonly datasetPercent: number;
  readonly keyCount: number;
  readonly databases: readonly DatabaseOverhead[];
  readonly indexes: number;
  readonly resizingIndexes: number;
  readonly resizingCount: number;
  /**
   * The arena's size, as blocks in use (`allocated`), as pages (`active`), and as pages plus the gaps between them
   * (`resident`).
   */
  readonly allocated: number;
  readonly active: number;
  readonly resident: number;
  readonly activeOverAllocated: MemoryRatio;
  readonly residentOverActive: MemoryRatio;
  readonly rssOverResident: MemoryRatio;
  readonly rssOverUsed: MemoryRatio;
}

export function measureMemory(
  ledger: MemoryLedger,
  store: Store,
  { inUse }: Databases,
  startup: number,
  rss: number,
): MemoryStats {
  ledger.sample();
  const { usedBytes: used, peakBytes: peak } = ledger;
  const { usedBytes: allocated, reservedBytes: active, source } = store.arena;
  const resident = source.residentBytes;
  const total = (measure: (keyspace: Keyspace) => number): number =>
    inUse.reduce((sum, { keyspace }) => sum + measure(keyspace), 0);
  const dataset = total((keyspace) => (keyspace.size === 0 ? 0 : keyspace.account.bytes - overheadOf(keyspace)));
  return {
    used,
    peak,
    peakPercent: (used * 100) / Math.max(peak, 1),
    startup,
    rss,
    overhead: used - dataset,
    dataset,
    datasetPercent: (dataset * 100) / Math.max(used - startup, 1),
    keyCount: total(({ size }) => size),
    databases: inUse.map(({ id, keyspace }) => ({
      id,
      main: mainOverheadOf(keyspace),
      expires: keyspace.expiries.byteLength,
    })),
    indexes: total(({ table, expiries }) => table.byteLength + expiries.byteLength),
    resizingIndexes: total(({ table }) => (table.isResizing ? table.arrays[0].byteLength : 0)),
    resizingCount: total(({ table }) => Number(table.isResizing)),
    allocated,
    active,
    resident,
    activeOverAllocated: ratioOf(active, allocated),
    residentOverActive: ratioOf(resident, active),
    rssOverResident: ratioOf(rss, resident),
    rssOverUsed: ratioOf(rss, used),
  };
}

function mainOverheadOf({ table, size }: Keyspace): number {
  return table.byteLength + size * HEADER_BYTES;
}

function overheadOf(keyspace: Keyspace): number {
  return mainOverheadOf(keyspace) + keyspace.expiries.byteLength;
}

function ratioOf(larger: number, smaller: number): MemoryRatio {
  return { ratio: smaller === 0 ? 1 : larger / smaller, bytes: larger - smaller };
}
