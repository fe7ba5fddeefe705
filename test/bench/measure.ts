import type { Trial } from './load.ts';
import { Server, type Site } from './server.ts';
import type { StallWorkload } from './stalls.ts';
import { type MemoryWorkload, SIZE, type TimedWorkload } from './workloads.ts';

/** One server's result in one round. `cpuMicros` is its CPU time per operation, where /proc tells. */
export type Sample = { readonly value: number; readonly cpuMicros?: number };

const WARM_UP_SHARE = 0.05;
const SMALL_COLLECTION_SHARE = 0.1;

/** A short run, so that the JIT has seen every workload before any is timed. */
export async function warmUp(server: Server, workload: TimedWorkload, share: number): Promise<void> {
  await measureThroughput(server, workload, share * (workload.warmUpShare ?? WARM_UP_SHARE));
}

/** Operations per second. Here and below, `share` scales the data set and the number of operations. */
export function measureThroughput(server: Server, workload: TimedWorkload, share: number): Promise<Sample> {
  return runTrial(workload, { server, size: part(SIZE, share), operations: part(workload.operations, share) });
}

/** How many times more an operation costs on the large collection: in CPU time, or else in elapsed time. */
export async function measureScaling(server: Server, workload: TimedWorkload, share: number): Promise<Sample> {
  const operations = part(workload.operations, share);
  const small = await runTrial(workload, { server, size: part(SIZE, share * SMALL_COLLECTION_SHARE), operations });
  const large = await runTrial(workload, { server, size: part(SIZE, share), operations });
  const value = small.cpuMicros && large.cpuMicros ? large.cpuMicros / small.cpuMicros : small.value / large.value;
  return { value, cpuMicros: large.cpuMicros };
}

/** Growth in MiB. */
export function measureMemory(site: Site, path: string, workload: MemoryWorkload, share: number): Promise<Sample> {
  return onFreshServer(site, path, async (server) => {
    await server.send([['PING']]);
    const before = server.residentBytes();
    await server.send(workload.setUp(part(SIZE, share)));
    return (server.residentBytes() - before) / 2 ** 20;
  });
}

export async function measureStall(
  site: Site,
  warmed: Server,
  workload: StallWorkload,
  share: number,
): Promise<Sample> {
  const measure = (server: Server): Promise<number> => workload.measure(server, part(SIZE, share));
  if (workload.isCold) return onFreshServer(site, warmed.path, measure);
  const value = await measure(warmed);
  await warmed.empty();
  return { value };
}

async function onFreshServer(site: Site, path: string, measure: (server: Server) => Promise<number>): Promise<Sample> {
  const server = await Server.start(site, path);
  try {
    return { value: await measure(server) };
  } finally {
    await server.stop();
  }
}

async function runTrial({ load, setUp }: TimedWorkload, trial: Trial): Promise<Sample> {
  const { server, size, operations } = trial;
  if (setUp) await server.send(setUp(size));
  const before = server.cpuSeconds();
  const seconds = await load(trial);
  const after = server.cpuSeconds();
  await server.empty();
  const cpuMicros = before === undefined || after === undefined ? undefined : ((after - before) * 1e6) / operations;
  return { value: operations / seconds, cpuMicros };
}

function part(count: number, share: number): number {
  return Math.max(1, Math.round(count * share));
}
