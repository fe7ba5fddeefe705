import { type Command, InvalidArgumentError } from 'commander';
import type { Protocol } from '../../core/resp/reply.ts';
import { type Address, showAddress } from '../../core/text/address.ts';
import type { RecordingSummary } from '../proxy/proxy.ts';
import { counted } from '../validator/show.ts';
import { HIGHEST_PORT, integerBetween, protocolOption } from './options.ts';
import { ProgressLine } from './progress.ts';

const PROGRESS_INTERVAL_MS = 500;

interface RecordOptions {
  readonly listen: number;
  readonly upstream: Address;
  readonly bind: string;
  readonly output: string;
  readonly resp: Protocol;
  readonly json?: boolean;
}

export function registerRecord(program: Command): void {
  program
    .command('record')
    .description("stand between clients and any server, and log their traffic for 'validate'")
    .requiredOption('--listen <port>', 'the port for clients; 0 picks a free one', integerBetween(0, HIGHEST_PORT))
    .requiredOption('--upstream <host:port>', 'the server', parseAddress)
    .option('--bind <address>', 'the address to listen on', parseHost, '127.0.0.1')
    .option('-o, --output <file>', 'the log, which is continued if it exists', 'traffic.reqres')
    .addOption(protocolOption("the server's protocol before HELLO", 2))
    .option('--json', 'print the closing summary as JSON')
    .addHelpText(
      'after',
      '\nIt runs until SIGINT or SIGTERM.\nExit status: 0 if the log is complete, 1 if it is not, 2 if it could not start.',
    )
    .action(record);
}

async function record({ listen, upstream, bind, output, resp, json }: RecordOptions): Promise<void> {
  const { RecordingProxy } = await import('../proxy/proxy.ts');
  const line = new ProgressLine();
  const proxy = new RecordingProxy({
    listen: { host: bind, port: listen },
    upstream,
    path: output,
    defaultProtocol: resp,
    warn(text: string): void {
      line.clear();
      console.error(`kvforge: ${text}`);
    },
  });
  const address = await proxy.start();
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  console.error(`Listening on ${showAddress(address)}, recording ${showAddress(upstream)} to ${output}`);
  const progress = setInterval(() => line.show(describe(proxy.summary)), PROGRESS_INTERVAL_MS);
  await stopped;
  clearInterval(progress);
  line.clear();
  proxy.close();
  const { summary } = proxy;
  console.log(json ? JSON.stringify(summary, null, 2) : describe(summary));
  process.exitCode = summary.incompleteConnections > 0 || summary.writeFailed ? 1 : 0;
}

function describe({ connections, records, incompleteConnections, writeFailed }: RecordingSummary): string {
  return [
    `${counted(records, 'record')} from ${counted(connections, 'connection')}`,
    ...(incompleteConnections > 0 ? [`${counted(incompleteConnections, 'connection')} not recorded to the end`] : []),
    ...(writeFailed ? ['not all of them written'] : []),
  ].join(', ');
}

/** To Node, no address means every address. */
function parseHost(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('An address cannot be empty.');
  return text;
}

function parseAddress(text: string): Address {
  const match = /^(?:\[([^\]]+)\]|([^\s:/@[\]]+)):([^:]+)$/.exec(text);
  if (match === null) throw new InvalidArgumentError('Write it as 127.0.0.1:6379 or [::1]:6379.');
  return { host: match[1] ?? match[2], port: integerBetween(1, HIGHEST_PORT, 'The port')(match[3]) };
}
