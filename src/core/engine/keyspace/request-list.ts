import type { Argv, Bytes } from '../../bytes/bytes.ts';
import { PackedViews } from '../../bytes/bytes-list.ts';
import { LONGEST_ARRAY } from '../../bytes/lazy-list.ts';
import { NumberList } from '../../bytes/number-list.ts';

/** The words of a list are counted after this many requests, or before a request of this many words. */
const COUNT_EVERY = 64;

interface Request {
  readonly argv: Argv;
}

/** The commands of a transaction or a script. A short list is a plain array. */
export interface Requests<Item extends Request> extends Iterable<Item> {
  readonly length: number;
  some(holds: (item: Item) => boolean): boolean;
  filter(keeps: (item: Item) => boolean): Requests<Item>;
}

export type RequestList<Item extends Request> = Item[] | PackedRequests<Item>;

/** Whether two requests differ only in their words. */
type IsAlike<Item> = (left: Item, right: Item) => boolean;

/** Adds a request, and returns the list to use from now on. */
export function withRequest<Item extends Request>(
  list: RequestList<Item>,
  item: Item,
  isAlike: IsAlike<Item>,
): RequestList<Item> {
  const roomy = Array.isArray(list) && isOutgrown(list, item) ? new PackedRequests(list, isAlike) : list;
  roomy.push(item);
  return roomy;
}

function isOutgrown(list: readonly Request[], next: Request): boolean {
  const isWorthCounting = next.argv.length > COUNT_EVERY || (list.length + 1) % COUNT_EVERY === 0;
  return isWorthCounting && list.reduce((sum, { argv }) => sum + argv.length, 0) > LONGEST_ARRAY;
}

/** Keeps the words of its requests off the JavaScript heap, and rebuilds each request when it is read. */
class PackedRequests<Item extends Request> implements Requests<Item> {
  length = 0;
  private readonly isAlike: IsAlike<Item>;
  /** One request of each kind. */
  private readonly samples: Item[] = [];
  private readonly kinds = new NumberList();
  private readonly wordCounts = new NumberList();
  private readonly words = new PackedViews();

  constructor(items: readonly Item[], isAlike: IsAlike<Item>) {
    this.isAlike = isAlike;
    for (const item of items) this.push(item);
  }

  push(item: Item): void {
    const kind = this.samples.findLastIndex((sample) => this.isAlike(sample, item));
    this.kinds.push(kind >= 0 ? kind : this.samples.push({ ...item, argv: [] }) - 1);
    this.wordCounts.push(item.argv.length);
    for (const word of item.argv) this.words.pushCopy(word);
    this.length++;
  }

  some(holds: (item: Item) => boolean): boolean {
    for (const item of this) if (holds(item)) return true;
    return false;
  }

  filter(keeps: (item: Item) => boolean): Requests<Item> {
    const kept = new PackedRequests([], this.isAlike);
    for (const item of this) if (keeps(item)) kept.push(item);
    return kept;
  }

  *[Symbol.iterator](): Generator<Item, void> {
    for (let index = 0, word = 0; index < this.length; index++) {
      const argv: Bytes[] = [];
      for (let left = this.wordCounts.at(index); left > 0; left--) argv.push(this.words.at(word++));
      yield { ...this.samples[this.kinds.at(index)], argv };
    }
  }
}
