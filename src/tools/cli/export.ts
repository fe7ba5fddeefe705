import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { KVFORGE_VERSION, REDIS_VERSION } from '../../core/server/version.ts';
import { systemErrorText } from '../../core/text/system-error.ts';

interface ExportOptions {
  readonly specs?: string;
  readonly output?: string;
}

export function registerExport(program: Command): void {
  program
    .command('export')
    .description('write all command metadata, reply schemas included, as one JSON document')
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .option('--specs <dir>', "use the specs in this folder instead of kvforge's")
    .option('--json', 'changes nothing: the document is always JSON')
    .addHelpText('after', '\nExit status: 0 if it is written, 2 if the specs could not be read or the file written.')
    .action(exportMetadata);
}

async function exportMetadata({ specs, output }: ExportOptions): Promise<void> {
  const { requireSpecs } = await import('../../../codegen/spec/report.ts');
  const { metadataOf } = await import('../../../codegen/model/metadata.ts');
  // The bundle is as many folders below the package's root as this file is, so the path holds for both.
  const commands = metadataOf(requireSpecs(specs ?? fileURLToPath(new URL('../../commands', import.meta.url))));
  const redisVersion = specs === undefined ? REDIS_VERSION : undefined;
  const text = JSON.stringify({ kvforge_version: KVFORGE_VERSION, redis_version: redisVersion, commands }, null, 2);
  if (output === undefined) return console.log(text);
  try {
    writeFileSync(output, `${text}\n`);
  } catch (error) {
    throw new Error(`cannot write ${output}: ${systemErrorText(error)}`);
  }
}
