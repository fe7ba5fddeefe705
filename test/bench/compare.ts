import { cpus } from 'node:os';
import { measureMemory, measureScaling, measureThroughput, type Sample, warmUp } from './measure.ts';
import type { Options } from './options.ts';
import { type Kind, type Report, type Result, type Round, summarize } from './report.ts';
import { Server, type Site } from './server.ts';
import { MEMORY, SCALING, SIZE, THROUGHPUT } from './workloads.ts';

const STEP_LIMIT_MS = 300_000;

type Job = { readonly name: string; readonly kind: Kind; readonly measure: (server: Server) => Promise<Sample> };

/** Runs the chosen workloads on the server and its peer in turn. The caller ends the site's children. */
export async function compare(site: Site, options: Options): Promise<Report> {
  const { rounds, share, names } = options;
  const versions = { server: await versionOf(site, options.server), peer: await versionOf(site, options.peer) };
  const server = await Server.start(site, options.server);
  const peer = await Server.start(site, options.peer);
  const jobs = allJobs(site, share).filter((job) => names.includes(job.name));
  if (jobs.some((job) => job.kind !== 'memory')) {
    for (const workload of [...THROUGHPUT, ...SCALING]) {
      for (const each of [server, peer]) await step(workload.name, each, () => warmUp(each, workload, share));
    }
  }
  const results: Result[] = [];
  for (const job of jobs) results.push(await alternate(job, server, peer, rounds));
  const cpu = cpus()[0]?.model ?? 'unknown processor';
  return { ...versions, cpu, cores: site.cores, size: SIZE * share, rounds, results };
}

function allJobs(site: Site, share: number): Job[] {
  return [
    ...jobsOf('throughput', THROUGHPUT, (server, workload) => measureThroughput(server, workload, share)),
    ...jobsOf('memory', MEMORY, (server, workload) => measureMemory(site, server.path, workload, share)),
    ...jobsOf('scaling', SCALING, (server, workload) => measureScaling(server, workload, share)),
  ];
}

function jobsOf<Workload extends { name: string }>(
  kind: Kind,
  workloads: readonly Workload[],
  measure: (server: Server, workload: Workload) => Promise<Sample>,
): Job[] {
  return workloads.map((workload) => ({ name: workload.name, kind, measure: (server) => measure(server, workload) }));
}

async function alternate({ name, kind, measure }: Job, server: Server, peer: Server, count: number): Promise<Result> {
  const sample = (target: Server): Promise<Sample> => step(name, target, () => measure(target));
  const rounds: Round[] = [];
  for (let round = 1; round <= count; round++) {
    console.error(`${name}: round ${round} of ${count}`);
    // Each goes first in turn.
    if (round % 2 === 1) rounds.push({ server: await sample(server), peer: await sample(peer) });
    else rounds.push({ peer: await sample(peer), server: await sample(server) });
  }
  return summarize(name, kind, rounds);
}

/** Bounds the work in time, and says in a failure what was running where. */
async function step<Value>(name: string, server: Server, work: () => Promise<Value>): Promise<Value> {
  try {
    return await withinLimit(work());
  } catch (error) {
    await server.assertRunning();
    throw new Error(`${name} failed on ${server.path}: ${error instanceof Error ? error.message : error}`);
  }
}

async function versionOf({ children }: Site, path: string): Promise<string> {
  return (await withinLimit(children.start([path, '--version']).result())).trim();
}

function withinLimit<Value>(work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no result in ${STEP_LIMIT_MS / 1000} s`)), STEP_LIMIT_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
