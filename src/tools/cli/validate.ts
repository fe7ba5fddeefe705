import type { Command } from 'commander';
import type { Protocol } from '../../core/resp/reply.ts';
import type { ReplyContract } from '../validator/contract.ts';
import type { ValidationProgress } from '../validator/files.ts';
import { loadModules, moduleOption } from './module-option.ts';
import { jsonOption, protocolOption } from './options.ts';
import { ProgressLine } from './progress.ts';

interface ValidateOptions {
  readonly resp: Protocol;
  readonly specs?: string;
  readonly module?: readonly string[];
  readonly coverage?: boolean;
  readonly excuses?: string;
  readonly json?: boolean;
}

export function registerValidate(program: Command): void {
  program
    .command('validate')
    .description("check each reply in recorded logs against its command's spec")
    .argument('<log...>', 'logs in the .reqres format, or - for standard input')
    .addOption(protocolOption('the protocol before HELLO and after RESET', 3))
    .option('--specs <dir>', "use the specs in this folder, such as Redis's src/commands, instead of kvforge's")
    .addOption(moduleOption())
    .option('--coverage', 'list the commands and reply branches that no record reached')
    .option('--excuses <file>', 'as --coverage, and fail unless this JSON file gives a reason for exactly those')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      `
Exit status: 0 if all replies are valid; 1 if one is not, a log is damaged, or the
excuses do not match; 2 if a log, the specs or the excuses could not be read.`,
    )
    .action(validate);
}

async function validate(logs: readonly string[], options: ValidateOptions): Promise<void> {
  const { Contracts } = await import('../validator/contract.ts');
  const { validateFiles } = await import('../validator/files.ts');
  const { formatReport, hasFaults } = await import('../validator/report.ts');
  const { Coverage } = await import('../validator/coverage.ts');
  const { formatCoverage, isSettled, reportCoverage } = await import('../validator/coverage-report.ts');
  const contracts = [...(await loadContracts(options.specs)), ...(await loadModules(options.module)).contracts];
  const excuses = options.excuses === undefined ? undefined : await loadExcuses(options.excuses);
  const reached = options.coverage || excuses ? new Coverage(contracts) : undefined;
  const line = new ProgressLine();
  const report = await validateFiles(logs, {
    contracts: new Contracts(contracts),
    defaultProtocol: options.resp,
    coverage: reached,
    onProgress: (progress) => line.show(describeProgress(progress)),
  }).finally(() => line.clear());
  const coverage = reached && reportCoverage(contracts, new Set(reached.takeIds()), excuses);
  if (options.json) console.log(JSON.stringify({ ...report, coverage }, null, 2));
  else console.log([...(coverage ? [formatCoverage(coverage)] : []), formatReport(report)].join('\n'));
  process.exitCode = hasFaults(report) || (excuses && coverage && !isSettled(coverage)) ? 1 : 0;
}

async function loadContracts(directory: string | undefined): Promise<readonly ReplyContract[]> {
  const { CONTRACTS } = await import('../../../generated/validators.ts');
  if (directory === undefined) return CONTRACTS;
  const { requireSpecs } = await import('../../../codegen/spec/report.ts');
  const { compileContracts } = await import('../../../codegen/reply/contracts.ts');
  const contracts = compileContracts(requireSpecs(directory), CONTRACTS);
  const unparsed = contracts.filter(
    ({ branches, countArguments }) => !countArguments && branches.some(({ when }) => when),
  );
  if (unparsed.length > 0) {
    const names = unparsed.map(({ name }) => name).join(', ');
    console.error(`kvforge: "when" is not checked for ${names}, since no built-in parser tells those arguments`);
  }
  return contracts;
}

async function loadExcuses(path: string): Promise<ReadonlyMap<string, string>> {
  const { readExcuses } = await import('../../../codegen/spec/excuses.ts');
  return readExcuses(path);
}

function describeProgress({ records, readBytes, totalBytes }: ValidationProgress): string {
  const share = totalBytes ? ` (${Math.min(Math.floor((readBytes / totalBytes) * 100), 100)}%)` : '';
  return `${records} records, ${Math.round(readBytes / 2 ** 20)} MiB${share}`;
}
