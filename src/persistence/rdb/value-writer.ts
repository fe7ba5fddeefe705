import { Bytes } from '../../resp/bytes.ts';
import { formatDouble } from '../../resp/double.ts';
import type { Entry } from '../../store/entry.ts';
import { NEVER } from '../../store/hash/fields.ts';
import { Hash } from '../../store/hash/hash.ts';
import { runsIn } from '../../store/list/list.ts';
import { ModuleValue } from '../../store/module-value.ts';
import { IntegerSet } from '../../store/set/integer-set.ts';
import { forEachMember, membersOf } from '../../store/set/set.ts';
import { sortedSetOf } from '../../store/sorted-set/forms.ts';
import type { SortedSet } from '../../store/sorted-set/sorted-set.ts';
import { finish, type Steps } from '../../store/steps.ts';
import { Stream } from '../../store/stream/stream.ts';
import { Form, ValueType } from '../../store/value-type.ts';
import {
  type EntryFinder,
  eachFieldOfHash,
  eachMemberOfSet,
  eachMemberOfSortedSet,
  eachRunOfList,
  STEP_BYTES,
} from '../value-steps.ts';
import { Layout, ListNode, type RdbVersion } from './format.ts';
import { intsetOf } from './intset.ts';
import { ListpackBuilder } from './listpack.ts';
import { writeLongString } from './long-string-writer.ts';
import { writeModuleValue } from './modules.ts';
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
    const rest = this.begin(entry, key, () => entry);
    if (rest !== undefined) finish(rest);
  }

  /** Like `write`, but leaves a value that may be large to the steps it returns. The first must follow at once. */
  begin(entry: Entry, key: Bytes | undefined, find: EntryFinder): Steps | undefined {
    const { output } = this;
    const { type } = entry;
    const layout = this.layoutOf(entry);
    output.byte(layout);
    if (key !== undefined) output.string(key);
    const whole = this.asOneString(entry, layout);
    if (whole !== undefined) return void output.string(whole);
    if (type === ValueType.String) return writeLongString(output, find);
    if (type === ValueType.List) return this.list(entry);
    if (type === ValueType.Set) return this.set(entry);
    if (type === ValueType.SortedSet) return this.sortedSet(entry);
    if (type === ValueType.Hash) return this.hash(new Hash(entry), layout);
    if (entry.object instanceof Stream) return writeStream(output, this.listpack, entry.object, layout);
    if (entry.object instanceof ModuleValue) return void writeModuleValue(output, entry.object);
    throw new Error(`A value of type ${type} cannot be written`);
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
      case ValueType.Module:
        return Layout.Module;
    }
  }

  private hashLayoutOf(entry: Entry): Layout {
    const hasExpiries = new Hash(entry).earliestExpiry !== NEVER;
    if (hasExpiries && this.version < 12) throw cannotHoldFieldExpiries(this.version);
    if (entry.form === Form.Object || entry.form === Form.Wide) return hasExpiries ? Layout.TimedHash : Layout.Hash;
    return entry.form === Form.Timed && this.version >= 12 ? Layout.TimedHashListpack : Layout.HashListpack;
  }

  private asOneString(entry: Entry, layout: Layout): Bytes | undefined {
    const { listpack } = this;
    switch (layout) {
      case Layout.String:
        return entry.length <= STEP_BYTES ? entry.value : undefined;
      case Layout.Intset:
        return intsetOf(new IntegerSet(entry));
      case Layout.SetListpack:
        forEachMember(entry, (member) => listpack.add(member));
        return listpack.finish();
      case Layout.SortedSetListpack:
        return this.packedSortedSet(sortedSetOf(entry));
      case Layout.HashListpack:
        return this.packedHash(new Hash(entry), false);
      default:
        return undefined;
    }
  }

  private packedSortedSet(set: SortedSet): Bytes {
    const { listpack } = this;
    set.forEach(0, set.size, (member, score) => {
      listpack.add(member);
      if (Number.isSafeInteger(score) && !Object.is(score, -0)) listpack.addInteger(score);
      else listpack.add(Bytes.from(formatDouble(score)));
    });
    return listpack.finish();
  }

  private packedHash(hash: Hash, isTimed: boolean): Bytes {
    const { listpack } = this;
    hash.forEach((field, value, expiresAt) => {
      listpack.add(field);
      listpack.add(value);
      if (isTimed) listpack.addInteger(expiresAt === NEVER ? 0 : expiresAt);
    });
    return listpack.finish();
  }

  private list(entry: Entry): Steps {
    const { output, listpack } = this;
    output.unsigned(runsIn(entry).length);
    return eachRunOfList(entry, (elements) => {
      if (elements.length === 1 && elements[0].length >= UNPACKED_ELEMENT_BYTES) {
        output.unsigned(ListNode.Element);
        output.string(elements[0]);
      } else {
        for (const element of elements) listpack.add(element);
        output.unsigned(ListNode.Listpack);
        output.string(listpack.finish());
      }
    });
  }

  private set(entry: Entry): Steps {
    const { output } = this;
    output.unsigned(membersOf(entry).size);
    return eachMemberOfSet(entry, (member) => output.string(member));
  }

  private sortedSet(entry: Entry): Steps {
    const { output } = this;
    output.unsigned(sortedSetOf(entry).size);
    return eachMemberOfSortedSet(entry, (member, score) => {
      output.string(member);
      output.double(score);
    });
  }

  /** Zero stands for no expiry. A large hash counts the others from one, at its earliest. */
  private hash(hash: Hash, layout: Layout): Steps | undefined {
    const { output } = this;
    const earliest = hash.earliestExpiry;
    const isTimed = layout !== Layout.Hash;
    if (isTimed) output.int64(earliest === NEVER ? 0 : earliest);
    if (layout === Layout.TimedHashListpack) return void output.string(this.packedHash(hash, true));
    output.unsigned(hash.size);
    return eachFieldOfHash(hash, (field, value, expiresAt) => {
      if (isTimed) output.unsigned(expiresAt === NEVER ? 0 : expiresAt - earliest + 1);
      output.string(field);
      output.string(value);
    });
  }
}
