import type { Bytes } from '../../../core/bytes/bytes.ts';
import { toInt64 } from '../../../core/numbers/integer.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { SetForm } from '../entry-tags.ts';
import { IntegerSet } from './integer-set.ts';
import type { SetMembers } from './members.ts';
import { PackedSet } from './packed-set.ts';
import { TableSet } from './table-set.ts';

/** Whatever the limits say, a small form ends here, well inside the largest block. */
const MAX_SMALL_BYTES = 2 ** 28;

/** The directives that say when a set is converted to a larger form. */
export interface SetLimits {
  readonly 'set-max-intset-entries': number;
  readonly 'set-max-listpack-entries': number;
  readonly 'set-max-listpack-value': number;
}

/** The set in an entry. Call it again after adding a member, because that may change the form. */
export function membersOf(entry: Entry): SetMembers {
  const { form } = entry;
  if (form === SetForm.Hashtable) return tableOf(entry);
  return form === SetForm.Listpack ? new PackedSet(entry) : new IntegerSet(entry);
}

/** Unlike `all`, it does not hold the members of a large set at once. The set must not change meanwhile. */
export function forEachMember(entry: Entry, visit: (member: Bytes) => void): void {
  if (entry.form === SetForm.Hashtable) {
    const { hashTable } = tableOf(entry);
    hashTable.forEach((ref) => {
      visit(hashTable.keyOf(ref));
    });
  } else {
    for (const member of membersOf(entry).all()) visit(member);
  }
}

/** The form for a new set that is about to get `count` members, of which `first` is the first. */
export function startingForm(first: Bytes, count: number, limits: SetLimits): SetForm {
  if (count <= limits['set-max-intset-entries'] && toInt64(first) !== undefined) return SetForm.Intset;
  return count <= limits['set-max-listpack-entries'] ? SetForm.Listpack : SetForm.Hashtable;
}

/** Replaces a set's value by an empty one. */
export function resetSet(entry: Entry, form: SetForm): void {
  if (form === SetForm.Intset) IntegerSet.reset(entry);
  else if (form === SetForm.Listpack) PackedSet.reset(entry);
  else entry.setObject(new TableSet(entry.store));
}

/** Converts ahead of a batch that alone is too many for the set's form. */
export function expectMembers(entry: Entry, count: number, limits: SetLimits): void {
  const { form } = entry;
  if (form === SetForm.Hashtable) return;
  const limit = form === SetForm.Listpack ? limits['set-max-listpack-entries'] : limits['set-max-intset-entries'];
  if (count > limit) convertToTable(entry);
}

/** Returns whether the member is new. */
export function addMember(entry: Entry, member: Bytes, limits: SetLimits): boolean {
  const { form } = entry;
  if (form === SetForm.Hashtable) return tableOf(entry).add(member);
  return form === SetForm.Listpack ? addToPacked(entry, member, limits) : addToIntegers(entry, member, limits);
}

/** Returns how many of the members are new. */
export function addMembers(entry: Entry, members: Iterable<Bytes>, limits: SetLimits): number {
  let added = 0;
  for (const member of members) if (addMember(entry, member, limits)) added++;
  return added;
}

function addToIntegers(entry: Entry, member: Bytes, limits: SetLimits): boolean {
  const integers = new IntegerSet(entry);
  const value = toInt64(member);
  if (value !== undefined) {
    if (!integers.add(value)) return false;
    if (integers.size > limits['set-max-intset-entries'] || entry.length > MAX_SMALL_BYTES) convertToTable(entry);
    return true;
  }
  if (!staysPacked(entry, integers.size, Math.max(member.length, integers.longestMember), limits)) {
    return convertToTable(entry).add(member);
  }
  const earlier = integers.all();
  PackedSet.reset(entry);
  const packed = new PackedSet(entry);
  for (const integer of earlier) packed.append(integer);
  packed.append(member);
  return true;
}

function addToPacked(entry: Entry, member: Bytes, limits: SetLimits): boolean {
  const packed = new PackedSet(entry);
  if (packed.has(member)) return false;
  if (staysPacked(entry, packed.size, member.length, limits)) packed.append(member);
  else convertToTable(entry).add(member);
  return true;
}

/** Whether a set of `size` members may be packed with one more, of this length. */
function staysPacked(entry: Entry, size: number, length: number, limits: SetLimits): boolean {
  return (
    size < limits['set-max-listpack-entries'] &&
    length <= limits['set-max-listpack-value'] &&
    entry.length + length <= MAX_SMALL_BYTES
  );
}

function convertToTable(entry: Entry): TableSet {
  const table = new TableSet(entry.store);
  for (const member of membersOf(entry).all()) table.add(member);
  entry.setObject(table);
  return table;
}

/** Only for an entry in `SetForm.Hashtable`. */
export function tableOf({ object }: Entry): TableSet {
  if (object instanceof TableSet) return object;
  throw new Error("A set's entry holds an object of another type");
}
