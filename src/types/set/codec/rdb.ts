import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { EntryRecipe } from '../../../core/data-types/data-type.ts';
import { toInt64 } from '../../../core/numbers/integer.ts';
import { bad } from '../../../core/rdb/errors.ts';
import { RdbType } from '../../../core/rdb/format.ts';
import type { RdbReading } from '../../../core/rdb/input.ts';
import { writeLongString } from '../../../core/rdb/long-string-writer.ts';
import { ListpackReader } from '../../../core/rdb/packed/listpack.ts';
import { MOST_COMPACT_BYTES, MOST_COMPACT_ELEMENTS, type RdbValueReader } from '../../../core/rdb/value-reader.ts';
import type { RdbValueWriter } from '../../../core/rdb/value-writer.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { TableImage } from '../../../core/store/frozen/value-image.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import { SetForm } from '../entry-tags.ts';
import { IntegerSet } from '../structure/integer-set.ts';
import { PackedSet } from '../structure/packed-set.ts';
import type { SetLimits } from '../structure/set.ts';
import { addMember, forEachMember, resetSet, startingForm } from '../structure/set.ts';
import { IntsetReader, intsetOf } from './intset.ts';

export function* saveSet(writer: RdbValueWriter, set: TableImage): SlicedWork {
  const { output } = writer;
  writer.begin(RdbType.Set);
  output.unsigned(set.size);
  yield* set.walk(
    (member) => output.string(member),
    (member) => writeLongString(output, member),
  );
}

export function saveCompactSet(writer: RdbValueWriter, entry: Entry): boolean {
  const { output, listpack } = writer;
  if (entry.form === SetForm.Intset) {
    writer.begin(RdbType.Intset);
    output.string(intsetOf(new IntegerSet(entry)));
    return true;
  }
  if (entry.form !== SetForm.Listpack || writer.version < 11) return false;
  writer.begin(RdbType.SetListpack);
  forEachMember(entry, (member) => listpack.add(member));
  output.string(listpack.finish());
  return true;
}

export function* loadSet(reader: RdbValueReader, entry: Entry, rdbType: number): RdbReading<boolean> {
  const { input, settings } = reader;
  if (rdbType !== RdbType.Set) return yield* input.once(() => loadPacked(reader, entry, rdbType === RdbType.Intset));
  const count = yield* input.once(() => input.count());
  const add = memberAdder(entry, settings, (first) => startingForm(first, count, settings));
  yield* input.times(count, () => add(input.string()));
  return count > 0;
}

/** As in Redis, a set that was saved packed stays packed however long its members are. */
function loadPacked(reader: RdbValueReader, entry: Entry, isIntset: boolean): boolean {
  const { input, settings } = reader;
  const limits: SetLimits = {
    'set-max-intset-entries': settings['set-max-intset-entries'],
    'set-max-listpack-entries': settings['set-max-listpack-entries'],
    'set-max-listpack-value': Number.POSITIVE_INFINITY,
  };
  const elements = isIntset ? new IntsetReader(input.string()) : new ListpackReader(input.string());
  const add = memberAdder(entry, limits, () => (isIntset ? SetForm.Intset : SetForm.Listpack));
  return reader.each(elements, add) > 0;
}

/** The entry becomes a set when the first member is added, because that member may decide the form. */
function memberAdder(entry: Entry, limits: SetLimits, formFor: (first: Bytes) => SetForm): (member: Bytes) => void {
  let isStarted = false;
  return (member) => {
    if (!isStarted) resetSet(entry, formFor(member));
    isStarted = true;
    if (!addMember(entry, member, limits)) bad('a set has a member twice');
  };
}

export function loadCompactSet(reader: RdbValueReader, rdbType: number): EntryRecipe | undefined {
  if (rdbType === RdbType.Intset) return loadCompactIntset(reader);
  const members =
    rdbType === RdbType.Set
      ? readShortMembers(reader)
      : reader.compactElements(reader.input.string(), reader.settings['set-max-listpack-entries']);
  if (members === undefined || reader.hasDuplicate(members, 1)) return undefined;
  return (makeEntry) => PackedSet.make(makeEntry, members);
}

/** RDB version 10 has no listpack for sets, so it saves a small one member by member. */
function readShortMembers({ input, settings }: RdbValueReader): Bytes[] | undefined {
  const count = input.count();
  if (count === 0 || count > Math.min(settings['set-max-listpack-entries'], MOST_COMPACT_ELEMENTS)) return undefined;
  const longest = Math.min(settings['set-max-listpack-value'], MOST_COMPACT_BYTES / count);
  const members = new Array<Bytes>(count);
  for (let index = 0; index < count; index++) {
    members[index] = input.string();
    if (members[index].length > longest) return undefined;
  }
  // A set that begins with integers starts as an intset, which sorts them. The slow path does that.
  return toInt64(members[0]) === undefined ? members : undefined;
}

function loadCompactIntset({ input, settings }: RdbValueReader): EntryRecipe | undefined {
  const intset = new IntsetReader(input.string());
  const { expected } = intset;
  if (expected === 0 || expected > Math.min(settings['set-max-intset-entries'], MOST_COMPACT_ELEMENTS))
    return undefined;
  // Walking it checks the order.
  while (intset.next() !== undefined);
  return (makeEntry) => IntegerSet.make(makeEntry, expected, intset.integerBytes);
}
