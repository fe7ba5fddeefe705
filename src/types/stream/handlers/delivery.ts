import type { StreamId } from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import type { Int64 } from '../../../core/numbers/integer.ts';
import type { ConsumerGroup, PendingEntry, StreamConsumer } from '../structure/group.ts';
import { formatId } from './id-text.ts';

export function createConsumer({ db, now }: Context, key: Bytes, group: ConsumerGroup, name: string): StreamConsumer {
  const consumer = group.addConsumer(name, now);
  db.changedQuietly();
  db.notify(key, EventClass.Stream, 'xgroup-createconsumer');
  return consumer;
}

/**
 * The entries that one command delivers to one consumer, which is created if it is new. The outcome depends on the
 * time, so each change is propagated as a command that states its exact result.
 */
export class StreamDelivery {
  readonly consumer: StreamConsumer;
  private readonly db: Database;
  private readonly now: number;
  private readonly key: Bytes;
  private readonly group: ConsumerGroup;
  /** Whether a replay of what was propagated so far would lack the consumer. */
  private isConsumerUntold: boolean;

  constructor(context: Context, key: Bytes, group: ConsumerGroup, consumerName: Bytes) {
    const name = consumerName.toString();
    const existing = group.consumer(name);
    this.db = context.db;
    this.now = context.now;
    this.key = key;
    this.group = group;
    this.isConsumerUntold = existing === undefined;
    this.consumer = existing ?? createConsumer(context, key, group, name);
    this.consumer.seenAt = context.now;
  }

  /** Makes the entry pending for the consumer, whoever held it before. */
  give(id: StreamId, deliveries: Int64, deliveredAt: number = this.now): void {
    this.consumer.activeAt = this.now;
    this.record(id, deliveries, deliveredAt);
  }

  /** Like `give`, but does not count as activity of the consumer. */
  record(id: StreamId, deliveries: Int64, deliveredAt: number = this.now): void {
    const pending = { id, consumer: this.consumer, deliveredAt, deliveries };
    this.group.setPending(pending);
    this.propagateClaim(pending);
    this.isConsumerUntold = false;
  }

  /** Forgets a pending ID whose entry is gone. Claiming it does the same in a replay. */
  drop(pending: PendingEntry): void {
    this.group.acknowledge(pending.id);
    this.propagateClaim(pending);
  }

  /** Propagates the changes that the XCLAIM commands have not covered. */
  finish(hasGroupMoved: boolean): void {
    const { db, key, group } = this;
    if (!db.isPropagating) return;
    if (this.isConsumerUntold) db.propagateAs(['XGROUP', 'CREATECONSUMER', key, group.name, this.consumer.name]);
    if (!hasGroupMoved) return;
    const position = [formatId(group.lastDelivered), 'ENTRIESREAD', group.entriesRead ?? -1];
    db.propagateAs(['XGROUP', 'SETID', key, group.name, ...position]);
  }

  private propagateClaim({ id, consumer, deliveredAt, deliveries }: PendingEntry): void {
    const { db, key, group } = this;
    if (!db.isPropagating) return;
    const state = ['TIME', deliveredAt, 'RETRYCOUNT', deliveries];
    const options = ['FORCE', 'JUSTID', 'LASTID', formatId(group.lastDelivered)];
    db.propagateAs(['XCLAIM', key, group.name, consumer.name, 0, formatId(id), ...state, ...options]);
  }
}
