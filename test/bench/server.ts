import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import type { Child, Children } from './children.ts';
import { type Cores, cpuSeconds, residentBytes } from './machine.ts';

export const LOOPBACK = '127.0.0.1';

const START_LIMIT_MS = 20_000;
const POLL_MS = 20;
/** Longer than a heartbeat, which is when background work begins. */
const QUIET_MS = 120;
const BATCH_BYTES = 65_536;

export type Command = readonly string[];

/** Where servers run. */
export type Site = {
  readonly children: Children;
  readonly cores: Cores | undefined;
  readonly directory: string;
  /** Added to every server's. */
  readonly flags?: readonly string[];
};

/** A server under measurement: any executable that takes redis-server's flags. */
export class Server {
  readonly path: string;
  readonly port: number;
  private readonly children: Children;
  private readonly child: Child;

  private constructor({ children, cores, directory, flags: more = [] }: Site, path: string, port: number) {
    this.path = path;
    this.port = port;
    this.children = children;
    const pin = cores ? ['taskset', '-c', `${cores.server}`] : [];
    const flags = ['--bind', LOOPBACK, '--port', `${port}`, '--save', '', '--dir', directory];
    this.child = children.start([...pin, path, ...flags, ...more]);
  }

  static async start(site: Site, path: string): Promise<Server> {
    const server = new Server(site, path, await freePort());
    const deadline = performance.now() + START_LIMIT_MS;
    while (!(await acceptsConnections(server.port))) {
      await server.assertRunning();
      if (performance.now() > deadline) throw new Error(`${path} did not listen within ${START_LIMIT_MS / 1000} s`);
      await delay(POLL_MS);
    }
    return server;
  }

  /** Starts redis-cli or redis-benchmark against this server. */
  startClient(program: string, args: readonly string[]): Child {
    return this.children.start([program, '-h', LOOPBACK, '-p', `${this.port}`, ...args]);
  }

  /** Pipelines any number of commands. Throws if a reply is an error. */
  async send(commands: Iterable<Command>): Promise<void> {
    const client = this.startClient('redis-cli', ['--pipe']);
    // A broken pipe says less than the client's own last words.
    const outcomes = await Promise.allSettled([client.result(), pipeline(encode(commands), client.process.stdin)]);
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  /** Also waits while it frees the memory in the background, which would take the shared core from the next turn. */
  async empty(): Promise<void> {
    await this.send([['FLUSHALL']]);
    await this.untilIdle();
  }

  async untilIdle(): Promise<void> {
    for (let before: number | undefined; before !== this.cpuSeconds(); await delay(QUIET_MS)) {
      before = this.cpuSeconds();
    }
  }

  cpuSeconds(): number | undefined {
    return cpuSeconds(this.pid);
  }

  residentBytes(): number {
    return residentBytes(this.pid);
  }

  async assertRunning(): Promise<void> {
    if (this.child.isRunning) return;
    throw new Error(`${this.path} has stopped: ${(await this.child.ended) ?? `code 0\n${this.child.output}`}`);
  }

  async stop(): Promise<void> {
    this.child.kill();
    await this.child.ended;
  }

  private get pid(): number {
    const { pid } = this.child.process;
    if (pid === undefined) throw new Error(`${this.path} did not start`);
    return pid;
  }
}

function* encode(commands: Iterable<Command>): Generator<string> {
  let batch = '';
  for (const command of commands) {
    batch += `*${command.length}\r\n`;
    for (const word of command) batch += `$${Buffer.byteLength(word)}\r\n${word}\r\n`;
    if (batch.length >= BATCH_BYTES) {
      yield batch;
      batch = '';
    }
  }
  yield batch;
}

async function freePort(): Promise<number> {
  const listener = createServer().listen(0, LOOPBACK);
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

function acceptsConnections(port: number): Promise<boolean> {
  const socket = connect(port, LOOPBACK);
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
