import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { difference, intersection, intersectionSize, union } from '../structure/algebra.ts';
import type { LargeSortedSet } from '../structure/large.ts';
import { operandOf, type SortedSetOperand } from '../structure/operand.ts';
import { listing, type MemberListing } from './listing.ts';
import { storeSortedSet } from './sorted-sets.ts';

type Combiner = typeof union;

export const zunion: Handler<'zunion'> = listed(union);

export const zinter: Handler<'zinter'> = listed(intersection);

export const zunionstore: Handler<'zunionstore'> = stored(union, 'zunionstore');

export const zinterstore: Handler<'zinterstore'> = stored(intersection, 'zinterstore');

export const zintercard: Handler<'zintercard'> = ({ db }, { keys, rest }) => {
  const operands = readOperands(db, keys);
  return intersectionSize(operands, rest().limit || Number.POSITIVE_INFINITY);
};

export const zdiff: Handler<'zdiff'> = ({ db }, { keys, rest }) => {
  const operands = readOperands(db, keys);
  const { withscores } = rest();
  return listAndFree(difference(db.store, operands), withscores);
};

export const zdiffstore: Handler<'zdiffstore'> = (context, { destination, keys, rest }) => {
  const operands = readOperands(context.db, keys);
  // It has no options, but words left over are refused only now.
  rest();
  return storeSortedSet(context, destination, difference(context.db.store, operands), 'zdiffstore');
};

function listed(combine: Combiner): Handler<'zunion'> {
  return ({ db }, { keys, rest }) => {
    const operands = readOperands(db, keys);
    const { weights, aggregate, withscores } = rest();
    return listAndFree(combine(db.store, operands, weights, aggregate), withscores);
  };
}

function stored(combine: Combiner, event: string): Handler<'zunionstore'> {
  return (context, { destination, keys, rest }) => {
    const operands = readOperands(context.db, keys);
    const { weights, aggregate } = rest();
    return storeSortedSet(context, destination, combine(context.db.store, operands, weights, aggregate), event);
  };
}

function readOperands(db: Database, keys: readonly Bytes[]): SortedSetOperand[] {
  return keys.map((key) => operandOf(db.read(key), db.dataTypes));
}

/** Freed members stay readable until the reply is encoded. */
function listAndFree(result: LargeSortedSet, withScores: boolean): MemberListing {
  const reply = listing(result, { from: 0, to: result.size }, false, withScores);
  result.free();
  return reply;
}
