import type { Command } from 'commander';
import { jsonOption } from './options.ts';

export function registerCheck(program: Command): void {
  program
    .command('check')
    .description('check the command specs in a folder and its subfolders')
    .argument('<dir>', 'a folder of JSON specs')
    .addOption(jsonOption())
    .addHelpText('after', '\nExit status: 0 without errors, 1 with errors, 2 if the folder could not be checked.')
    .action(async (directory: string, options: { json?: boolean }): Promise<void> => {
      const { checkFolder, formatReport } = await import('../../../codegen/spec/report.ts');
      const report = checkFolder(directory);
      console.log(options.json ? JSON.stringify(report, null, 2) : formatReport(report));
      process.exitCode = report.errors > 0 ? 1 : 0;
    });
}
