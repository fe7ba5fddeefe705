import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { LIST_TYPE } from '../entry-tags.ts';
import { listWithRoomFor } from '../structure/list.ts';
import type { ListSide } from '../structure/list-value.ts';
import { fillOf, pushEvent, putEmptyList } from './lists.ts';

export const lpush: Handler<'lpush'> = (context, { key, elements }) => push(context, key, 'left', elements);

export const rpush: Handler<'rpush'> = (context, { key, elements }) => push(context, key, 'right', elements);

export const lpushx: Handler<'lpushx'> = (context, { key, elements }) => pushIfExists(context, key, 'left', elements);

export const rpushx: Handler<'rpushx'> = (context, { key, elements }) => pushIfExists(context, key, 'right', elements);

function push(context: Context, key: Bytes, side: ListSide, elements: readonly Bytes[]): number {
  const { db } = context;
  return pushTo(context, db.write(key, LIST_TYPE) ?? putEmptyList(db, key), side, elements);
}

function pushIfExists(context: Context, key: Bytes, side: ListSide, elements: readonly Bytes[]): number {
  const entry = context.db.write(key, LIST_TYPE);
  return entry === undefined ? 0 : pushTo(context, entry, side, elements);
}

function pushTo(context: Context, entry: Entry, side: ListSide, elements: readonly Bytes[]): number {
  const list = listWithRoomFor(entry, elements, fillOf(context));
  for (const element of elements) list.push(side, element);
  context.db.changed(entry.key, EventClass.List, pushEvent(side), elements.length);
  return list.length;
}
