import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import type { Protocol } from '../../core/resp/reply.ts';
import { type Address, showAddress } from '../../core/text/address.ts';
import { systemErrorText } from '../../core/text/system-error.ts';
import { RecordFile } from '../../features/recording/record-file.ts';
import { Recorder } from '../../features/recording/recorder.ts';
import { NODE_FILE_SYSTEM } from '../../hosts/node/files/file-system.ts';
import { Relay } from './relay.ts';
import { leadsTo } from './self-connection.ts';

const MAX_CONNECTIONS = 10_000;
const MAX_WARNINGS = 100;
const SOCKET_OPTIONS = { allowHalfOpen: true, noDelay: true };

export interface ProxyOptions {
  readonly listen: Address;
  readonly upstream: Address;
  /** The log, which is continued if it exists. */
  readonly path: string;
  /** The protocol that the upstream server speaks before HELLO and after RESET. */
  readonly defaultProtocol: Protocol;
  readonly warn: (text: string) => void;
}

/** What `kvforge record --json` prints. */
export interface RecordingSummary {
  readonly connections: number;
  readonly records: number;
  /** The connections that were refused, did not reach the server, or were not recorded to their end. */
  readonly incompleteConnections: number;
  /** A write failed, so the log ends early. */
  readonly writeFailed: boolean;
}

/** Stands between clients and any server, and records their traffic. */
export class RecordingProxy {
  private readonly options: ProxyOptions;
  private readonly listener = createServer(SOCKET_OPTIONS, (client) => this.accept(client));
  private readonly relays = new Set<Relay>();
  private readonly file: RecordFile;
  private readonly recorder: Recorder;
  private connections = 0;
  private incompleteConnections = 0;
  private writeFailed = false;

  /** Throws if the log cannot be opened. */
  constructor(options: ProxyOptions) {
    const { path, defaultProtocol, warn } = options;
    const onWriteFailure = (_level: string, text: string): void => {
      this.writeFailed = true;
      warn(text);
    };
    this.options = options;
    this.file = new RecordFile(NODE_FILE_SYSTEM, path, onWriteFailure, 'log');
    this.recorder = new Recorder({ writer: this.file, defaultProtocol, isContinued: true, marksResets: true });
    this.listener.maxConnections = MAX_CONNECTIONS;
    this.listener.on('drop', () => this.fail(++this.connections, `was refused: ${MAX_CONNECTIONS} are open`));
  }

  get summary(): RecordingSummary {
    const { connections, incompleteConnections, writeFailed } = this;
    return { connections, records: this.recorder.recordCount, incompleteConnections, writeFailed };
  }

  /** Returns where it listens. */
  async start(): Promise<Address> {
    const { listen, upstream, warn } = this.options;
    if (await leadsTo(upstream, listen)) throw new Error(`the upstream ${showAddress(upstream)} is the proxy itself`);
    try {
      await once(this.listener.listen({ ...listen, exclusive: true }), 'listening');
    } catch (error) {
      throw new Error(`cannot listen on ${showAddress(listen)}: ${systemErrorText(error)}`);
    }
    this.listener.on('error', (error) => warn(`a connection could not be accepted: ${systemErrorText(error)}`));
    const bound = this.listener.address();
    return typeof bound === 'object' && bound !== null ? { host: bound.address, port: bound.port } : listen;
  }

  /** Ends all connections, and writes the transactions that they had open. */
  close(): void {
    this.listener.close();
    for (const relay of this.relays) relay.close();
    this.file.close();
  }

  private accept(client: Socket): void {
    const { upstream: address, defaultProtocol } = this.options;
    const number = ++this.connections;
    const upstream = connect({ ...address, ...SOCKET_OPTIONS });
    const onUnreached = (error: Error): void => {
      // Connecting to a host name with several addresses gives one error for each.
      const cause = systemErrorText(error instanceof AggregateError ? error.errors[0] : error);
      this.fail(number, `did not reach ${showAddress(address)}: ${cause}`);
    };
    upstream.once('error', onUnreached).once('connect', () => upstream.off('error', onUnreached));
    const relay: Relay = new Relay(client, upstream, {
      recorder: this.recorder,
      defaultProtocol,
      onLost: (cause) => this.fail(number, `is no longer recorded: ${cause}`),
      onClosed: () => this.relays.delete(relay),
    });
    this.relays.add(relay);
  }

  private fail(connection: number, what: string): void {
    const { warn } = this.options;
    if (++this.incompleteConnections <= MAX_WARNINGS) warn(`connection ${connection} ${what}`);
    if (this.incompleteConnections === MAX_WARNINGS) warn('further such connections are only counted');
  }
}
