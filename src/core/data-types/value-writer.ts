import { NEVER } from '../../types/hash/structure/fields.ts';
import { Hash } from '../../types/hash/structure/hash.ts';
import { intsetOf } from '../../types/set/codec/intset.ts';
import { IntegerSet } from '../../types/set/structure/integer-set.ts';
import { forEachMember } from '../../types/set/structure/set.ts';
import { sortedSetOf } from '../../types/sorted-set/structure/forms.ts';
import type { SortedSet } from '../../types/sorted-set/structure/sorted-set.ts';
import { writeStream } from '../../types/stream/codec/rdb-writer.ts';
import { Bytes } from '../bytes/bytes.ts';
import { formatDouble } from '../numbers/double.ts';
import { ListNode, RdbType, type RdbVersion } from '../rdb/format.ts';
import { writeLongString } from '../rdb/long-string-writer.ts';
import { writeModuleValue } from '../rdb/module-format.ts';
import type { RdbOutput } from '../rdb/output.ts';
import { ListpackBuilder } from '../rdb/packed/listpack.ts';
import type { Entry } from '../store/entry.ts';
import { Form, ValueType } from '../store/entry-tags.ts';
import { liveImageOf } from '../store/frozen/live-image.ts';
import { inPieces, type LongBytes, PIECE_BYTES } from '../store/frozen/long-bytes.ts';
import type { ListImage, Pauses, TableImage, ValueImage } from '../store/frozen/value-image.ts';
import { finish, type SlicedWork } from '../store/sliced-work.ts';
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
    if (layout === RdbType.TimedHashListpack) this.earliestExpiry(new Hash(entry).earliestExpiry);
    output.string(this.asOneString(entry, layout));
  }

  /** Like `write`, in the layouts of large values. */
  *writeImage(value: ValueImage, key?: Bytes): SlicedWork {
    const { output } = this;
    const layout = this.layoutOf(value);
    this.introduce(layout, key);
    if (value.type === ValueType.String) yield* writeLongString(output, value);
    else if (value.type === ValueType.List) yield* this.list(value);
    else if (value.type === ValueType.Stream) yield* writeStream(output, this.listpack, value, layout);
    else if (value.type === ValueType.Module) writeModuleValue(output, value);
    else yield* this.table(value);
  }

  private introduce(layout: RdbType, key: Bytes | undefined): void {
    this.output.byte(layout);
    if (key !== undefined) this.output.string(key);
  }

  /** Undefined unless the value is stored as one short string. */
  private compactLayoutOf(entry: Entry): RdbType | undefined {
    const { form } = entry;
    switch (entry.type) {
      case ValueType.String:
        return entry.length <= PIECE_BYTES ? RdbType.String : undefined;
      case ValueType.Set:
        if (form === Form.Integers) return RdbType.Intset;
        return form === Form.Packed && this.version >= 11 ? RdbType.SetListpack : undefined;
      case ValueType.SortedSet:
        return form === Form.Packed ? RdbType.SortedSetListpack : undefined;
      case ValueType.Hash:
        if (form === Form.Object || form === Form.Wide) return undefined;
        if (form === Form.Timed && this.version >= 12) return RdbType.TimedHashListpack;
        return new Hash(entry).earliestExpiry === NEVER ? RdbType.HashListpack : undefined;
      default:
        return undefined;
    }
  }

  private layoutOf(value: ValueImage): RdbType {
    switch (value.type) {
      case ValueType.String:
        return RdbType.String;
      case ValueType.List:
        return RdbType.ListOfListpacks;
      case ValueType.Set:
        return RdbType.Set;
      case ValueType.SortedSet:
        return RdbType.SortedSet;
      case ValueType.Hash:
        if (value.earliestExpiry === NEVER) return RdbType.Hash;
        if (this.version < 12) throw cannotHoldFieldExpiries(this.version);
        return RdbType.TimedHash;
      case ValueType.Stream:
        return this.version >= 11 ? RdbType.Stream3 : RdbType.Stream2;
      case ValueType.Module:
        return RdbType.Module;
    }
  }

  private asOneString(entry: Entry, layout: RdbType): Bytes {
    const { listpack } = this;
    switch (layout) {
      case RdbType.String:
        return entry.value;
      case RdbType.Intset:
        return intsetOf(new IntegerSet(entry));
      case RdbType.SetListpack:
        forEachMember(entry, (member) => listpack.add(member));
        return listpack.finish();
      case RdbType.SortedSetListpack:
        return this.packedSortedSet(sortedSetOf(entry));
      default:
        return this.packedHash(new Hash(entry), layout === RdbType.TimedHashListpack);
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
    output.unsigned(list.nodeCount);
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

  private longElement(element: LongBytes): SlicedWork {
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
      function* (member: LongBytes, value: LongBytes, number: number): SlicedWork {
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
