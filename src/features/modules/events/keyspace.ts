import { type Bytes, binaryToText } from '../../../core/bytes/bytes.ts';
import { EventClass, UNPUBLISHED_CLASS } from '../../../core/config/keyspace-events.ts';
import type { Engine } from '../../../core/engine/engine.ts';
import type { KeyObserver } from '../../../core/engine/keyspace/effects.ts';
import type { KeyspaceEvent } from '../api/index.ts';
import type { ServerEventQueue } from './queue.ts';

const CLASS_NAMES: Readonly<Record<number, KeyspaceEvent['class'] | undefined>> = {
  [UNPUBLISHED_CLASS]: 'generic',
  [EventClass.Generic]: 'generic',
  [EventClass.String]: 'string',
  [EventClass.List]: 'list',
  [EventClass.Set]: 'set',
  [EventClass.Hash]: 'hash',
  [EventClass.SortedSet]: 'sorted-set',
  [EventClass.Stream]: 'stream',
  [EventClass.Module]: 'module',
  [EventClass.Expired]: 'expired',
  [EventClass.Evicted]: 'evicted',
  [EventClass.KeyMiss]: 'key-miss',
  [EventClass.New]: 'new',
};

/** Emits the `keyspace` and `flush` events. It observes the engine only while they have a listener. */
export class KeyspaceEvents implements KeyObserver {
  private readonly engine: Engine;
  private readonly events: ServerEventQueue;

  constructor(engine: Engine, events: ServerEventQueue) {
    this.engine = engine;
    this.events = events;
  }

  updateObserving(): void {
    this.engine.effects.setObserving(this, this.events.hasListener('keyspace') || this.events.hasListener('flush'));
  }

  event(db: number, key: Bytes, eventClass: number, name: string): void {
    const className = CLASS_NAMES[eventClass];
    if (className === undefined || this.isReplaying || !this.events.hasListener('keyspace')) return;
    this.events.emit(
      'keyspace',
      { db, key: key.copy().buffer, event: binaryToText(name), class: className },
      key.length,
    );
  }

  beforeReplacing(db: number): void {
    if (!this.isReplaying) this.events.emit('flush', { db });
  }

  /** No events are emitted while the AOF is replayed, because the AOF already has the writes that listeners made. */
  private get isReplaying(): boolean {
    return this.engine.caller.current?.isReplaying === true;
  }
}
