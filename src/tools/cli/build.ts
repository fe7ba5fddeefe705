import { delimiter, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { jsonOption } from './options.ts';

export function registerBuild(program: Command): void {
  program
    .command('build')
    .description("check a module's specs, generate its code, and bundle it into the file that a server loads")
    .argument('[dir]', "the module's folder", '.')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      '\nThe last line is the path of the file.\nExit status: 0 if it is built, 1 if it has errors, 2 if it could not run.',
    )
    .action(async (directory: string, options: { json?: boolean }): Promise<void> => {
      const { buildModule } = await import('../../../codegen/module/build.ts');
      const { formatFault } = await import('../../../codegen/spec/faults.ts');
      // The bundler starts `node` by that name.
      process.env.PATH = [dirname(process.execPath), process.env.PATH].filter(Boolean).join(delimiter);
      const report = await buildModule(directory, fileURLToPath(new URL('module-kit', import.meta.url)));
      const lines = [...report.faults.map(formatFault), report.path ?? 'The module was not built.'];
      const text = options.json ? JSON.stringify(report, null, 2) : lines.join('\n');
      // The module's top level has run here, and may have left a socket or the like open.
      process.stdout.write(`${text}\n`, () => process.exit(report.path === null ? 1 : 0));
    });
}
