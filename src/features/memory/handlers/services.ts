import type { Clients } from '../../../core/engine/clients/clients.ts';
import type { Ledger } from '../../../core/memory/ledger.ts';
import type { Reclaimer } from '../../../core/memory/reclaimer.ts';
import type { MemoryStats } from '../memory-stats.ts';

/** What the MEMORY commands may use. */
export interface MemoryServices {
  readonly ledger: Ledger;
  readonly reclaimer: Reclaimer;
  readonly clients: Clients;
  measureMemory(): MemoryStats;
  countScripts(): number;
}
