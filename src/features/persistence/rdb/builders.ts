import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Settings } from '../../../core/config/settings.ts';
import { bad } from '../../../core/rdb/errors.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { Form, ValueType } from '../../../core/store/entry-tags.ts';
import { NEVER } from '../../../types/hash/structure/fields.ts';
import { Hash, type HashLimits } from '../../../types/hash/structure/hash.ts';
import { EMPTY_PACKED_BYTES, PackedFields } from '../../../types/hash/structure/packed-fields.ts';
import type { ListpackSizeLimit } from '../../../types/list/structure/limits.ts';
import { listWithRoomFor } from '../../../types/list/structure/list.ts';
import { PackedList } from '../../../types/list/structure/packed-list.ts';
import { Quicklist } from '../../../types/list/structure/quicklist.ts';
import { addMember, resetSet, type SetForm, type SetLimits, startingForm } from '../../../types/set/structure/set.ts';
import { expectMembers, type SortedSetLimits, setScore } from '../../../types/sorted-set/structure/forms.ts';
import { PackedSortedSet } from '../../../types/sorted-set/structure/packed.ts';

// Each builder makes an entry an empty collection and returns the function that adds to it. `expected` is a claim of
// the input's, so it only picks a form and reserves nothing.

export type EncodingLimits = HashLimits & SetLimits & SortedSetLimits & Pick<Settings, 'list-max-listpack-size'>;

const LATEST_FIELD_EXPIRY = 2 ** 48 - 1;

export function buildList(entry: Entry, fill: ListpackSizeLimit, isChained: boolean): (element: Bytes) => void {
  PackedList.emptyIn(entry);
  if (isChained) entry.setObject(new Quicklist(entry.store, fill));
  return (element) => listWithRoomFor(entry, [element], fill).push('right', element);
}

export function buildSet(entry: Entry, expected: number, limits: SetLimits, form?: SetForm): (member: Bytes) => void {
  let isStarted = false;
  entry.reset(ValueType.Set, Form.Whole, 0);
  return (member) => {
    if (!isStarted) resetSet(entry, form ?? startingForm(member, expected, limits));
    isStarted = true;
    if (!addMember(entry, member, limits)) bad('a set has a member twice');
  };
}

export function buildSortedSet(
  entry: Entry,
  expected: number,
  limits: SortedSetLimits,
): (member: Bytes, score: number | undefined) => void {
  entry.reset(ValueType.SortedSet, Form.Packed, 0);
  PackedSortedSet.createIn(entry);
  expectMembers(entry, expected, limits);
  return (member, score) => {
    if (score === undefined || Number.isNaN(score)) bad('a score is not a number');
    if (setScore(entry, member, score, limits) !== undefined) bad('a sorted set has a member twice');
  };
}

export function buildHash(
  entry: Entry,
  expected: number,
  limits: HashLimits,
  isTimed: boolean,
): (field: Bytes, value: Bytes, expiresAt: number) => void {
  entry.reset(ValueType.Hash, Form.Packed, EMPTY_PACKED_BYTES);
  PackedFields.initialise(entry);
  const hash = new Hash(entry);
  if (isTimed) hash.prepareForExpiries();
  hash.expect(expected, limits);
  return (field, value, expiresAt) => {
    if (!hash.set(field, value, limits)) bad('a hash has a field twice');
    if (expiresAt === NEVER) return;
    if (expiresAt < 0 || expiresAt > LATEST_FIELD_EXPIRY) bad('the expiry of a field is out of range');
    hash.restoreExpiry(field, expiresAt);
  };
}
