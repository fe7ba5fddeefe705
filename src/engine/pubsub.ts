import { Bytes } from '../resp/bytes.ts';
import { freeze } from '../resp/encoder.ts';
import { matchesGlob } from '../resp/glob.ts';
import { type Bulk, type Encoded, Push } from '../resp/reply.ts';
import { withWords } from '../resp/word-buffer.ts';
import type { Client } from './client.ts';
import type { ClientStateOwner } from './clients.ts';
import { interestBytes } from './state-bytes.ts';

export type SubscriptionKind = 'channel' | 'pattern' | 'shard';

interface Topic {
  readonly name: Bytes;
  readonly subscribers: Set<Client>;
}

const KINDS: readonly SubscriptionKind[] = ['channel', 'pattern', 'shard'];

/** Who listens to what. Names are binary strings. */
export class PubSub implements ClientStateOwner {
  private readonly topics: Readonly<Record<SubscriptionKind, Map<string, Topic>>> = {
    channel: new Map(),
    pattern: new Map(),
    shard: new Map(),
  };
  private readonly subscriptions = new Map<Client, Record<SubscriptionKind, Set<string>>>();
  private readonly onUseChange: (isInUse: boolean) => void;

  /** `onUseChange` hears whether anybody is subscribed at all. */
  constructor(onUseChange: (isInUse: boolean) => void) {
    this.onUseChange = onUseChange;
  }

  get clientCount(): number {
    return this.subscriptions.size;
  }

  /** The topics that have subscribers. */
  topicsOf(kind: SubscriptionKind): ReadonlyMap<string, Topic> {
    return this.topics[kind];
  }

  subscriptionsOf(client: Client, kind: SubscriptionKind): ReadonlySet<string> {
    return this.subscriptions.get(client)?.[kind] ?? new Set();
  }

  subscribe(client: Client, kind: SubscriptionKind, name: string): void {
    const own = this.subscriptions.get(client) ?? { channel: new Set(), pattern: new Set(), shard: new Set() };
    const topic = this.topics[kind].get(name) ?? { name: Bytes.from(name), subscribers: new Set() };
    if (!own[kind].has(name)) client.stateBytes += interestBytes(name);
    own[kind].add(name);
    topic.subscribers.add(client);
    this.subscriptions.set(client, own);
    this.topics[kind].set(name, topic);
    client.isSubscribed = true;
    this.onUseChange(true);
  }

  unsubscribe(client: Client, kind: SubscriptionKind, name: string): void {
    const own = this.subscriptions.get(client);
    if (!own?.[kind].delete(name)) return;
    client.stateBytes -= interestBytes(name);
    const subscribers = this.topics[kind].get(name)?.subscribers;
    subscribers?.delete(client);
    if (subscribers?.size === 0) this.topics[kind].delete(name);
    if (KINDS.some((other) => own[other].size > 0)) return;
    this.subscriptions.delete(client);
    client.isSubscribed = false;
    this.onUseChange(this.subscriptions.size > 0);
  }

  forget(client: Client): void {
    if (!client.isSubscribed) return;
    for (const kind of KINDS)
      for (const name of this.subscriptionsOf(client, kind)) this.unsubscribe(client, kind, name);
  }

  /** Returns how many subscriptions received the message. */
  publish(channel: Bytes, message: Bulk): number {
    let received = deliver(this.topics.channel.get(channel.toString()), ['message', channel, message]);
    for (const topic of this.topics.pattern.values()) {
      if (matchesGlob(topic.name, channel)) received += deliver(topic, ['pmessage', topic.name, channel, message]);
    }
    return received;
  }

  publishToShard(channel: Bytes, message: Bulk): number {
    return deliver(this.topics.shard.get(channel.toString()), ['smessage', channel, message]);
  }
}

function deliver(topic: Topic | undefined, items: readonly Bulk[]): number {
  if (topic === undefined) return 0;
  const { size } = topic.subscribers;
  const push = new Push(items);
  // For many subscribers it pays to encode once for each protocol and copy that.
  const encoded: { 2?: Encoded; 3?: Encoded } = {};
  for (const client of topic.subscribers) {
    if (size > 2) encoded[client.protocol] ??= forCopying(freeze(push, client.protocol));
    client.push(encoded[client.protocol] ?? push);
  }
  return size;
}

function forCopying(encoded: Encoded): Encoded {
  withWords(encoded.bytes.buffer);
  return encoded;
}
