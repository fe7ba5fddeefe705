import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { NULL_ARRAY, type NullArray, type Pair } from '../../../core/resp/reply.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { requireRoomForItems, VIEW_BYTES } from '../../../core/store/heap/heap-room.ts';
import { LIST_TYPE } from '../entry-tags.ts';
import { listIn } from '../structure/list.ts';
import type { ListSide } from '../structure/list-value.ts';
import { finishRemoval, popEvent, waitForList } from './lists.ts';
import type { ListServices } from './services.ts';

const POP_COMMANDS = { left: 'LPOP', right: 'RPOP' } as const;

export const lpop: Handler<'lpop'> = (context, { key, count }) => pop(context, key, 'left', count);

export const rpop: Handler<'rpop'> = (context, { key, count }) => pop(context, key, 'right', count);

export const blpop: Handler<'blpop', ListServices> = (context, { keys, timeout }, services) =>
  popOneOfFirst(context, keys, 'left') ?? waitForList(context, services, keys, timeout);

export const brpop: Handler<'brpop', ListServices> = (context, { keys, timeout }, services) =>
  popOneOfFirst(context, keys, 'right') ?? waitForList(context, services, keys, timeout);

export const lmpop: Handler<'lmpop'> = (context, { keys, where, count = 1 }) =>
  popManyOfFirst(context, keys, where, count) ?? NULL_ARRAY;

export const blmpop: Handler<'blmpop', ListServices> = (context, { keys, where, count = 1, timeout }, services) =>
  popManyOfFirst(context, keys, where, count) ?? waitForList(context, services, keys, timeout);

function pop(
  context: Context,
  key: Bytes,
  side: ListSide,
  count: number | undefined,
): Bytes | Bytes[] | null | NullArray {
  const entry = context.db.write(key, LIST_TYPE);
  if (count === undefined) return entry === undefined ? null : popOne(context, entry, side);
  if (entry === undefined) return NULL_ARRAY;
  return count === 0 ? [] : popMany(context, entry, side, count);
}

function popOneOfFirst(context: Context, keys: readonly Bytes[], side: ListSide): Pair<Bytes, Bytes> | undefined {
  const entry = firstList(context, keys);
  if (entry === undefined) return undefined;
  const element = popOne(context, entry, side);
  context.db.propagateAs([POP_COMMANDS[side], entry.key]);
  return [entry.key, element];
}

function popManyOfFirst(
  context: Context,
  keys: readonly Bytes[],
  side: ListSide,
  count: number,
): Pair<Bytes, Bytes[]> | undefined {
  const entry = firstList(context, keys);
  if (entry === undefined) return undefined;
  const elements = popMany(context, entry, side, count);
  context.db.propagateAs([POP_COMMANDS[side], entry.key, elements.length]);
  return [entry.key, elements];
}

function firstList({ db }: Context, keys: readonly Bytes[]): Entry | undefined {
  for (const key of keys) {
    const entry = db.write(key, LIST_TYPE);
    if (entry !== undefined) return entry;
  }
  return undefined;
}

function popOne(context: Context, entry: Entry, side: ListSide): Bytes {
  const list = listIn(entry);
  const element = list.pop(side);
  finishRemoval(context, entry, popEvent(side), 1, list.length);
  return element;
}

function popMany(context: Context, entry: Entry, side: ListSide, count: number): Bytes[] {
  const list = listIn(entry);
  const elements: Bytes[] = [];
  requireRoomForItems(entry.store, Math.min(count, list.length), VIEW_BYTES);
  list.popMany(side, Math.min(count, list.length), elements);
  finishRemoval(context, entry, popEvent(side), elements.length, list.length);
  return elements;
}
