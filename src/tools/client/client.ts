import { SYNTAX } from '../../../generated/client.ts';
import { checkedRequest, type Methods, WithMethods } from '../../core/typed-calls/methods.ts';
import { requestFor } from '../../core/typed-calls/request.ts';
import { resultOf } from '../../core/typed-calls/results.ts';
import { type MethodSyntax, RUN } from '../../core/typed-calls/syntax.ts';
import type { List, Value } from '../../core/typed-calls/types.ts';
import { type Batch, BatchBuilder, type BatchedCommand, type QueuedList, type Results, resultsOf } from './batch.ts';
import { ClientConnection, failure } from './connection.ts';
import type { Subscription } from './subscription.ts';
import { ClientSubscriptions, type Prefix } from './subscriptions.ts';
import { TransactionRunner } from './transactions.ts';
import type { OpenTransport } from './transport.ts';

/** A connection, with a method for each command. `S` is what it reads the server's strings as. */
export interface Client<S = string> extends Methods<S, 'sent'>, AsyncDisposable {
  /** The same connection, giving Buffers in place of strings. */
  readonly buffers: Client<Buffer>;

  /** Sends the commands that `build` returns in one write, and gives their results. */
  pipeline<Commands extends QueuedList>(build: (batch: Batch<S>) => Commands): Promise<Results<Commands>>;

  /** Runs the commands that `build` returns between MULTI and EXEC, and gives their results. */
  transaction<Commands extends QueuedList>(build: (batch: Batch<S>) => Commands): Promise<Results<Commands>>;
  /**
   * Watches the keys, then calls `build`, which may read through the client. Gives null, and runs nothing, if one of
   * the keys changed in the meantime.
   */
  transaction<Commands extends QueuedList>(
    options: { readonly watch: List<Value> },
    build: (batch: Batch<S>) => Commands | Promise<Commands>,
  ): Promise<Results<Commands> | null>;

  /** Listens to channels. The client can go on running commands. */
  subscribe(channels: List<Value>): Promise<Subscription<S>>;
  /** Listens to the channels that match glob patterns. */
  psubscribe(patterns: List<Value>): Promise<Subscription<S>>;
  /** Listens to shard channels. */
  ssubscribe(channels: List<Value>): Promise<Subscription<S>>;

  /** Ends the connection now, and rejects the calls that have no reply yet. `quit` waits for them instead. */
  close(): Promise<void>;
}

export interface Credentials {
  readonly username?: string | undefined;
  readonly password?: string | undefined;
}

/** The state that a client shares with its `buffers` view. */
interface Shared {
  readonly connection: ClientConnection;
  readonly subscriptions: ClientSubscriptions;
  readonly transactions: TransactionRunner;
}

type Build<S> = (batch: Batch<S>) => unknown;

class ConnectedClient<S> extends WithMethods<S, 'sent'> {
  readonly #shared: Shared;
  readonly #asBuffers: boolean;
  #buffers: Client<Buffer> | undefined;

  constructor(shared: Shared, asBuffers: boolean) {
    super();
    this.#shared = shared;
    this.#asBuffers = asBuffers;
  }

  get buffers(): Client<Buffer> {
    this.#buffers ??= new ConnectedClient<Buffer>(this.#shared, true);
    return this.#buffers;
  }

  /** An error is made after the `await`, so that its stack shows the caller. */
  async [RUN](syntax: MethodSyntax, values: readonly unknown[]): Promise<unknown> {
    const [reply] = await this.#shared.connection.send([checkedRequest(syntax, values)]);
    return resultOf(reply, { asBuffers: this.#asBuffers, dataMaps: syntax.dataMaps });
  }

  async pipeline<Result>(build: Build<S>): Promise<Result> {
    const commands = this.#build(build);
    return resultsOf(commands, await this.#shared.connection.send(commands.map(({ words }) => words))) as Result;
  }

  async transaction<Result>(first: Build<S> | { readonly watch: unknown }, build?: Build<S>): Promise<Result> {
    const { transactions } = this.#shared;
    if (typeof first === 'function' && build === undefined)
      return (await transactions.run(this.#build(first))) as Result;
    if (typeof first !== 'object' || typeof build !== 'function') {
      throw new TypeError('transaction takes (build) or ({ watch }, build)');
    }
    const results = await transactions.runWatching(requestFor(SYNTAX.watch, [first?.watch]), async () => {
      const batch = new BatchBuilder<S>(this.#asBuffers);
      return BatchBuilder.commandsOf(batch, await build(batch));
    });
    return results as Result;
  }

  subscribe(...values: unknown[]): Promise<Subscription<S>> {
    return this.#subscribe('', values);
  }

  psubscribe(...values: unknown[]): Promise<Subscription<S>> {
    return this.#subscribe('p', values);
  }

  ssubscribe(...values: unknown[]): Promise<Subscription<S>> {
    return this.#subscribe('s', values);
  }

  async close(): Promise<void> {
    this.#shared.connection.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #build(build: Build<S>): BatchedCommand[] {
    if (typeof build !== 'function') throw new TypeError('A batch needs a function that returns its commands');
    const batch = new BatchBuilder<S>(this.#asBuffers);
    return BatchBuilder.commandsOf(batch, build(batch));
  }

  #subscribe(prefix: Prefix, values: readonly unknown[]): Promise<Subscription<S>> {
    return this.#shared.subscriptions.open(prefix, values, this.#asBuffers) as Promise<Subscription<S>>;
  }
}

/** The client of a connection that has not said HELLO yet. */
export function clientOn(connection: ClientConnection): Client {
  const subscriptions = new ClientSubscriptions(connection);
  connection.listener = subscriptions;
  return new ConnectedClient<string>(
    { connection, subscriptions, transactions: new TransactionRunner(connection) },
    false,
  );
}

/** Switches to RESP3 and logs in. */
export async function greet(client: Client, { username, password }: Credentials): Promise<void> {
  const logsIn = username !== undefined || password !== undefined;
  await client.call('HELLO', 3, ...(logsIn ? ['AUTH', username ?? 'default', password ?? ''] : []));
}

/**
 * A client that is usable at once, over a transport that may reuse the bytes it reports. If the server refuses the
 * greeting, the connection ends with that error.
 */
export function clientOver(open: OpenTransport, credentials: Credentials = {}): Client {
  const connection = new ClientConnection(({ data, closed }) =>
    open({ data: (bytes) => data(Buffer.from(bytes)), closed }),
  );
  const client = clientOn(connection);
  greet(client, credentials).catch((cause: unknown) => connection.close(failure(cause)));
  return client;
}
