import type { Clients } from '../../../core/engine/clients/clients.ts';
import type { MemoryLedger } from '../../../core/memory/ledger.ts';
import type { MemoryReclaimer } from '../../../core/memory/reclaimer.ts';
import type { MemoryStats } from '../memory-stats.ts';

/** What the MEMORY commands may use. */
export interface MemoryServices {
  readonly ledger: MemoryLedger;
  readonly reclaimer: MemoryReclaimer;
  readonly clients: Clients;
  measureMemory(): MemoryStats;
  countScripts(): number;
}
