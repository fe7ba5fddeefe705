import { isArrayReply, Push, type Reply } from '../../core/resp/reply.ts';
import { ReplyDecoder } from '../../core/resp/reply-decoder.ts';
import { ConnectionError } from '../../core/typed-calls/errors.ts';
import { MAX_PENDING_BYTES, MAX_PENDING_COMMANDS } from '../../core/typed-calls/limits.ts';
import type { RequestWord } from '../../core/typed-calls/request.ts';
import { AS_TEXT, resultOrError } from '../../core/typed-calls/results.ts';
import { Queue } from './queue.ts';
import { RequestBuffer } from './request-buffer.ts';
import type { ClientTransport, OpenTransport } from './transport.ts';

/** Requests that were sent together. */
interface Pending {
  readonly count: number;
  readonly bytes: number;
  /** The kind of push that answers them, for subscription commands, which get no ordinary reply. */
  readonly confirmation: string | undefined;
  readonly replies: Reply[];
  resolve(replies: Reply[]): void;
  reject(error: Error): void;
}

export interface ConnectionListener {
  pushed(items: readonly Reply[]): void;
  /** There is no error if the client itself closed the connection. */
  ended(error: ConnectionError | undefined): void;
}

/** Pairs requests with their replies. It uses no timer and no `nextTick`, so it works while a test fakes them. */
export class ClientConnection {
  listener: ConnectionListener | undefined;
  private readonly transport: ClientTransport;
  private readonly output = new RequestBuffer();
  private readonly decoder = new ReplyDecoder();
  private readonly pending = new Queue<Pending>();
  private pendingCommands = 0;
  private pendingBytes = 0;
  private interrupted: { readonly items: Reply[]; readonly length: number } | undefined;
  private ending: ConnectionError | undefined;

  constructor(open: OpenTransport) {
    this.transport = open({ data: (bytes) => this.receive(bytes), closed: (error) => this.lose(error) });
  }

  get isOpen(): boolean {
    return this.ending === undefined;
  }

  /** Sends all of the requests, with nothing between them, or throws and sends none. */
  send(requests: readonly (readonly RequestWord[])[], confirmation?: string): Promise<Reply[]> {
    if (this.ending !== undefined) {
      const { code, message, cause } = this.ending;
      throw new ConnectionError(code, message, cause === undefined ? {} : { cause });
    }
    const count = requests.length;
    if (count === 0) return Promise.resolve([]);
    let bytes = 0;
    for (const words of requests) for (const word of words) bytes += Buffer.byteLength(word);
    if (this.pendingCommands + count > MAX_PENDING_COMMANDS) {
      throw new RangeError(`At most ${MAX_PENDING_COMMANDS} commands may wait for their replies`);
    }
    if (this.pendingBytes + bytes > MAX_PENDING_BYTES) {
      throw new RangeError(`At most ${MAX_PENDING_BYTES} bytes of arguments may wait for their replies`);
    }
    this.pendingCommands += count;
    this.pendingBytes += bytes;
    if (this.output.isEmpty) Promise.resolve().then(() => this.flush());
    for (const words of requests) this.output.add(words);
    return new Promise((resolve, reject) =>
      this.pending.push({ count, bytes, confirmation, replies: [], resolve, reject }),
    );
  }

  /** Ends the connection. There is no error if the user closed it. */
  close(error?: ConnectionError): void {
    if (!this.isOpen) return;
    this.end(error ?? new ConnectionError('CLOSED', 'The client is closed'), error);
    this.transport.close();
  }

  private flush(): void {
    try {
      const bytes = this.output.take();
      if (this.isOpen) this.transport.write(bytes);
    } catch (cause) {
      this.close(failure(cause));
    }
  }

  private receive(bytes: Buffer): void {
    if (!this.isOpen) return;
    this.decoder.feed(bytes);
    try {
      for (let reply = this.decoder.next(); reply !== undefined && this.isOpen; reply = this.decoder.next()) {
        this.route(reply);
      }
    } catch (cause) {
      this.close(new ConnectionError('PROTOCOL', `The server's reply cannot be read: ${textOf(cause)}`, { cause }));
    }
  }

  private route(reply: Reply): void {
    if (reply instanceof Push) {
      if (String(reply.items[0]) === this.pending.first?.confirmation) this.answer(reply);
      else this.listener?.pushed(reply.items);
    } else if (this.interrupted !== undefined) {
      const { items, length } = this.interrupted;
      if (items.push(reply) < length) return;
      this.interrupted = undefined;
      this.answer(items);
    } else if (isArrayReply(reply) && reply.some((item) => item instanceof Push)) {
      // Before 7.2, Redis pushes a client's own messages into the middle of EXEC's reply, without counting them.
      this.interrupted = { items: [], length: reply.length };
      for (const item of reply) this.route(item);
    } else {
      this.answer(reply);
    }
  }

  private answer(reply: Reply): void {
    const { first } = this.pending;
    if (first === undefined) {
      const result = resultOrError(reply, AS_TEXT);
      this.close(
        result instanceof Error
          ? failure(result)
          : new ConnectionError('PROTOCOL', 'The server sent a reply that nothing asked for'),
      );
    } else if (first.replies.push(reply) === first.count) {
      this.pending.shift();
      this.pendingCommands -= first.count;
      this.pendingBytes -= first.bytes;
      first.resolve(first.replies);
    }
  }

  private lose(cause: Error | undefined): void {
    const error =
      cause === undefined ? new ConnectionError('CLOSED', 'The server closed the connection') : failure(cause);
    if (this.isOpen) this.end(error, error);
  }

  private end(ending: ConnectionError, error: ConnectionError | undefined): void {
    this.ending = ending;
    for (const { reject } of this.pending.takeAll()) reject(ending);
    this.listener?.ended(error);
  }
}

/** The error for a connection that the user did not close. */
export function failure(cause: unknown): ConnectionError {
  const code = typeof cause === 'object' && cause !== null && 'code' in cause ? String(cause.code) : 'CLOSED';
  return new ConnectionError(code, `The connection failed: ${textOf(cause) || code}`, { cause });
}

function textOf(cause: unknown): string {
  return String(typeof cause === 'object' && cause !== null && 'message' in cause ? cause.message : cause);
}
