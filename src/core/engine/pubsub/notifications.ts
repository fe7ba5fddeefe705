import { Buffer } from '../../bytes/buffer.ts';
import { Bytes } from '../../bytes/bytes.ts';
import { EventClass } from '../../config/keyspace-events.ts';
import type { Settings } from '../../config/settings.ts';
import type { Effects, KeyObserver } from '../keyspace/effects.ts';
import { PubSub } from './pubsub.ts';

/** Makes a server's pub/sub, which carries keyspace notifications while anybody is subscribed. */
export function createPubSub(settings: Readonly<Settings>, effects: Effects): PubSub {
  const notifier: KeyObserver = {
    event(db: number, key: Bytes, eventClass: number, name: string): void {
      const wanted = settings['notify-keyspace-events'];
      if ((wanted & eventClass) === 0) return;
      if ((wanted & EventClass.Keyspace) !== 0) pubsub.publish(keyspaceChannel(db, key), name);
      if ((wanted & EventClass.Keyevent) !== 0) pubsub.publish(Bytes.from(`__keyevent@${db}__:${name}`), key);
    },
  };
  const pubsub: PubSub = new PubSub((isInUse) => effects.setObserving(notifier, isInUse));
  return pubsub;
}

/** It is joined as bytes, because a key may be larger than the heap. */
function keyspaceChannel(db: number, key: Bytes): Bytes {
  return Bytes.of(Buffer.concat([Buffer.from(`__keyspace@${db}__:`), key.toBuffer()]));
}
