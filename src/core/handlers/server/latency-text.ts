import type { LatencySeries } from '../../engine/diagnostics/latency-monitor.ts';

const GRAPH_ROWS = 4;
const GRAPH_COLUMNS = 80;
const AGE_UNITS = [
  [86_400, 'd'],
  [3600, 'h'],
  [60, 'm'],
] as const;

const SLOW_COMMANDS = 'SLOWLOG GET names the commands. Prefer SCAN to KEYS, and UNLINK to DEL for large values.';
const ADVICE: Readonly<Record<string, string>> = {
  command: SLOW_COMMANDS,
  'fast-command':
    'These commands do little, so the process was held up: by other work, by swapping or by the collector.',
  'expire-cycle': 'A large value expired. With lazyfree-lazy-expire it is freed in the background.',
  'eviction-cycle': 'Much was evicted at once. Lower maxmemory-eviction-tenacity, or set lazyfree-lazy-eviction.',
};

/** One column for each of the latest samples, with its age written downwards under it. */
export function graph(event: string, { samples, longest }: LatencySeries, nowSeconds: number): string {
  const shown = samples.slice(-GRAPH_COLUMNS);
  const values = shown.map(({ milliseconds }) => milliseconds);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const heights = values.map((value) => 1 + Math.round(((value - low) / (high - low || 1)) * (GRAPH_ROWS - 1)));
  const ages = shown.map(({ second }) => ageText(nowSeconds - second));
  const rows = (count: number, cells: (row: number) => string[]): string[] =>
    Array.from({ length: count }, (_, row) => cells(row).join('').trimEnd());
  return [
    `${event} - high ${high} ms, low ${low} ms (all time high ${longest} ms)`,
    '-'.repeat(GRAPH_COLUMNS),
    ...rows(GRAPH_ROWS, (row) => heights.map((height) => (height >= GRAPH_ROWS - row ? '#' : ' '))),
    '',
    ...rows(Math.max(...ages.map(({ length }) => length)), (row) => ages.map((age) => age[row] ?? ' ')),
    '',
  ].join('\n');
}

export function diagnosis(events: ReadonlyMap<string, LatencySeries>, threshold: number): string {
  if (events.size === 0) {
    return threshold === 0
      ? 'No delays are recorded while latency-monitor-threshold is 0. Set it to the milliseconds that matter to you.\n'
      : `No delay of ${threshold} ms or more has been recorded.\n`;
  }
  const findings = [...events].map(([event, { samples, longest }], index) => {
    const average = Math.round(samples.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / samples.length);
    const figures = `held clients up ${samples.length} time(s), for ${average} ms on average and ${longest} ms at worst.`;
    return [`${index + 1}. ${event}: ${figures}`, ADVICE[event] ?? []].flat().join('\n   ');
  });
  return `${findings.join('\n')}\n`;
}

function ageText(seconds: number): string {
  const [size, letter] = AGE_UNITS.find(([unit]) => seconds >= unit) ?? [1, 's'];
  return `${Math.floor(Math.max(seconds, 0) / size)}${letter}`;
}
