import { Bytes } from '../../../core/bytes/bytes.ts';
import { BytesList } from '../../../core/bytes/bytes-list.ts';
import { toInt64 } from '../../../core/numbers/integer.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { FIRST_FORM } from '../../../core/store/entry-tags.ts';
import { Keyspace } from '../../../core/store/keyspace.ts';
import type { Store } from '../../../core/store/store.ts';
import { SET_TYPE, SetForm } from '../entry-tags.ts';
import type { SetMembers } from './members.ts';
import { addMember, addMembers, membersOf, resetSet, type SetLimits } from './set.ts';

/** How many members a count with a limit looks at before it checks the limit. */
const COUNTING_STEP = 16;

/** The sets to combine. A missing key is an empty set. */
export type SetOperands = readonly (Entry | undefined)[];

/**
 * Gives `use` an empty temporary set, and frees it afterwards. A result is built in a real set, because the forms that
 * it passes through decide its order and its encoding.
 */
export function withScratchSet<Result>(store: Store, use: (scratch: Entry) => Result): Result {
  const keyspace = new Keyspace(store);
  try {
    const scratch = keyspace.add(Bytes.EMPTY, 0, SET_TYPE, FIRST_FORM, 0);
    resetSet(scratch, SetForm.Intset);
    return use(scratch);
  } finally {
    keyspace.free();
  }
}

export function fillWithUnion(result: Entry, operands: SetOperands, limits: SetLimits): void {
  for (const entry of present(operands)) addMembers(result, membersOf(entry).all(), limits);
}

export function fillWithDifference(result: Entry, [first, ...rest]: SetOperands, limits: SetLimits): void {
  if (first === undefined || rest.some((entry) => entry?.ref === first.ref)) return;
  const minuend = membersOf(first);
  const others = present(rest).map(membersOf);
  // A probe adds nothing to the result, so it counts as half the work of adding or removing.
  const probingWork = Math.floor((minuend.size * (others.length + 1)) / 2);
  const removingWork = others.reduce((sum, { size }) => sum + size, minuend.size);
  if (probingWork <= removingWork) {
    others.sort((left, right) => right.size - left.size);
    for (const member of minuend.all())
      if (!others.some((other) => other.has(member))) addMember(result, member, limits);
    return;
  }
  addMembers(result, minuend.all(), limits);
  const remaining = membersOf(result);
  for (const other of others) {
    if (remaining.size === 0) return;
    for (const member of other.all()) remaining.remove(member);
  }
}

export function fillWithIntersection(result: Entry, operands: SetOperands, limits: SetLimits): void {
  const members = intersection(operands);
  if (members.length === 0) return;
  const fitsIntegers = members.length <= limits['set-max-intset-entries'];
  const keepsIntegers =
    smallestFirst(operands)[0].form === SetForm.Intset ||
    (fitsIntegers && members.every((member) => toInt64(member) !== undefined));
  const form: SetForm = keepsIntegers ? SetForm.Intset : SetForm.Listpack;
  resetSet(result, form);
  addMembers(result, members, limits);
}

/** In the order of the smallest set. */
export function intersection(operands: SetOperands): BytesList {
  if (operands.includes(undefined)) return new BytesList();
  const [smallest, ...others] = smallestFirst(operands).map(membersOf);
  return inAll(smallest.all(), others);
}

/** Stops looking once it has counted `limit` members. */
export function intersectionSize(operands: SetOperands, limit: number): number {
  if (operands.includes(undefined)) return 0;
  const [smallest, ...others] = smallestFirst(operands).map(membersOf);
  if (limit >= smallest.size) return inAll(smallest.all(), others).length;
  let count = 0;
  let cursor = 0;
  do {
    const step = smallest.scan(cursor, COUNTING_STEP);
    count += inAll(step.members, others).length;
    cursor = step.cursor;
  } while (cursor !== 0 && count < limit);
  return Math.min(count, limit);
}

function inAll(candidates: Iterable<Bytes>, sets: readonly SetMembers[]): BytesList {
  const members = new BytesList();
  for (const member of candidates) if (sets.every((set) => set.has(member))) members.push(member);
  return members;
}

function smallestFirst(operands: SetOperands): Entry[] {
  return present(operands).sort((left, right) => membersOf(left).size - membersOf(right).size);
}

function present(operands: SetOperands): Entry[] {
  return operands.filter((entry) => entry !== undefined);
}
