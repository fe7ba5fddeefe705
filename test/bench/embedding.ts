import type { Children } from './children.ts';
import { median } from './report.ts';

export const EMBEDDING = 'embedding';
const FURTHER_SERVERS = 100;

const FIGURES = [
  { name: 'firstMs', label: 'loading and the first server, ms', target: 100 },
  { name: 'firstCpuMs', label: '  of processor time', target: 100 },
  { name: 'furtherMs', label: 'each further server, ms', target: 5 },
  { name: 'furtherCpuMs', label: '  of processor time', target: 5 },
  { name: 'furtherMb', label: 'each further server, MB', target: 1 },
  { name: 'clusterMs', label: 'loading and a cluster of six, ms', target: 1000 },
] as const;

type Figures = Readonly<Record<(typeof FIGURES)[number]['name'], number>>;
export type EmbeddingReport = Readonly<Record<'import' | 'require', readonly Figures[]>>;

/** For a new process. Memory is the greater growth, resident or allocated, once each server has served a write. */
function program(load: string): string {
  return `(async () => {
    const stopwatch = () => {
      const [began, cpuBefore] = [performance.now(), process.cpuUsage()];
      return (count) => {
        const { user, system } = process.cpuUsage(cpuBefore);
        return [(performance.now() - began) / count, (user + system) / 1000 / count];
      };
    };
    const sinceStart = stopwatch();
    const { createServer } = ${load};
    const servers = [await createServer()];
    const [firstMs, firstCpuMs] = sinceStart(1);

    const usage = () => (gc(), process.memoryUsage());
    const before = usage();
    const sinceFirst = stopwatch();
    for (let count = 0; count < ${FURTHER_SERVERS}; count++) servers.push(await createServer());
    const [furtherMs, furtherCpuMs] = sinceFirst(${FURTHER_SERVERS});
    for (const server of servers) await server.client().set('key', 'value');
    const after = usage();
    const allocated = after.heapUsed + after.external - before.heapUsed - before.external;
    const furtherMb = Math.max(after.rss - before.rss, allocated) / ${FURTHER_SERVERS} / 1e6;

    for (const server of servers) await server.close();
    console.log(JSON.stringify({ firstMs, firstCpuMs, furtherMs, furtherCpuMs, furtherMb }));
  })()`;
}

function clusterProgram(load: string): string {
  return `(async () => {
    const began = performance.now();
    const { createCluster } = ${load};
    const cluster = await createCluster({ primaries: 3, replicas: 1 });
    const clusterMs = performance.now() - began;
    await cluster.close();
    console.log(JSON.stringify({ clusterMs }));
  })()`;
}

export async function measureEmbedding(children: Children, rounds: number): Promise<EmbeddingReport> {
  async function run(source: string): Promise<Figures> {
    return JSON.parse(await children.start([process.execPath, '--expose-gc', '--eval', source]).result());
  }

  async function measure(load: string): Promise<Figures[]> {
    const samples: Figures[] = [];
    for (let round = 0; round < rounds; round++) {
      samples.push({ ...(await run(program(load))), ...(await run(clusterProgram(load))) });
    }
    return samples;
  }
  return { import: await measure("await import('kvforge')"), require: await measure("require('kvforge')") };
}

export function formatEmbedding(report: EmbeddingReport): string {
  const row = (label: string, cells: readonly string[]): string =>
    label.padEnd(34) + cells.map((cell) => cell.padStart(9)).join('');
  const rows = FIGURES.map(({ name, label, target }) => {
    const medians = [report.import, report.require].map((samples) => median(samples.map((sample) => sample[name])));
    return row(label, [...medians.map((value) => value.toFixed(2)), String(target)]);
  });
  return ['The embedded server (lower is better)', row('', ['import', 'require', 'target']), ...rows].join('\n');
}
