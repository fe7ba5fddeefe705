import type { Client } from '../../engine/clients/client.ts';
import { requireRoomForInterests } from '../../engine/clients/state-bytes.ts';
import type { Context } from '../../engine/commands/context.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import type { PubSub, SubscriptionKind } from '../../engine/pubsub/pubsub.ts';
import { Push, Replies, ReplyError } from '../../resp/reply.ts';
import type { PubSubServices } from './services.ts';

type SubscriptionHandler<Word extends string, Name extends string | null> = (
  context: Context,
  args: { readonly names: readonly string[] },
  services: PubSubServices,
) => Replies<Push<readonly [Word, Name, number]>>;

const SHARD_IN_TRANSACTION = new ReplyError("ERR SSUBSCRIBE isn't allowed for a DENY BLOCKING client");

export const subscribe: Handler<'subscribe', PubSubServices> = joining('channel', 'subscribe');
export const psubscribe: Handler<'psubscribe', PubSubServices> = joining('pattern', 'psubscribe');
export const ssubscribe: Handler<'ssubscribe', PubSubServices> = joining('shard', 'ssubscribe');
export const unsubscribe: Handler<'unsubscribe', PubSubServices> = leaving('channel', 'unsubscribe');
export const punsubscribe: Handler<'punsubscribe', PubSubServices> = leaving('pattern', 'punsubscribe');
export const sunsubscribe: Handler<'sunsubscribe', PubSubServices> = leaving('shard', 'sunsubscribe');

function joining<Word extends string>(kind: SubscriptionKind, word: Word): SubscriptionHandler<Word, string> {
  return ({ client }, { names }, { pubsub }) => {
    if (kind === 'shard' && !client.mayBlock) throw SHARD_IN_TRANSACTION;
    requireRoomForInterests(client.db.store, names);
    const confirmations = names.map((name) => {
      pubsub.subscribe(client, kind, name);
      return new Push([word, name, countFor(pubsub, client, kind)] as const);
    });
    return new Replies(confirmations);
  };
}

function leaving<Word extends string>(kind: SubscriptionKind, word: Word): SubscriptionHandler<Word, string | null> {
  return ({ client }, { names }, { pubsub }) => {
    const left = names.length > 0 ? names : [...pubsub.subscriptionsOf(client, kind)];
    const confirmations = (left.length > 0 ? left : [null]).map((name) => {
      if (name !== null) pubsub.unsubscribe(client, kind, name);
      return new Push([word, name, countFor(pubsub, client, kind)] as const);
    });
    return new Replies(confirmations);
  };
}

/** Channels and patterns are counted together, shard channels apart. */
function countFor(pubsub: PubSub, client: Client, kind: SubscriptionKind): number {
  if (kind === 'shard') return pubsub.subscriptionsOf(client, kind).size;
  return pubsub.subscriptionsOf(client, 'channel').size + pubsub.subscriptionsOf(client, 'pattern').size;
}
