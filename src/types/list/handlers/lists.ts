import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { NULL_ARRAY, type NullArray, type Replies } from '../../../core/resp/reply.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { Form, ValueType } from '../../../core/store/entry-tags.ts';
import type { ListpackSizeLimit } from '../structure/limits.ts';
import { adoptQuicklist, listIn, packIfShrunk } from '../structure/list.ts';
import type { ListSide, ListValue } from '../structure/list-value.ts';
import { PACKED_HEADER_BYTES, PackedList } from '../structure/packed-list.ts';
import { Quicklist } from '../structure/quicklist.ts';
import type { ListServices } from './services.ts';

export function fillOf({ settings }: Context): ListpackSizeLimit {
  return settings['list-max-listpack-size'];
}

export function pushEvent(side: ListSide): string {
  return side === 'left' ? 'lpush' : 'rpush';
}

export function popEvent(side: ListSide): string {
  return side === 'left' ? 'lpop' : 'rpop';
}

export function readList(db: Database, key: Bytes): ListValue | undefined {
  const entry = db.read(key, ValueType.List);
  return entry === undefined ? undefined : listIn(entry);
}

/** The caller must push to it before the command ends. */
export function putEmptyList(db: Database, key: Bytes): Entry {
  const entry = db.put(key, ValueType.List, Form.Packed, PACKED_HEADER_BYTES);
  PackedList.emptyIn(entry);
  return entry;
}

/** Stores one or more elements in place of whatever the key holds. They may be views of that very value. */
export function putList(context: Context, key: Bytes, elements: Iterable<Bytes>): Entry {
  const { db } = context;
  const quicklist = new Quicklist(db.store, fillOf(context));
  for (const element of elements) quicklist.push('right', element);
  const entry = db.put(key, ValueType.List, Form.Whole, 0);
  adoptQuicklist(entry, quicklist, fillOf(context));
  return entry;
}

/** Reports that `count` elements have gone and `left` remain, and deletes or packs the list as that calls for. */
export function finishRemoval(context: Context, entry: Entry, event: string, count: number, left: number): void {
  const { db } = context;
  db.changed(entry.key, EventClass.List, event, count);
  if (left === 0) db.removeEmptied(entry);
  else packIfShrunk(entry, fillOf(context));
}

export function waitForList(
  { client }: Context,
  { blocking }: ListServices,
  keys: readonly Bytes[],
  timeoutMs: number,
): NullArray | Replies<never> {
  return blocking.wait(client, { keys, type: ValueType.List, timeoutMs, timedOut: NULL_ARRAY });
}
