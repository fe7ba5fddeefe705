import type { Cores } from './machine.ts';
import type { Sample } from './measure.ts';

export type Kind = 'throughput' | 'memory' | 'stall' | 'busy' | 'scaling';
export type Round = { readonly server: Sample; readonly peer: Sample };

/** Medians over the rounds. The ratio is the median of each round's own, so drift between rounds cancels. */
export type Result = Round & {
  readonly name: string;
  readonly kind: Kind;
  readonly ratio: number;
  readonly rounds: readonly Round[];
};

export type Report = {
  /** What each prints for `--version`. */
  readonly server: string;
  readonly peer: string;
  readonly cpu: string;
  readonly cores: Cores | undefined;
  readonly size: number;
  readonly rounds: number;
  readonly results: readonly Result[];
};

const SECTIONS: readonly { kind: Kind; title: string; decimals: number }[] = [
  { kind: 'throughput', title: 'Operations per second (higher is better)', decimals: 0 },
  { kind: 'memory', title: 'Growth of resident memory in MiB (lower is better)', decimals: 1 },
  { kind: 'stall', title: 'Longest wait for a reply in ms (lower is better)', decimals: 1 },
  { kind: 'busy', title: 'Background work under a saturating load in ms (lower is better)', decimals: 0 },
  { kind: 'scaling', title: 'Cost per operation over that at a tenth of the size (lower is better)', decimals: 2 },
];

export function summarize(name: string, kind: Kind, rounds: readonly Round[]): Result {
  return {
    name,
    kind,
    ratio: median(rounds.map(ratioOf)),
    server: medianSample(rounds.map((round) => round.server)),
    peer: medianSample(rounds.map((round) => round.peer)),
    rounds,
  };
}

export function formatReport({ server, peer, cpu, cores, size, rounds, results }: Report): string {
  const placement = cores ? `servers on core ${cores.server}, load on core ${cores.load}` : 'not pinned to cores';
  const lines = [
    `server   ${server}`,
    `peer     ${peer}`,
    `machine  ${cpu}; ${placement}`,
    `method   ${formatNumber(size, 0)} keys or elements; ${rounds === 1 ? 'one round' : `medians of ${rounds} rounds`}`,
  ];
  for (const { kind, title, decimals } of SECTIONS) {
    const section = results.filter((result) => result.kind === kind);
    if (section.length > 0) lines.push('', title, ...formatTable(section, decimals));
  }
  return lines.join('\n');
}

function formatTable(results: readonly Result[], decimals: number): string[] {
  const hasCpu = results.some((result) => result.server.cpuMicros !== undefined);
  const header = ['workload', 'ratio', 'range', 'server', 'peer'];
  if (hasCpu) header.push('server CPU µs/op', 'peer CPU µs/op');
  const rows = results.map(({ name, ratio, server, peer, rounds }) => [
    name,
    `${ratio.toFixed(2)}x`,
    `${Math.min(...rounds.map(ratioOf)).toFixed(2)}-${Math.max(...rounds.map(ratioOf)).toFixed(2)}`,
    formatNumber(server.value, decimals),
    formatNumber(peer.value, decimals),
    ...(hasCpu ? [server, peer].map((sample) => sample.cpuMicros?.toFixed(2) ?? '-') : []),
  ]);
  const table = [header, ...rows];
  const widths = header.map((_, column) => Math.max(...table.map((row) => row[column].length)));
  return table.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join('  '),
  );
}

function formatNumber(value: number, decimals: number): string {
  return value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

function ratioOf({ server, peer }: Round): number {
  return server.value / peer.value;
}

function medianSample(samples: readonly Sample[]): Sample {
  const cpu = samples.flatMap((sample) => sample.cpuMicros ?? []);
  return { value: median(samples.map((sample) => sample.value)), cpuMicros: cpu.length > 0 ? median(cpu) : undefined };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
