import type { Command } from 'commander';
import { jsonOption } from './options.ts';

export function registerInit(program: Command): void {
  program
    .command('init')
    .description('write a small working module, named after its folder')
    .argument('<dir>', 'the folder, which is made if it is not there')
    .addOption(jsonOption())
    .action(async (directory: string, options: { json?: boolean }): Promise<void> => {
      const { initModule } = await import('../../../codegen/module/init.ts');
      const report = initModule(directory);
      const lines = [
        `Wrote the module ${report.name}, with the command ${report.command.toUpperCase()}: ${report.files.join(', ')}`,
        `Next: kvforge build ${forShell(directory)}`,
      ];
      console.log(options.json ? JSON.stringify(report, null, 2) : lines.join('\n'));
    });
}

function forShell(path: string): string {
  if (/^[\w./:@+-]+$/.test(path)) return path;
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}
