import type { Bytes } from '../../../core/bytes/bytes.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { SetReply } from '../../../core/resp/reply.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { FIRST_FORM } from '../../../core/store/entry-tags.ts';
import { SET_TYPE } from '../entry-tags.ts';
import { type SetOperands, withScratchSet } from '../structure/algebra.ts';
import { membersOf, type SetLimits } from '../structure/set.ts';

type SetOperation = (result: Entry, operands: SetOperands, limits: SetLimits) => void;

export function readOperands(db: Database, keys: readonly Bytes[]): SetOperands {
  return keys.map((key) => db.read(key, SET_TYPE));
}

export function listResult({ db, settings }: Context, keys: readonly Bytes[], fill: SetOperation): SetReply<Bytes> {
  const operands = readOperands(db, keys);
  return withScratchSet(db.store, (result) => {
    fill(result, operands, settings);
    return new SetReply(membersOf(result).all().items);
  });
}

/** Returns the size of the result. An empty one deletes the destination. */
export function storeResult(
  { db, settings }: Context,
  { destination, keys }: { readonly destination: Bytes; readonly keys: readonly Bytes[] },
  fill: SetOperation,
  event: string,
): number {
  const operands = readOperands(db, keys);
  return withScratchSet(db.store, (result) => {
    fill(result, operands, settings);
    const { size } = membersOf(result);
    if (size === 0) {
      db.delete(destination);
      return 0;
    }
    const stored = db.put(destination, SET_TYPE, FIRST_FORM, 0);
    result.access = stored.access;
    stored.moveFrom(result);
    db.changed(destination, EventClass.Set, event);
    return size;
  });
}
