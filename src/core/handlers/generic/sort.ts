import type { SortRoArgs } from '../../../../generated/generic/types.ts';
import { Bytes } from '../../bytes/bytes.ts';
import { EventClass } from '../../config/keyspace-events.ts';
import type { Context } from '../../engine/commands/context.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import { refuse, WRONG_TYPE } from '../../resp/errors.ts';
import { ReplyError } from '../../resp/reply.ts';
import type { Entry } from '../../store/entry.ts';
import { OBJECT_FORM } from '../../store/entry-tags.ts';
import { ROW_BYTES, requireRoomForItems } from '../../store/heap/heap-room.ts';
import type { KeyServices } from './services.ts';
import { checkPatternAccess, checkPatternSlots } from './sort-access.ts';
import { byNumber, byText, sorted } from './sort-order.ts';
import { hasPlaceholder, lookupFor } from './sort-pattern.ts';

/** Several GET patterns can make the result larger than anything stored, and the whole result is held in memory. */
const MAX_MULTIPLIED_RESULTS = 10_000_000;
const TOO_MANY_RESULTS = new ReplyError(
  `ERR several GET patterns may give at most ${MAX_MULTIPLIED_RESULTS} values, use LIMIT`,
);

const NO_RESULT_TYPE = new ReplyError('ERR SORT cannot STORE, because this server was built without lists');

export const sortRo: Handler<'sort_ro', KeyServices> = (context, args, services) => {
  if (context.settings['cluster-enabled']) checkPatternSlots(args);
  checkPatternAccess(context.client.user, services, 'sort_ro', args);
  return resultOf(context, args, false);
};

export const sort: Handler<'sort', KeyServices> = (context, args, services) => {
  if (context.settings['cluster-enabled']) checkPatternSlots(args);
  checkPatternAccess(context.client.user, services, 'sort', args);
  const { db } = context;
  const { destination } = args;
  const values = resultOf(context, args, destination !== undefined);
  if (destination === undefined) return values;
  if (values.length === 0) {
    db.delete(destination);
    return 0;
  }
  const elements = values.map((value) => value ?? Bytes.EMPTY);
  storeResult(context, destination, elements);
  db.changed(destination, EventClass.List, 'sortstore', elements.length);
  return elements.length;
};

function resultOf(context: Context, args: SortRoArgs, isStored: boolean): (Bytes | null)[] {
  const { db } = context;
  const entry = db.read(args.key);
  if (entry === undefined) return [];
  const elements = selectElements(context, entry, args, isStored);
  const lookups = args.getPatterns.map((pattern) => lookupFor(db, pattern));
  if (lookups.length === 0) return elements;
  if (lookups.length > 1 && lookups.length * elements.length > MAX_MULTIPLIED_RESULTS) throw TOO_MANY_RESULTS;
  const values: (Bytes | null)[] = [];
  for (const element of elements) for (const lookup of lookups) values.push(lookup(element) ?? null);
  return values;
}

function selectElements(context: Context, entry: Entry, args: SortRoArgs, isStored: boolean): Bytes[] {
  const source = context.db.dataTypes.codecOf(entry).sortSourceOf?.(entry, context.settings) ?? refuse(WRONG_TYPE);
  const { size, isUnordered } = source;
  const { offset, count } = args.limit ?? { offset: 0, count: -1 };
  const from = Math.min(Math.max(offset, 0), size);
  const to = count < 0 ? size : Math.min(from + count, size);
  const descends = args.order === 'desc';
  // What is stored, or seen by a script, must not depend on the order in which a set happens to be held.
  const mustRepeat = isUnordered && (isStored || context.client.isScript);

  const isSorted = args.byPatterns.every(hasPlaceholder);
  const heldCount = isSorted || isUnordered ? size : to - from;
  requireRoomForItems(entry.store, heldCount + (to - from) * args.getPatterns.length, ROW_BYTES);
  if (!isSorted) {
    if (mustRepeat) {
      const members = source.slice(0, size);
      return sorted(members, byText(members, !isStored), descends).slice(from, to);
    }
    return descends && !isUnordered ? source.slice(size - to, size - from).reverse() : source.slice(from, to);
  }

  const elements = source.slice(0, size);
  const pattern = args.byPatterns.at(-1);
  // Elements with equal weights keep their order, and a hash table's order differs between servers. So sort them first.
  if (mustRepeat && args.alpha && pattern !== undefined && entry.form === OBJECT_FORM) {
    elements.sort((left, right) => left.compare(right));
  }
  const weights = pattern === undefined ? elements : elements.map(lookupFor(context.db, pattern));
  const compare = args.alpha ? byText(weights, !isStored) : byNumber(elements, weights);
  return sorted(elements, compare, descends).slice(from, to);
}

function storeResult({ db, settings }: Context, key: Bytes, elements: readonly Bytes[]): void {
  const resultType = db.dataTypes.all.find(({ storesSortResults }) => storesSortResults);
  const codec = resultType && db.dataTypes.codecFor(resultType);
  if (codec?.storeSorted === undefined) throw NO_RESULT_TYPE;
  codec.storeSorted(elements, (type, form, length) => db.put(key, type, form, length), db.store, settings);
}
