import { connect, type Socket } from 'node:net';
import type { Reply } from '../../core/resp/reply.ts';
import { NULL_BULK, ReplyDecoder } from '../../core/resp/reply-decoder.ts';
import { ProtocolError } from '../../core/resp/request-decoder.ts';
import { type Address, showAddress } from '../../core/text/address.ts';
import type { RequestWords } from './requests/grammar.ts';

/** Far more than any request of ours can ask for. */
const MAX_BATCH_BYTES = 256 * 1024 * 1024;

export interface Endpoint extends Address {
  /** How long the server may take over one reply. */
  readonly timeoutMs: number;
}

/** The connection has failed, and cannot be used again. */
export class ConnectionFailure extends Error {
  readonly kind: 'lost' | 'stalled' | 'garbled';
  /** The first request that got no reply. */
  readonly request: RequestWords | undefined;

  constructor(kind: ConnectionFailure['kind'], message: string, request: RequestWords | undefined) {
    super(message);
    this.kind = kind;
    this.request = request;
  }
}

interface RequestBatch {
  readonly requests: readonly RequestWords[];
  readonly replies: Reply[];
  readonly timer: NodeJS.Timeout;
  readonly resolve: (replies: Reply[]) => void;
  readonly reject: (failure: ConnectionFailure) => void;
  receivedBytes: number;
}

/** A connection that sends one batch at a time and never waits beyond its timeout. */
export class FuzzConnection {
  private readonly endpoint: Endpoint;
  private readonly socket: Socket;
  private readonly decoder = new ReplyDecoder(NULL_BULK);
  private batch: RequestBatch | undefined = undefined;
  private failure: ConnectionFailure | undefined = undefined;

  constructor(endpoint: Endpoint) {
    this.endpoint = endpoint;
    this.socket = connect(endpoint.port, endpoint.host).setNoDelay(true);
    this.socket.on('data', (chunk: Buffer) => this.receive(chunk));
    this.socket.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      this.fail('lost', code === 'ECONNREFUSED' ? 'refused the connection' : `was lost: ${message}`);
    });
    this.socket.on('close', () => this.fail('lost', 'closed the connection'));
  }

  /** Rejects with a ConnectionFailure. */
  send(requests: readonly RequestWords[]): Promise<Reply[]> {
    if (this.failure !== undefined) return Promise.reject(this.failure);
    if (requests.length === 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => {
      const { timeoutMs } = this.endpoint;
      const timer = setTimeout(() => this.fail('stalled', `gave no reply within ${timeoutMs / 1000} s`), timeoutMs);
      this.batch = { requests, replies: [], timer, resolve, reject, receivedBytes: 0 };
      this.socket.write(requests.map(encode).join(''), 'latin1');
    });
  }

  async call(...request: RequestWords): Promise<Reply> {
    return (await this.send([request]))[0];
  }

  close(): void {
    this.fail('lost', 'was disconnected');
  }

  private receive(chunk: Buffer): void {
    const { batch, decoder } = this;
    if (batch === undefined) {
      this.fail('garbled', 'sent bytes that no request asked for');
      return;
    }
    batch.receivedBytes += chunk.length;
    decoder.feed(chunk);
    try {
      if (batch.receivedBytes > MAX_BATCH_BYTES) throw new ProtocolError(`replies of over ${MAX_BATCH_BYTES} bytes`);
      for (let reply = decoder.next(); reply !== undefined; reply = decoder.next()) {
        if (batch.replies.push(reply) > batch.requests.length) throw new ProtocolError('more replies than requests');
        batch.timer.refresh();
      }
    } catch (thrown) {
      if (!(thrown instanceof ProtocolError)) throw thrown;
      this.fail('garbled', `broke the protocol: ${thrown.message}`);
      return;
    }
    if (batch.replies.length < batch.requests.length) return;
    clearTimeout(batch.timer);
    this.batch = undefined;
    batch.resolve(batch.replies);
  }

  private fail(kind: ConnectionFailure['kind'], what: string): void {
    const { batch } = this;
    this.failure ??= new ConnectionFailure(
      kind,
      `${showAddress(this.endpoint)} ${what}`,
      batch?.requests[batch.replies.length],
    );
    this.batch = undefined;
    this.socket.destroy();
    clearTimeout(batch?.timer);
    batch?.reject(this.failure);
  }
}

function encode(request: RequestWords): string {
  return `*${request.length}\r\n${request.map((word) => `$${word.length}\r\n${word}\r\n`).join('')}`;
}
