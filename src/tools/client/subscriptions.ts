import { Bytes } from '../../core/bytes/bytes.ts';
import { type Reply, ReplyError } from '../../core/resp/reply.ts';
import { CommandError, ConnectionError } from '../../core/typed-calls/errors.ts';
import { requestFor } from '../../core/typed-calls/request.ts';
import { AS_TEXT, resultOf } from '../../core/typed-calls/results.ts';
import type { ClientConnection, ConnectionListener } from './connection.ts';
import { type Message, MessageQueue, type Subscription } from './subscription.ts';

/** What starts the names of the commands and pushes for channels, patterns and shard channels. */
export type Prefix = '' | 'p' | 's';

interface Subscriber {
  readonly inbox: MessageQueue<unknown>;
  readonly asBuffers: boolean;
}

const MESSAGE_PREFIXES: ReadonlyMap<string, Prefix> = new Map([
  ['message', ''],
  ['pmessage', 'p'],
  ['smessage', 's'],
]);

/** Shares a connection's channels among its subscriptions. */
export class ClientSubscriptions implements ConnectionListener {
  private readonly connection: ClientConnection;
  /** By name, as a binary string. */
  private readonly subscribers: Record<Prefix, Map<string, Set<Subscriber>>> = {
    '': new Map(),
    p: new Map(),
    s: new Map(),
  };

  constructor(connection: ClientConnection) {
    this.connection = connection;
  }

  async open(prefix: Prefix, values: readonly unknown[], asBuffers: boolean): Promise<Subscription<unknown>> {
    const parts = [{ argument: prefix === 'p' ? 'patterns' : 'channels', list: 'plain' }] as const;
    const [, ...words] = requestFor({ words: [`${prefix.toUpperCase()}SUBSCRIBE`], parts }, values);
    const names = [...new Set(words.map((word) => Buffer.from(word).toString('latin1')))];
    const subscriber: Subscriber = { inbox: new MessageQueue(() => this.remove(prefix, names, subscriber)), asBuffers };
    // A message may come in the same read as the confirmation, so the inbox must be there before it.
    const byName = this.subscribers[prefix];
    for (const name of names) byName.set(name, (byName.get(name) ?? new Set<Subscriber>()).add(subscriber));
    try {
      await this.request(`${prefix}subscribe`, names);
    } catch (error) {
      subscriber.inbox.end(undefined);
      throw error;
    }
    return subscriber.inbox;
  }

  pushed([kind, name, ...rest]: readonly Reply[]): void {
    if (String(kind) === 'sunsubscribe') {
      const error = new CommandError('ERR the server ended the subscription, because its slot has moved');
      for (const { inbox } of this.subscribers.s.get(String(name)) ?? []) inbox.end(error);
    }
    const prefix = MESSAGE_PREFIXES.get(String(kind));
    if (prefix === undefined) return;
    const bytes = [name, ...rest].reduce((sum: number, item) => sum + (item instanceof Bytes ? item.length : 0), 0);
    for (const { inbox, asBuffers } of this.subscribers[prefix].get(String(name)) ?? []) {
      const [first, second, third] = [name, ...rest].map((item) => resultOf(item, { asBuffers }));
      const message: Message<unknown> =
        prefix === 'p' ? { pattern: first, channel: second, message: third } : { channel: first, message: second };
      inbox.deliver(message, bytes);
    }
  }

  ended(error: ConnectionError | undefined): void {
    for (const byName of Object.values(this.subscribers)) {
      for (const subscribers of byName.values()) for (const { inbox } of subscribers) inbox.end(error);
    }
  }

  private async remove(prefix: Prefix, names: readonly string[], subscriber: Subscriber): Promise<void> {
    const byName = this.subscribers[prefix];
    for (const name of names) byName.get(name)?.delete(subscriber);
    const unused = names.filter((name) => byName.get(name)?.size === 0);
    for (const name of unused) byName.delete(name);
    try {
      await this.request(`${prefix}unsubscribe`, unused);
    } catch (error) {
      // A connection that has ended has no subscriptions.
      if (!(error instanceof ConnectionError)) throw error;
    }
  }

  /** One request for each name, so that each has exactly one answer: its confirmation or an error. */
  private async request(command: string, names: readonly string[]): Promise<void> {
    const requests = names.map((name) => [command, Buffer.from(name, 'latin1')]);
    const refusal = (await this.connection.send(requests, command)).find((reply) => reply instanceof ReplyError);
    if (refusal !== undefined) resultOf(refusal, AS_TEXT);
  }
}
