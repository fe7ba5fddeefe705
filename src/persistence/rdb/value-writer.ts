import { Bytes } from '../../resp/bytes.ts';
import { formatDouble } from '../../resp/double.ts';
import type { Entry } from '../../store/entry.ts';
import { NEVER } from '../../store/hash/fields.ts';
import { Hash } from '../../store/hash/hash.ts';
import { rangeOf, runsIn } from '../../store/list/list.ts';
import { IntegerSet } from '../../store/set/integer-set.ts';
import { forEachMember, membersOf } from '../../store/set/set.ts';
import { sortedSetOf } from '../../store/sorted-set/forms.ts';
import { Stream } from '../../store/stream/stream.ts';
import { Form, ValueType } from '../../store/value-type.ts';
import { Layout, ListNode, type RdbVersion } from './format.ts';
import { intsetOf } from './intset.ts';
import { ListpackBuilder } from './listpack.ts';
import type { RdbOutput } from './output.ts';
import { writeStream } from './stream-writer.ts';
import { cannotHoldFieldExpiries } from './version.ts';

/** Redis puts no element of this size into a listpack. */
const UNPACKED_ELEMENT_BYTES = 2 ** 30;

/** Writes values in the layouts that Redis would choose, as far as the version has them. */
export class ValueWriter {
  private readonly output: RdbOutput;
  private readonly version: RdbVersion;
  private readonly listpack = new ListpackBuilder();

  constructor(output: RdbOutput, version: RdbVersion) {
    this.output = output;
    this.version = version;
  }

  /** Writes the layout, the key if one is given, and the value. */
  write(entry: Entry, key?: Bytes): void {
    const layout = this.layoutOf(entry);
    this.output.byte(layout);
    if (key !== undefined) this.output.string(key);
    const { type } = entry;
    if (type === ValueType.String) this.output.string(entry.value);
    else if (type === ValueType.List) this.list(entry);
    else if (type === ValueType.Set) this.set(entry, layout);
    else if (type === ValueType.SortedSet) this.sortedSet(entry, layout);
    else if (type === ValueType.Hash) this.hash(new Hash(entry), layout);
    else if (entry.object instanceof Stream) writeStream(this.output, this.listpack, entry.object, layout);
    else throw new Error(`A value of type ${type} cannot be written`);
  }

  private layoutOf(entry: Entry): Layout {
    const { form } = entry;
    switch (entry.type) {
      case ValueType.String:
        return Layout.String;
      case ValueType.List:
        return Layout.ListOfListpacks;
      case ValueType.Set:
        if (form === Form.Integers) return Layout.Intset;
        return form === Form.Packed && this.version >= 11 ? Layout.SetListpack : Layout.Set;
      case ValueType.SortedSet:
        return form === Form.Packed ? Layout.SortedSetListpack : Layout.SortedSet;
      case ValueType.Hash:
        return this.hashLayoutOf(entry);
      case ValueType.Stream:
        return this.version >= 11 ? Layout.Stream3 : Layout.Stream2;
    }
  }

  private hashLayoutOf(entry: Entry): Layout {
    const hasExpiries = new Hash(entry).earliestExpiry !== NEVER;
    if (hasExpiries && this.version < 12) throw cannotHoldFieldExpiries(this.version);
    if (entry.form === Form.Object || entry.form === Form.Wide) return hasExpiries ? Layout.TimedHash : Layout.Hash;
    return entry.form === Form.Timed && this.version >= 12 ? Layout.TimedHashListpack : Layout.HashListpack;
  }

  private list(entry: Entry): void {
    const { output, listpack } = this;
    const runs = runsIn(entry);
    output.unsigned(runs.length);
    for (const run of runs) {
      const elements = rangeOf(run, 0, run.length);
      if (elements.length === 1 && elements[0].length >= UNPACKED_ELEMENT_BYTES) {
        output.unsigned(ListNode.Element);
        output.string(elements[0]);
      } else {
        for (const element of elements) listpack.add(element);
        output.unsigned(ListNode.Listpack);
        output.string(listpack.finish());
      }
    }
  }

  private set(entry: Entry, layout: Layout): void {
    const { output, listpack } = this;
    if (layout === Layout.Intset) {
      output.string(intsetOf(new IntegerSet(entry)));
    } else if (layout === Layout.SetListpack) {
      forEachMember(entry, (member) => listpack.add(member));
      output.string(listpack.finish());
    } else {
      output.unsigned(membersOf(entry).size);
      forEachMember(entry, (member) => output.string(member));
    }
  }

  private sortedSet(entry: Entry, layout: Layout): void {
    const { output, listpack } = this;
    const set = sortedSetOf(entry);
    if (layout === Layout.SortedSet) {
      output.unsigned(set.size);
      set.forEach(0, set.size, (member, score) => {
        output.string(member);
        output.double(score);
      });
      return;
    }
    set.forEach(0, set.size, (member, score) => {
      listpack.add(member);
      if (Number.isSafeInteger(score) && !Object.is(score, -0)) listpack.addInteger(score);
      else listpack.add(Bytes.from(formatDouble(score)));
    });
    output.string(listpack.finish());
  }

  /** Zero stands for no expiry. A large hash counts the others from one, at its earliest. */
  private hash(hash: Hash, layout: Layout): void {
    const { output, listpack } = this;
    const earliest = hash.earliestExpiry;
    const isTimed = layout === Layout.TimedHash || layout === Layout.TimedHashListpack;
    if (isTimed) output.int64(earliest === NEVER ? 0 : earliest);
    if (layout === Layout.Hash || layout === Layout.TimedHash) {
      output.unsigned(hash.size);
      hash.forEach((field, value, expiresAt) => {
        if (isTimed) output.unsigned(expiresAt === NEVER ? 0 : expiresAt - earliest + 1);
        output.string(field);
        output.string(value);
      });
      return;
    }
    hash.forEach((field, value, expiresAt) => {
      listpack.add(field);
      listpack.add(value);
      if (isTimed) listpack.addInteger(expiresAt === NEVER ? 0 : expiresAt);
    });
    output.string(listpack.finish());
  }
}
