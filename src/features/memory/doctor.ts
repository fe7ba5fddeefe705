import type { MemoryLedger } from '../../core/memory/ledger.ts';
import { humanBytes } from '../../core/server/info/report.ts';
import type { MemoryStats } from './memory-stats.ts';

const MB = 2 ** 20;
const LEAST_JUDGED_BYTES = 5 * MB;
/** Roughly the RSS of a Node process that stores no data. */
const RUNTIME_BYTES = 100 * MB;
const MOST_BYTES_PER_CLIENT = 200 * 1024;
const MOST_SCRIPTS = 1000;

export interface DoctorInput {
  readonly stats: MemoryStats;
  readonly ledger: MemoryLedger;
  readonly clientCount: number;
  readonly scriptCount: number;
}

/** The text of MEMORY DOCTOR. */
export function diagnose(input: DoctorInput): string {
  const { used } = input.stats;
  if (used < LEAST_JUDGED_BYTES) return `The server uses ${humanBytes(used)}, which is too little to judge.\n`;
  const findings = [...findProblems(input)];
  if (findings.length === 0) return `The server uses ${humanBytes(used)}, and shows no memory problem.\n`;
  return `The server uses ${humanBytes(used)}. Findings:\n\n${findings.map((text) => ` * ${text}\n`).join('')}`;
}

function* findProblems({ stats, ledger, clientCount, scriptCount }: DoctorInput): Generator<string, void> {
  const { used, peak, allocated, resident, rss } = stats;
  const [clientBytes, replicaBytes] = [ledger.bytesFor('clients.normal'), ledger.bytesFor('clients.slaves')];
  if (peak > used * 1.5) {
    yield `Peak memory: it once used ${humanBytes(peak)}. The machine or maxmemory must allow for that.`;
  }
  if (resident - allocated > Math.max(allocated / 4, 10 * MB)) {
    yield `Fragmentation: ${humanBytes(resident - allocated)} of the arena hold no data. MEMORY PURGE compacts it.`;
  }
  if (rss > Math.max(used, resident) * 1.4 + RUNTIME_BYTES) {
    yield `High RSS: the process holds ${humanBytes(rss)}. Look at scripts, and at other code in the same process.`;
  }
  if (clientBytes > clientCount * MOST_BYTES_PER_CLIENT) {
    yield `Big client buffers: clients hold ${humanBytes(clientBytes)}. CLIENT LIST shows which.`;
  }
  if (replicaBytes > 10 * MB) yield `Big replica buffers: replicas have yet to read ${humanBytes(replicaBytes)}.`;
  if (scriptCount > MOST_SCRIPTS) {
    yield `Many scripts: ${scriptCount} are cached. Pass values as KEYS and ARGV, and keep them out of the source.`;
  }
}
