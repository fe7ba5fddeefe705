import {
  buildHash,
  buildList,
  buildSet,
  buildSortedSet,
  type EncodingLimits,
} from '../../features/persistence/rdb/builders.ts';
import { ZipmapReader } from '../../types/hash/codec/zipmap.ts';
import { NEVER } from '../../types/hash/structure/fields.ts';
import type { HashLimits } from '../../types/hash/structure/hash.ts';
import { IntsetReader } from '../../types/set/codec/intset.ts';
import { readStream } from '../../types/stream/codec/rdb-reader.ts';
import { Bytes } from '../bytes/bytes.ts';
import { toLenientDouble } from '../numbers/double.ts';
import { bad } from '../rdb/errors.ts';
import { ListNode, RdbType } from '../rdb/format.ts';
import type { RdbInput, RdbReading } from '../rdb/input.ts';
import { readModuleValue, refuseModuleData } from '../rdb/module-format.ts';
import type { PackedElements } from '../rdb/packed/elements.ts';
import { ListpackReader } from '../rdb/packed/listpack.ts';
import { ZiplistReader } from '../rdb/packed/ziplist.ts';
import type { Entry } from '../store/entry.ts';
import { Form, ValueType } from '../store/entry-tags.ts';
import { Keyspace } from '../store/keyspace.ts';
import type { Store } from '../store/store.ts';

/** The length byte of a score in text, where it stands for the score itself. */
const SPECIAL_SCORES: Readonly<Record<number, number | undefined>> = {
  253: Number.NaN,
  254: Number.POSITIVE_INFINITY,
  255: Number.NEGATIVE_INFINITY,
};

/** Builds values in a keyspace of its own, so that nobody sees one that is unfinished or turns out to be bad. */
export class ValueReader {
  private readonly input: RdbInput;
  private readonly limits: EncodingLimits;
  /** What was saved packed stays so however long its elements are, as in Redis. */
  private readonly packedLimits: EncodingLimits;
  private readonly workshop: Keyspace;
  private readonly keyHash: number;

  constructor(input: RdbInput, store: Store, limits: EncodingLimits) {
    this.input = input;
    this.limits = limits;
    this.packedLimits = {
      'list-max-listpack-size': limits['list-max-listpack-size'],
      'hash-max-listpack-entries': limits['hash-max-listpack-entries'],
      'set-max-intset-entries': limits['set-max-intset-entries'],
      'set-max-listpack-entries': limits['set-max-listpack-entries'],
      'zset-max-listpack-entries': limits['zset-max-listpack-entries'],
      'hash-max-listpack-value': Number.POSITIVE_INFINITY,
      'set-max-listpack-value': Number.POSITIVE_INFINITY,
      'zset-max-listpack-value': Number.POSITIVE_INFINITY,
    };
    this.workshop = new Keyspace(store);
    this.keyHash = this.workshop.hashOf(Bytes.EMPTY);
  }

  /** The caller must move or remove the entry before it reads another. An empty collection gives none. */
  *read(layout: number): RdbReading<Entry | undefined> {
    const entry = this.workshop.add(Bytes.EMPTY, this.keyHash, ValueType.String, Form.Whole, 0);
    if (yield* this.fill(entry, layout)) return entry;
    entry.remove();
    return undefined;
  }

  /** Frees whatever is left. */
  close(): void {
    if (!this.workshop.isDead) this.workshop.store.garbage.add(this.workshop, 0);
  }

  /** Here and below, the result is whether there is a value to keep. */
  private fill(entry: Entry, layout: number): RdbReading<boolean> {
    const { input, limits, packedLimits } = this;
    switch (layout) {
      case RdbType.String:
        return input.once(() => fillString(entry, input.string()));
      case RdbType.List:
      case RdbType.ListOfZiplists:
      case RdbType.ListOfListpacks:
      case RdbType.ListZiplist:
        return this.list(entry, layout);
      case RdbType.Set:
        return this.set(entry);
      case RdbType.Intset:
        return input.once(() => this.packedSet(entry, new IntsetReader(input.string()), Form.Integers));
      case RdbType.SetListpack:
        return input.once(() => this.packedSet(entry, new ListpackReader(input.string()), Form.Packed));
      case RdbType.SortedSet:
      case RdbType.SortedSetOfTexts:
        return this.sortedSet(entry, layout);
      case RdbType.SortedSetZiplist:
        return input.once(() => this.packedSortedSet(entry, new ZiplistReader(input.string())));
      case RdbType.SortedSetListpack:
        return input.once(() => this.packedSortedSet(entry, new ListpackReader(input.string())));
      case RdbType.Hash:
      case RdbType.EarlyTimedHash:
      case RdbType.TimedHash:
        return this.hash(entry, layout);
      case RdbType.HashZipmap:
        return input.once(() => this.packedHash(entry, new ZipmapReader(input.string()), limits, false));
      case RdbType.HashZiplist:
        return input.once(() => this.packedHash(entry, new ZiplistReader(input.string()), packedLimits, false));
      case RdbType.HashListpack:
      case RdbType.EarlyTimedHashListpack:
      case RdbType.TimedHashListpack:
        return input.once(() => {
          // The earliest expiry, which the fields tell again.
          if (layout === RdbType.TimedHashListpack) input.int64();
          return this.packedHash(
            entry,
            new ListpackReader(input.string()),
            packedLimits,
            layout !== RdbType.HashListpack,
          );
        });
      case RdbType.Stream1:
      case RdbType.Stream2:
      case RdbType.Stream3:
        return readStream(input, entry, layout);
      case RdbType.Module:
        return readModuleValue(input, entry);
      case RdbType.EarlyModule:
        return input.once(() => refuseModuleData(input.unsigned()));
      default:
        return bad(`unknown value type ${layout}`);
    }
  }

