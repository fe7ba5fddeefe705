import type { Context } from '../../engine/commands/context.ts';
import { ReplyError } from '../../resp/reply.ts';
import { ROW_BYTES, requireRoomForItems } from '../../store/heap/heap-room.ts';
import type { Random } from '../../store/random.ts';

/** With a negative count the reply can be far larger than the collection, and it is held in memory. These limit it. */
const MAX_REPEATED_DRAWS = 10_000_000;
const MAX_REPEATED_BYTES: number = 512 * 1024 * 1024;
const EMPTY_ITEM_BYTES = '$0\r\n\r\n'.length;
/** Once a sample is more than this fraction of the collection, listing everything beats drawing. */
const LISTING_SHARE = 1 / 3;
/** The heap bytes for one item: a pointer in a growing array, and another in the reply. */
const REPEAT_BYTES = 24;

const TOO_MANY_DRAWS = new ReplyError(
  `ERR value is out of range, a negative count may ask for at most ${MAX_REPEATED_DRAWS} elements`,
);
const TOO_MANY_BYTES = new ReplyError(
  `ERR value is out of range, a negative count may ask for at most ${MAX_REPEATED_BYTES} bytes`,
);

/** A collection to sample. It must not change meanwhile. */
export interface SamplePopulation<Item> {
  readonly size: number;
  /** Every item, in the collection's own order. */
  all(): Iterable<Item>;
  /** Picks an item uniformly in constant time, and returns its ref or index. */
  randomId(): number;
  itemOf(id: number): Item;
}

/** For a packed collection, which has to be walked in any case. */
export function populationOf<Item>(items: readonly Item[], random: Random): SamplePopulation<Item> {
  return {
    size: items.length,
    all: () => items,
    randomId: () => random.below(items.length),
    itemOf: (index) => items[index],
  };
}

/**
 * The items for the count of SRANDMEMBER, HRANDFIELD or ZRANDMEMBER: up to `count` different ones, or exactly
 * `-count` that may repeat. `bytesOf` says how much of the reply an item takes.
 */
export function sample<Item>(
  context: Context,
  population: SamplePopulation<Item>,
  count: number,
  bytesOf: (item: Item) => number,
): Item[] {
  const isListed = Math.abs(count) > population.size * LISTING_SHARE;
  requireRoomForItems(context.db.store, isListed ? population.size : Math.abs(count), ROW_BYTES);
  if (count >= 0) return sampleDistinct(population, count, context.random);
  if (population.size === 0) return [];
  context.client.link.expect(-count * EMPTY_ITEM_BYTES);
  if (-count > MAX_REPEATED_DRAWS) throw TOO_MANY_DRAWS;
  requireRoomForItems(context.db.store, -count, REPEAT_BYTES);
  // Repeats then share one item, and the reply costs a pointer for each.
  const source = -count > population.size ? populationOf([...population.all()], context.random) : population;
  return sampleRepeating(source, -count, bytesOf);
}

/** Up to `count` different items. Every subset of that size is equally likely. */
function sampleDistinct<Item>(population: SamplePopulation<Item>, count: number, random: Random): Item[] {
  if (count >= population.size) return [...population.all()];
  if (count > population.size * LISTING_SHARE) return select([...population.all()], count, random);
  const ids = new Set<number>();
  while (ids.size < count) ids.add(population.randomId());
  return Array.from(ids, (id) => population.itemOf(id));
}

function sampleRepeating<Item>(
  population: SamplePopulation<Item>,
  count: number,
  bytesOf: (item: Item) => number,
): Item[] {
  const items: Item[] = [];
  let bytes = 0;
  while (items.length < count) {
    const item = population.itemOf(population.randomId());
    bytes += bytesOf(item);
    if (bytes > MAX_REPEATED_BYTES) throw TOO_MANY_BYTES;
    items.push(item);
  }
  return items;
}

/** Selection sampling: takes each item with the probability (items still wanted) / (items still to come). */
function select<Item>(items: readonly Item[], count: number, random: Random): Item[] {
  const chosen: Item[] = [];
  for (let index = 0; chosen.length < count; index++) {
    if (random.below(items.length - index) < count - chosen.length) chosen.push(items[index]);
  }
  return chosen;
}
