import { Bytes } from '../../bytes/bytes.ts';
import { matchesGlob } from '../../bytes/glob.ts';
import { Hook } from '../../events/hook.ts';
import { freeze } from '../../resp/encoder.ts';
import { type Bulk, Encoded, type Protocol, Push } from '../../resp/reply.ts';
import type { Client } from '../clients/client.ts';
import type { ClientStateOwner } from '../clients/clients.ts';
import { interestBytes } from '../clients/state-bytes.ts';
import { WordCopier } from '../keyspace/word-copier.ts';

export type SubscriptionKind = 'channel' | 'pattern' | 'shard';

interface Topic {
  readonly name: Bytes;
  readonly subscribers: Set<Client>;
}

const KINDS: readonly SubscriptionKind[] = ['channel', 'pattern', 'shard'];
/** From so many subscribers on, it pays to encode a message once for each protocol. */
const FEWEST_SHARING = 3;

/** The subscriptions to channels, patterns and shard channels. Names are binary strings. */
export class PubSub implements ClientStateOwner {
  /** Carries a client's message to other servers. While nobody listens, it goes to the replicas instead. */
  readonly forward: Hook<[kind: 'channel' | 'shard', channel: Bytes, message: Bytes]> = new Hook();
  private readonly topics: Readonly<Record<SubscriptionKind, Map<string, Topic>>> = {
    channel: new Map(),
    pattern: new Map(),
    shard: new Map(),
  };
  private readonly subscriptions = new Map<Client, Record<SubscriptionKind, Set<string>>>();
  private readonly shared = { 2: new WordCopier(), 3: new WordCopier() };
  private readonly onUseChange: (isInUse: boolean) => void;

  /** `onUseChange` is told whether any client is subscribed. */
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
    let received = this.deliver(this.topics.channel.get(channel.toString()), ['message', channel, message]);
    for (const topic of this.topics.pattern.values()) {
      if (matchesGlob(topic.name, channel)) received += this.deliver(topic, ['pmessage', topic.name, channel, message]);
    }
    return received;
  }

  publishToShard(channel: Bytes, message: Bulk): number {
    return this.deliver(this.topics.shard.get(channel.toString()), ['smessage', channel, message]);
  }

  private deliver(topic: Topic | undefined, items: readonly Bulk[]): number {
    if (topic === undefined) return 0;
    const { size } = topic.subscribers;
    const push = new Push(items);
    let inResp2: Encoded | undefined;
    let inResp3: Encoded | undefined;
    for (const client of topic.subscribers) {
      if (size < FEWEST_SHARING) {
        client.push(push);
      } else if (client.protocol === 2) {
        inResp2 ??= this.share(push, 2);
        client.push(inResp2);
      } else {
        inResp3 ??= this.share(push, 3);
        client.push(inResp3);
      }
    }
    return size;
  }

  /** Encodes a message once for all subscribers. Messages are stored side by side, so a connection can copy several at once. */
  private share(push: Push<readonly Bulk[]>, protocol: Protocol): Encoded {
    return new Encoded(this.shared[protocol].copy(freeze(push, protocol).bytes));
  }
}
