import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { NullArray, Replies } from '../../../core/resp/reply.ts';
import { LIST_TYPE } from '../entry-tags.ts';
import { listIn, listWithRoomFor } from '../structure/list.ts';
import type { ListSide } from '../structure/list-value.ts';
import { fillOf, finishRemoval, popEvent, pushEvent, putEmptyList, waitForList } from './lists.ts';
import type { ListServices } from './services.ts';

export const lmove: Handler<'lmove'> = (context, { source, destination, wherefrom, whereto }) =>
  move(context, source, destination, wherefrom, whereto);

export const rpoplpush: Handler<'rpoplpush'> = (context, { source, destination }) =>
  move(context, source, destination, 'right', 'left');

export const blmove: Handler<'blmove', ListServices> = (
  context,
  { source, destination, wherefrom, whereto, timeout },
  services,
) => {
  const element = move(context, source, destination, wherefrom, whereto);
  if (element === null) return waitForSource(context, services, source, timeout);
  context.db.propagateAs(['LMOVE', source, destination, wherefrom, whereto]);
  return element;
};

export const brpoplpush: Handler<'brpoplpush', ListServices> = (
  context,
  { source, destination, timeout },
  services,
) => {
  const element = move(context, source, destination, 'right', 'left');
  if (element === null) return waitForSource(context, services, source, timeout);
  context.db.propagateAs(['RPOPLPUSH', source, destination]);
  return element;
};

function move(context: Context, source: Bytes, destination: Bytes, from: ListSide, to: ListSide): Bytes | null {
  const { db } = context;
  const origin = db.write(source, LIST_TYPE);
  if (origin === undefined) return null;
  const isRotation = source.equals(destination);
  const existing = isRotation ? origin : db.write(destination, LIST_TYPE);

  const popped = listIn(origin).pop(from);
  const element = isRotation ? popped.copy() : popped;
  listWithRoomFor(existing ?? putEmptyList(db, destination), [element], fillOf(context)).push(to, element);
  db.changed(destination, EventClass.List, pushEvent(to), 0);
  finishRemoval(context, origin, popEvent(from), 1, listIn(origin).length);
  return element;
}

/** In RESP2, the null of a move that may not block is not the null of one that timed out. */
function waitForSource(
  context: Context,
  services: ListServices,
  source: Bytes,
  timeoutMs: number,
): NullArray | Replies<never> | null {
  return context.client.mayBlock ? waitForList(context, services, [source], timeoutMs) : null;
}
