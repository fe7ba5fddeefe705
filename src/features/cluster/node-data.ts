import { Bytes } from '../../core/bytes/bytes.ts';
import { UNPUBLISHED_CLASS } from '../../core/config/keyspace-events.ts';
import type { Engine } from '../../core/engine/engine.ts';
import { deletingCommand } from '../../core/engine/keyspace/database.ts';
import { Push } from '../../core/resp/reply.ts';
import { slotOfKey } from '../../core/store/table/key-slot.ts';
import type { NodeData } from './environment.ts';
import type { PublishBody } from './packets/packet.ts';

const KEYS_PER_UNIT = 1000;

/** Applies the cluster's decisions to this server's keys and subscribers. */
export class EngineNodeData implements NodeData {
  private readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  get slotsInUse(): number[] {
    return this.engine.databases.at(0).keyspace.bySlot?.slotsInUse ?? [];
  }

  /** Publishes no keyspace notification, because the keys still exist on the slots' new owner. */
  deleteKeysIn(slots: readonly number[]): void {
    const { databases, effects, store, unit } = this.engine;
    const { id, keyspace } = databases.at(0);
    for (const slot of slots) {
      while (keyspace.bySlot?.countIn(slot)) {
        unit.run(() => {
          for (const key of keyspace.bySlot?.keysIn(slot, KEYS_PER_UNIT) ?? []) {
            effects.beforeChange(id, key);
            keyspace.find(key)?.remove();
            effects.dirty++;
            effects.changed(id, key, true);
            effects.event(id, key, UNPUBLISHED_CLASS, 'del');
            effects.propagateRemoval(id, [deletingCommand(store.displacesLazily), key]);
            effects.commit();
          }
        });
      }
    }
  }

  dropShardChannels(isDropped: (slot: number) => boolean): void {
    const { pubsub } = this.engine;
    for (const [name, topic] of pubsub.topicsOf('shard')) {
      if (!isDropped(slotOfKey(topic.name))) continue;
      for (const client of topic.subscribers) {
        pubsub.unsubscribe(client, 'shard', name);
        client.push(new Push(['sunsubscribe', name, pubsub.subscriptionsOf(client, 'shard').size]));
      }
    }
  }

  deliver({ type, channel, message }: PublishBody): void {
    const { pubsub } = this.engine;
    if (type === 'publish') pubsub.publish(Bytes.of(channel), Bytes.of(message));
    else pubsub.publishToShard(Bytes.of(channel), Bytes.of(message));
  }
}
