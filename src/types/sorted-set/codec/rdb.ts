import { Bytes } from '../../../core/bytes/bytes.ts';
import type { EntryRecipe } from '../../../core/data-types/data-type.ts';
import { formatDouble, toLenientDouble } from '../../../core/numbers/double.ts';
import { bad } from '../../../core/rdb/errors.ts';
import { RdbType } from '../../../core/rdb/format.ts';
import type { RdbInput, RdbReading } from '../../../core/rdb/input.ts';
import { writeLongString } from '../../../core/rdb/long-string-writer.ts';
import type { PackedElement, PackedElements } from '../../../core/rdb/packed/elements.ts';
import { ListpackReader } from '../../../core/rdb/packed/listpack.ts';
import { ZiplistReader } from '../../../core/rdb/packed/ziplist.ts';
import { compactListpack, type RdbValueReader } from '../../../core/rdb/value-reader.ts';
import type { RdbValueWriter } from '../../../core/rdb/value-writer.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { LongBytes } from '../../../core/store/frozen/long-bytes.ts';
import type { TableImage } from '../../../core/store/frozen/value-image.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import { SortedSetForm } from '../entry-tags.ts';
import type { SortedSetLimits } from '../structure/forms.ts';
import { expectMembers, setScore, sortedSetOf } from '../structure/forms.ts';
import { PackedSortedSet } from '../structure/packed.ts';

/** In `RdbType.SortedSetOfTexts`, these values of a score's length byte stand for the score itself. */
const SPECIAL_SCORES: Readonly<Record<number, number | undefined>> = {
  253: Number.NaN,
  254: Number.POSITIVE_INFINITY,
  255: Number.NEGATIVE_INFINITY,
};

export function* saveSortedSet(writer: RdbValueWriter, set: TableImage): SlicedWork {
  const { output } = writer;
  writer.begin(RdbType.SortedSet);
  output.unsigned(set.size);
  yield* set.walk(
    (member, _, score) => {
      output.string(member);
      output.double(score);
    },
    function* (member: LongBytes, _: LongBytes, score: number): SlicedWork {
      yield* writeLongString(output, member);
      output.double(score);
    },
  );
}

export function saveCompactSortedSet(writer: RdbValueWriter, entry: Entry): boolean {
  if (entry.form !== SortedSetForm.Listpack) return false;
  const { output, listpack } = writer;
  const set = sortedSetOf(entry);
  writer.begin(RdbType.SortedSetListpack);
  set.forEach(0, set.size, (member, score) => {
    listpack.add(member);
    if (Number.isSafeInteger(score) && !Object.is(score, -0)) listpack.addInteger(score);
    else listpack.add(Bytes.from(formatDouble(score)));
  });
  output.string(listpack.finish());
  return true;
}

export function* loadSortedSet(reader: RdbValueReader, entry: Entry, rdbType: number): RdbReading<boolean> {
  const { input, settings } = reader;
  if (rdbType === RdbType.SortedSetZiplist || rdbType === RdbType.SortedSetListpack) {
    const Reader = rdbType === RdbType.SortedSetZiplist ? ZiplistReader : ListpackReader;
    return yield* input.once(() => loadPacked(reader, entry, new Reader(input.string())));
  }
  const count = yield* input.once(() => input.count());
  const add = startSortedSet(entry, count, settings);
  yield* input.times(count, () =>
    add(input.string(), rdbType === RdbType.SortedSet ? input.double() : readTextScore(input)),
  );
  return count > 0;
}

function readTextScore(input: RdbInput): number | undefined {
  const length = input.byte();
  return SPECIAL_SCORES[length] ?? toLenientDouble(input.bytes(length));
}

/** As in Redis, a sorted set that was saved packed stays packed however long its members are. */
function loadPacked(reader: RdbValueReader, entry: Entry, elements: PackedElements): boolean {
  const add = startSortedSet(entry, elements.expected / 2, {
    'zset-max-listpack-entries': reader.settings['zset-max-listpack-entries'],
    'zset-max-listpack-value': Number.POSITIVE_INFINITY,
  });
  return reader.each(elements, (member) => add(member, scoreIn(elements.next() ?? bad('a member has no score')))) > 0;
}

/** Returns the function that adds a member. `expected` comes from the input, so it picks a form but reserves nothing. */
function startSortedSet(
  entry: Entry,
  expected: number,
  limits: SortedSetLimits,
): (member: Bytes, score: number | undefined) => void {
  PackedSortedSet.createIn(entry);
  expectMembers(entry, expected, limits);
  return (member, score) => {
    if (score === undefined || Number.isNaN(score)) bad('a score is not a number');
    if (setScore(entry, member, score, limits) !== undefined) bad('a sorted set has a member twice');
  };
}

export function loadCompactSortedSet(reader: RdbValueReader, rdbType: number): EntryRecipe | undefined {
  if (rdbType !== RdbType.SortedSetListpack) return undefined;
  const { input, settings } = reader;
  const elements = compactListpack(input.string(), settings['zset-max-listpack-entries'] * 2);
  if (elements === undefined || elements.expected % 2 !== 0) return undefined;
  const members = new Array<Bytes>(elements.expected >>> 1);
  const scores = new Array<number>(members.length);
  for (let index = 0; index < members.length; index++) {
    const member = elements.next();
    const stated = elements.next();
    if (member === undefined || stated === undefined) return undefined;
    const score = scoreIn(stated);
    if (score === undefined || Number.isNaN(score)) return undefined;
    members[index] = input.text(member);
    scores[index] = score;
    if (index === 0 || scores[index - 1] < score) continue;
    if (scores[index - 1] > score || members[index - 1].compare(members[index]) >= 0) return undefined;
  }
  if (elements.next() !== undefined || reader.hasDuplicate(members, 1)) return undefined;
  return (makeEntry) => PackedSortedSet.make(makeEntry, members, scores);
}

function scoreIn(element: PackedElement): number | undefined {
  return element instanceof Bytes ? toLenientDouble(element) : Number(element);
}
