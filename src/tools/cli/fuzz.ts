import { randomInt } from 'node:crypto';
import type { Command } from 'commander';
import type { Protocol } from '../../core/resp/reply.ts';
import { loadModules, moduleOption } from './module-option.ts';
import { HIGHEST_PORT, integerBetween, jsonOption, protocolOption } from './options.ts';
import { ProgressLine } from './progress.ts';

const MAX_SEED = 2 ** 32 - 1;

interface FuzzArguments {
  readonly port: number;
  readonly against?: number;
  readonly host: string;
  readonly seed?: number;
  readonly count: number;
  readonly resp: Protocol;
  readonly groups?: readonly string[];
  readonly commands?: readonly string[];
  readonly module?: readonly string[];
  readonly timeout: number;
  readonly erase?: boolean;
  readonly json?: boolean;
}

export function registerFuzz(program: Command): void {
  program
    .command('fuzz')
    .description('send generated commands to a server, validate its replies, and compare it with another')
    .requiredOption('--port <port>', 'the server to test', integerBetween(1, HIGHEST_PORT))
    .option('--against <port>', 'a second server, which must answer alike', integerBetween(1, HIGHEST_PORT))
    .option('--host <host>', 'the host of both', '127.0.0.1')
    .option('--seed <n>', 'repeats the requests of an earlier run (default: random)', integerBetween(0, MAX_SEED))
    .option('--count <n>', 'how many commands to send', integerBetween(1, Number.MAX_SAFE_INTEGER), 20_000)
    .addOption(protocolOption('the protocol', 3))
    .option('--groups <names>', 'only these groups, as in list,sorted-set', addNames)
    .option('--commands <names>', 'only these commands, besides any groups, as in set,xgroup|create', addNames)
    .addOption(moduleOption())
    .option('--timeout <seconds>', 'how long a reply may take', integerBetween(1, 3600), 30)
    .option('--erase', 'run even if a server holds data, all of which is lost')
    .addOption(jsonOption())
    .addHelpText('after', '\nExit status: 0 without findings, 1 with findings, 2 if it could not run.')
    .action(run);
}

async function run(given: FuzzArguments): Promise<void> {
  const { port, against, host, count, seed = randomInt(MAX_SEED) } = given;
  if (port === against) throw new Error('--port and --against name the same server');
  const { GRAMMARS } = await import('../../../generated/grammars.ts');
  const { CONTRACTS } = await import('../../../generated/validators.ts');
  const { Contracts } = await import('../validator/contract.ts');
  const { fuzz } = await import('../fuzzer/fuzzer.ts');
  const { formatReport } = await import('../fuzzer/report.ts');
  const modules = await loadModules(given.module);
  const ports = against === undefined ? [port] : [port, against];
  const line = new ProgressLine();
  const report = await fuzz({
    endpoints: ports.map((each) => ({ host, port: each, timeoutMs: given.timeout * 1000 })),
    grammars: [...GRAMMARS, ...modules.grammars],
    contracts: new Contracts([...CONTRACTS, ...modules.contracts]),
    protocol: given.resp,
    seed,
    count,
    groups: given.groups,
    commands: given.commands,
    mayErase: given.erase,
    onProgress: (sent, findings) => line.show(`seed ${seed}: ${sent} of ${count} commands, ${findings} found`),
  }).finally(() => line.clear());
  console.log(given.json ? JSON.stringify(report, null, 2) : formatReport(report));
  process.exitCode = report.findings.length > 0 ? 1 : 0;
}

function addNames(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim())];
}
