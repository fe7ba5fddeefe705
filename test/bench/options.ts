import { parseArgs } from 'node:util';
import { BUSY } from './background.ts';
import { EMBEDDING } from './embedding.ts';
import { PERSISTENCE } from './persistence.ts';
import { STALLS } from './stalls.ts';
import { MEMORY, SCALING, THROUGHPUT } from './workloads.ts';

const DEFAULT_ROUNDS = 5;
const ROUND_LIMIT = 99;
const QUICK_SHARE = 0.1;
const NAMES: readonly string[] = [
  ...[...THROUGHPUT, ...MEMORY, ...STALLS, ...BUSY, ...SCALING].map((workload) => workload.name),
  EMBEDDING,
  PERSISTENCE,
];

export const USAGE: string = `Usage: make bench ARGS='[options]'

  --server PATH       the server to measure (default: dist/kvforge-server)
  --against PATH      its peer (default: redis-server on the PATH); may be repeated
  --rounds N          from 1 to ${ROUND_LIMIT} (default: ${DEFAULT_ROUNDS})
  --only NAME[,NAME]  run just these workloads
  --quick             a tenth of the data and operations, and one round by default
  --chart FILE        draw the throughput ratios as SVG
  --json              print the report, with every round, as JSON

Workloads: ${NAMES.join(', ')}`;

export type Options = {
  readonly server: string;
  /** Persistence is compared with the first only. */
  readonly peers: readonly string[];
  readonly chart: string | undefined;
  readonly rounds: number;
  readonly names: readonly string[];
  /** How much of the full data set and operations to use. */
  readonly share: number;
  readonly json: boolean;
  readonly help: boolean;
};

export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      server: { type: 'string', default: 'dist/kvforge-server' },
      against: { type: 'string', multiple: true, default: ['redis-server'] },
      chart: { type: 'string' },
      rounds: { type: 'string' },
      only: { type: 'string' },
      quick: { type: 'boolean', default: false },
      json: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  const rounds = Number(values.rounds ?? (values.quick ? 1 : DEFAULT_ROUNDS));
  if (!Number.isInteger(rounds) || rounds < 1 || rounds > ROUND_LIMIT) {
    throw new Error(`--rounds takes a whole number from 1 to ${ROUND_LIMIT}, not '${values.rounds}'`);
  }
  const names = values.only?.split(',').map((name) => name.trim().toLowerCase()) ?? NAMES;
  const unknown = names.find((name) => !NAMES.includes(name));
  if (unknown !== undefined) throw new Error(`no workload is named '${unknown}'; there are ${NAMES.join(', ')}`);
  const { server, against: peers, chart, quick, json, help } = values;
  return { server, peers, chart, rounds, names, share: quick ? QUICK_SHARE : 1, json, help };
}
