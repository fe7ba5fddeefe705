import { Bytes } from '../../../core/bytes/bytes.ts';
import { formatDouble } from '../../../core/numbers/double.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { liveImageOf } from '../../../core/store/frozen/live-image.ts';
import { inPieces, type LongBytes, PIECE_BYTES } from '../../../core/store/frozen/long-bytes.ts';
import type { ListImage, Pauses, TableImage, ValueImage } from '../../../core/store/frozen/value-image.ts';
import { finish, type Steps } from '../../../core/store/steps.ts';
import { Form, ValueType } from '../../../core/store/value-type.ts';
import { NEVER } from '../../../types/hash/structure/fields.ts';
import { Hash } from '../../../types/hash/structure/hash.ts';
import { IntegerSet } from '../../../types/set/structure/integer-set.ts';
import { forEachMember } from '../../../types/set/structure/set.ts';
import { sortedSetOf } from '../../../types/sorted-set/structure/forms.ts';
import type { SortedSet } from '../../../types/sorted-set/structure/sorted-set.ts';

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
    const { output } = this;
    const layout = this.compactLayoutOf(entry);
    if (layout === undefined) {
      finish(this.writeImage(liveImageOf(entry), key));
      return;
    }
    this.introduce(layout, key);
    if (layout === Layout.TimedHashListpack) this.earliestExpiry(new Hash(entry).earliestExpiry);
    output.string(this.asOneString(entry, layout));
  }

  /** Like `write`, in the layouts of large values. */
  *writeImage(value: ValueImage, key?: Bytes): Steps {
    const { output } = this;
    const layout = this.layoutOf(value);
    this.introduce(layout, key);
    if (value.type === ValueType.String) yield* writeLongString(output, value);
    else if (value.type === ValueType.List) yield* this.list(value);
    else if (value.type === ValueType.Stream) yield* writeStream(output, this.listpack, value, layout);
    else if (value.type === ValueType.Module) writeModuleValue(output, value);
    else yield* this.table(value);
  }

  private introduce(layout: Layout, key: Bytes | undefined): void {
    this.output.byte(layout);
    if (key !== undefined) this.output.string(key);
  }

  /** Undefined unless the value is stored as one short string. */
  private compactLayoutOf(entry: Entry): Layout | undefined {
    const { form } = entry;
    switch (entry.type) {
      case ValueType.String:
        return entry.length <= PIECE_BYTES ? Layout.String : undefined;
      case ValueType.Set:
        if (form === Form.Integers) return Layout.Intset;
        return form === Form.Packed && this.version >= 11 ? Layout.SetListpack : undefined;
      case ValueType.SortedSet:
        return form === Form.Packed ? Layout.SortedSetListpack : undefined;
      case ValueType.Hash:
        if (form === Form.Object || form === Form.Wide) return undefined;
        if (form === Form.Timed && this.version >= 12) return Layout.TimedHashListpack;
        return new Hash(entry).earliestExpiry === NEVER ? Layout.HashListpack : undefined;
      default:
        return undefined;
    }
  }

  private layoutOf(value: ValueImage): Layout {
    switch (value.type) {
      case ValueType.String:
        return Layout.String;
      case ValueType.List:
        return Layout.ListOfListpacks;
      case ValueType.Set:
        return Layout.Set;
      case ValueType.SortedSet:
        return Layout.SortedSet;
      case ValueType.Hash:
        if (value.earliestExpiry === NEVER) return Layout.Hash;
        if (this.version < 12) throw cannotHoldFieldExpiries(this.version);
        return Layout.TimedHash;
      case ValueType.Stream:
        return this.version >= 11 ? Layout.Stream3 : Layout.Stream2;
      case ValueType.Module:
        return Layout.Module;
    }
  }

  private asOneString(entry: Entry, layout: Layout): Bytes {
    const { listpack } = this;
    switch (layout) {
      case Layout.String:
        return entry.value;
      case Layout.Intset:
        return intsetOf(new IntegerSet(entry));
      case Layout.SetListpack:
        forEachMember(entry, (member) => listpack.add(member));
        return listpack.finish();
      case Layout.SortedSetListpack:
        return this.packedSortedSet(sortedSetOf(entry));
      default:
        return this.packedHash(new Hash(entry), layout === Layout.TimedHashListpack);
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

  private list(list: ListImage): Pauses {
    const { output, listpack } = this;
    output.unsigned(list.chunkCount);
    const visit = (elements: Bytes[]): void => {
      if (elements.length === 1 && elements[0].length > PIECE_BYTES) {
        finish(this.longElement(inPieces(elements[0])));
        return;
      }
      for (const element of elements) listpack.add(element);
      output.unsigned(ListNode.Listpack);
      output.string(listpack.finish());
    };
    return list.walk(visit, (element) => this.longElement(element));
  }

  private longElement(element: LongBytes): Steps {
    const { output, listpack } = this;
    const isPacked = element.length < UNPACKED_ELEMENT_BYTES;
    output.unsigned(isPacked ? ListNode.Listpack : ListNode.Element);
    if (!isPacked) return writeLongString(output, element);
    listpack.addLong(element);
    return writeLongString(output, listpack.finishLong());
  }

  /** Zero stands for no expiry. A hash counts the others from one, at its earliest. */
  private table(table: TableImage): Pauses {
    const { output } = this;
    const { type, earliestExpiry } = table;
    const isTimed = earliestExpiry !== NEVER;
    const writeExpiry = (expiresAt: number): void => {
      if (isTimed) output.unsigned(expiresAt === NEVER ? 0 : expiresAt - earliestExpiry + 1);
    };
    if (isTimed) this.earliestExpiry(earliestExpiry);
    output.unsigned(table.size);
    return table.walk(
      (member, value, number) => {
        writeExpiry(number);
        output.string(member);
        if (type === ValueType.Hash) output.string(value);
        else if (type === ValueType.SortedSet) output.double(number);
      },
      function* (member: LongBytes, value: LongBytes, number: number): Steps {
        writeExpiry(number);
        yield* writeLongString(output, member);
        if (type === ValueType.Hash) yield* writeLongString(output, value);
        else if (type === ValueType.SortedSet) output.double(number);
      },
    );
  }

  private earliestExpiry(time: number): void {
    this.output.int64(time === NEVER ? 0 : time);
  }
}
