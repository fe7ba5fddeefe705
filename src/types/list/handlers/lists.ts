import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { NULL_ARRAY, type NullArray, type Replies } from '../../../core/resp/reply.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { LIST_TYPE, ListForm } from '../entry-tags.ts';
import type { ListpackSizeLimit } from '../structure/limits.ts';
import { listIn, packIfShrunk } from '../structure/list.ts';
import type { ListSide, ListValue } from '../structure/list-value.ts';
import { PACKED_HEADER_BYTES, PackedList } from '../structure/packed-list.ts';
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
  const entry = db.read(key, LIST_TYPE);
  return entry === undefined ? undefined : listIn(entry);
}

/** The caller must push to it before the command ends. */
export function putEmptyList(db: Database, key: Bytes): Entry {
  const entry = db.put(key, LIST_TYPE, ListForm.Listpack, PACKED_HEADER_BYTES);
  PackedList.emptyIn(entry);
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
  return blocking.wait(client, { keys, type: LIST_TYPE, timeoutMs, timedOut: NULL_ARRAY });
}