  private *list(entry: Entry, layout: number): RdbReading<boolean> {
    const { input } = this;
    const nodeCount = layout === RdbType.ListZiplist ? 1 : yield* input.once(() => input.count());
    const push = buildList(entry, this.limits['list-max-listpack-size'], layout !== RdbType.List && nodeCount > 1);
    let hasElements = false;
    yield* input.times(nodeCount, () => {
      const node = this.listNode(layout);
      if (node instanceof Bytes) push(node);
      const count = node instanceof Bytes ? 1 : this.each(node, push);
      hasElements ||= count > 0;
    });
    return hasElements;
  }

  private listNode(layout: number): Bytes | PackedElements {
    const { input } = this;
    if (layout === RdbType.List) return input.string();
    if (layout !== RdbType.ListOfListpacks) return new ZiplistReader(input.string());
    const kind = input.count();
    if (kind === ListNode.Element) return input.string();
    return kind === ListNode.Listpack ? new ListpackReader(input.string()) : bad(`unknown kind of list node ${kind}`);
  }

  private *set(entry: Entry): RdbReading<boolean> {
    const { input } = this;
    const count = yield* input.once(() => input.count());
    const add = buildSet(entry, count, this.limits);
    yield* input.times(count, () => add(input.string()));
    return count > 0;
  }

  private packedSet(entry: Entry, elements: PackedElements, form: typeof Form.Integers | typeof Form.Packed): boolean {
    return this.each(elements, buildSet(entry, elements.expected, this.packedLimits, form)) > 0;
  }

  private *sortedSet(entry: Entry, layout: number): RdbReading<boolean> {
    const { input } = this;
    const count = yield* input.once(() => input.count());
    const add = buildSortedSet(entry, count, this.limits);
    yield* input.times(count, () =>
      add(input.string(), layout === RdbType.SortedSet ? input.double() : this.textScore()),
    );
    return count > 0;
  }

  private textScore(): number | undefined {
    const length = this.input.byte();
    return SPECIAL_SCORES[length] ?? toLenientDouble(this.input.bytes(length));
  }

  private packedSortedSet(entry: Entry, elements: PackedElements): boolean {
    const add = buildSortedSet(entry, elements.expected / 2, this.packedLimits);
    const count = this.each(elements, (member) => {
      const score = elements.next() ?? bad('a member has no score');
      add(member, score instanceof Bytes ? toLenientDouble(score) : Number(score));
    });
    return count > 0;
  }

  private *hash(entry: Entry, layout: number): RdbReading<boolean> {
    const { input } = this;
    const isTimed = layout !== RdbType.Hash;
    const origin = layout === RdbType.TimedHash ? Number(yield* input.once(() => input.int64())) - 1 : 0;
    const count = yield* input.once(() => input.count());
    const add = buildHash(entry, count, this.limits, isTimed);
    yield* input.times(count, () => {
      const expiry = isTimed ? input.count() : 0;
      add(input.string(), input.string(), expiry === 0 ? NEVER : origin + expiry);
    });
    return count > 0;
  }

  private packedHash(entry: Entry, elements: PackedElements, limits: HashLimits, isTimed: boolean): boolean {
    const add = buildHash(entry, elements.expected / (isTimed ? 3 : 2), limits, isTimed);
    const count = this.each(elements, (field) => {
      const value = this.input.text(elements.next() ?? bad('a field has no value'));
      const expiry = isTimed ? elements.next() : 0;
      if (typeof expiry !== 'number') bad('a field has no valid expiry');
      add(field, value, expiry === 0 ? NEVER : expiry);
    });
    return count > 0;
  }

  /** Returns how many visits there were. A visitor may take further elements. */
  private each(elements: PackedElements, visit: (element: Bytes) => void): number {
    let count = 0;
    for (let element = elements.next(); element !== undefined; element = elements.next()) {
      visit(this.input.text(element));
      count++;
    }
    return count;
  }
}

function fillString(entry: Entry, value: Bytes): boolean {
  entry.resize(value.length);
  value.copyTo(entry.buffer, entry.start);
  return true;
}
