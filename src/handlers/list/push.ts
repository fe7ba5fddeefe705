import { EventClass } from '../../config/keyspace-events.ts';
import type { Context } from '../../engine/context.ts';
import type { Bytes } from '../../resp/bytes.ts';
import type { Entry } from '../../store/entry.ts';
import { listWithRoomFor } from '../../store/list/list.ts';
import type { Side } from '../../store/list/sequence.ts';
import { ValueType } from '../../store/value-type.ts';
import type { Handler } from '../handler.ts';
import { fillOf, pushEvent, putEmptyList } from './lists.ts';

export const lpush: Handler<'lpush'> = (context, { key, elements }) => push(context, key, 'left', elements);

export const rpush: Handler<'rpush'> = (context, { key, elements }) => push(context, key, 'right', elements);

export const lpushx: Handler<'lpushx'> = (context, { key, elements }) => pushIfExists(context, key, 'left', elements);

export const rpushx: Handler<'rpushx'> = (context, { key, elements }) => pushIfExists(context, key, 'right', elements);

function push(context: Context, key: Bytes, side: Side, elements: readonly Bytes[]): number {
  const { db } = context;
  return pushTo(context, db.write(key, ValueType.List) ?? putEmptyList(db, key), side, elements);
}

function pushIfExists(context: Context, key: Bytes, side: Side, elements: readonly Bytes[]): number {
  const entry = context.db.write(key, ValueType.List);
  return entry === undefined ? 0 : pushTo(context, entry, side, elements);
}

function pushTo(context: Context, entry: Entry, side: Side, elements: readonly Bytes[]): number {
  const list = listWithRoomFor(entry, elements, fillOf(context));
  for (const element of elements) list.push(side, element);
  context.db.changed(entry.key, EventClass.List, pushEvent(side), elements.length);
  return list.length;
}
