import { cpus } from 'node:os';
import { BUSY } from './background.ts';
import { measureMemory, measureScaling, measureStall, measureThroughput, type Sample, warmUp } from './measure.ts';
import type { Options } from './options.ts';
import { type Kind, type Report, type Round, summarize } from './report.ts';
import { Server, type Site } from './server.ts';
import { STALLS } from './stalls.ts';
import { MEMORY, SCALING, SIZE, THROUGHPUT } from './workloads.ts';

const STEP_LIMIT_MS = 300_000;

type Job = { readonly name: string; readonly kind: Kind; readonly measure: (server: Server) => Promise<Sample> };

/** Runs the chosen workloads on the server and its peers in turn. The caller ends the site's children. */
export async function compare(site: Site, options: Options): Promise<Report[]> {
  const { rounds, share, names } = options;
  const versions: string[] = [];
  const servers: Server[] = [];
  for (const path of [options.server, ...options.peers]) {
    versions.push(await versionOf(site, path));
    servers.push(await Server.start(site, path));
  }
  const jobs = allJobs(site, share).filter((job) => names.includes(job.name));
  if (jobs.some(({ kind }) => kind !== 'memory')) {
    for (const workload of [...THROUGHPUT, ...SCALING]) {
      for (const each of servers) await step(workload.name, each, () => warmUp(each, workload, share));
    }
  }
  const samples: Sample[][][] = [];
  for (const job of jobs) samples.push(await alternate(job, servers, rounds));
  const method = { cpu: cpus()[0]?.model ?? 'unknown processor', cores: site.cores, size: SIZE * share, rounds };
  return versions.slice(1).map((peer, index) => {
    const roundOf = (round: Sample[]): Round => ({ server: round[0], peer: round[index + 1] });
    const results = jobs.map(({ name, kind }, job) => summarize(name, kind, samples[job].map(roundOf)));
    return { server: versions[0], peer, ...method, results };
  });
}

function allJobs(site: Site, share: number): Job[] {
  return [
    ...jobsOf('throughput', THROUGHPUT, (server, workload) => measureThroughput(server, workload, share)),
    ...jobsOf('memory', MEMORY, (server, workload) => measureMemory(site, server.path, workload, share)),
    ...jobsOf('stall', STALLS, (server, workload) => measureStall(site, server, workload, share)),
    ...jobsOf('busy', BUSY, (server, workload) => measureStall(site, server, workload, share)),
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

/** For each round, a sample of each server. Each goes first in turn. */
async function alternate({ name, measure }: Job, servers: readonly Server[], count: number): Promise<Sample[][]> {
  const rounds: Sample[][] = [];
  for (let round = 0; round < count; round++) {
    const samples = new Array<Sample>(servers.length);
    for (let turn = 0; turn < servers.length; turn++) {
      const index = (round + turn) % servers.length;
      samples[index] = await step(name, servers[index], () => measure(servers[index]));
    }
    console.error(
      `${name}, round ${round + 1} of ${count}: ${samples.map(({ value }) => value.toFixed(1)).join(', ')}`,
    );
    rounds.push(samples);
  }
  return rounds;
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
