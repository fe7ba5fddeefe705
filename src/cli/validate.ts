import { type Command, Option } from 'commander';
import type { Progress } from '../validation/files.ts';
import { ProgressLine } from './progress.ts';

interface ValidateOptions {
  readonly resp: '2' | '3';
  readonly json?: boolean;
}

export function registerValidate(program: Command): void {
  program
    .command('validate')
    .description("check each reply in recorded logs against its command's spec")
    .argument('<log...>', 'logs in the .reqres format, or - for standard input')
    .addOption(
      new Option('--resp <version>', 'the protocol before HELLO and after RESET').choices(['2', '3']).default('3'),
    )
    .option('--json', 'print the report as JSON')
    .addHelpText(
      'after',
      '\nExit status: 0 if all replies are valid, 1 if one is not or a log is damaged, 2 if a log could not be opened.',
    )
    .action(validate);
}

async function validate(logs: readonly string[], { resp, json }: ValidateOptions): Promise<void> {
  const { CONTRACTS } = await import('../../generated/validators.ts');
  const { Contracts } = await import('../validation/contract.ts');
  const { validateFiles } = await import('../validation/files.ts');
  const { formatReport, hasFaults } = await import('../validation/tally.ts');
  const line = new ProgressLine();
  const report = await validateFiles(logs, {
    contracts: new Contracts(CONTRACTS),
    defaultProtocol: resp === '2' ? 2 : 3,
    onProgress: (progress) => line.show(describeProgress(progress)),
  }).finally(() => line.clear());
  console.log(json ? JSON.stringify(report, null, 2) : formatReport(report));
  process.exitCode = hasFaults(report) ? 1 : 0;
}

function describeProgress({ records, readBytes, totalBytes }: Progress): string {
  const share = totalBytes ? ` (${Math.min(Math.floor((readBytes / totalBytes) * 100), 100)}%)` : '';
  return `${records} records, ${Math.round(readBytes / 2 ** 20)} MiB${share}`;
}
