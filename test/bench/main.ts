import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { drawChart } from './chart.ts';
import { Children } from './children.ts';
import { compare } from './compare.ts';
import { EMBEDDING, formatEmbedding, measureEmbedding } from './embedding.ts';
import { splitCores } from './machine.ts';
import { parseOptions, USAGE } from './options.ts';
import { formatPersistence, measurePersistence, PERSISTENCE } from './persistence.ts';
import { formatReport } from './report.ts';
import type { Site } from './server.ts';

/** However this process exits, its children and their directory go with it. */
function openSite(): Site {
  const children = new Children();
  const directory = mkdtempSync(join(tmpdir(), 'kvforge-bench-'));
  process.on('exit', () => {
    children.killAll();
    rmSync(directory, { recursive: true, force: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  return { children, directory, cores: splitCores() };
}

async function run(args: string[]): Promise<string> {
  const options = parseOptions(args);
  if (options.help) return USAGE;
  const site = openSite();
  const { names, rounds } = options;
  const reports = names.some((name) => name !== EMBEDDING && name !== PERSISTENCE) ? await compare(site, options) : [];
  if (options.chart !== undefined && reports.length > 0) writeFileSync(options.chart, drawChart(reports));
  const embedding = names.includes(EMBEDDING) ? await measureEmbedding(site.children, rounds) : undefined;
  const persistence = names.includes(PERSISTENCE) ? await measurePersistence(site, options) : undefined;
  if (options.json) return JSON.stringify({ reports, embedding, persistence }, undefined, 2);
  return [
    ...reports.map(formatReport),
    embedding && formatEmbedding(embedding),
    persistence && formatPersistence(persistence),
  ]
    .filter(Boolean)
    .join('\n\n');
}

run(process.argv.slice(2)).then(
  (text) => process.stdout.write(`${text}\n`, () => process.exit(0)),
  (error: Error) => process.stderr.write(`bench: ${error.message}\n`, () => process.exit(1)),
);
