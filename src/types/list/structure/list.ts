import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { Form } from '../../../core/store/value-type.ts';
import { Deque } from './deque.ts';
import { type Fill, isWithin, isWithinHalf } from './limits.ts';
import { PackedRun } from './packed-run.ts';
import type { Run } from './run.ts';
import type { Sequence } from './sequence.ts';

/** The list in an entry, to read it or take from it. It is stale once the list changes its form. */
export function listIn(entry: Entry): Sequence {
  return entry.form === Form.Packed ? new PackedRun(entry) : dequeIn(entry);
}

/** The list in an entry, in a form that has room for these elements. */
export function listWithRoomFor(entry: Entry, elements: readonly Bytes[], fill: Fill): Sequence {
  if (entry.form !== Form.Packed) return dequeIn(entry);
  const run = new PackedRun(entry);
  let { weight } = run;
  for (const element of elements) weight += element.length;
  if (isWithin(fill, weight, run.length + elements.length)) return run;
  const deque = new Deque(entry.store, fill);
  deque.append(run);
  entry.setObject(deque);
  return deque;
}

/** Packs a list that has shrunk far enough. Elements taken from it stay readable. */
export function packIfShrunk(entry: Entry, fill: Fill): void {
  const run = entry.form === Form.Packed ? undefined : dequeIn(entry).onlyRun;
  if (run !== undefined && isWithinHalf(fill, run.weight, run.length)) pack(entry, run);
}

/** The pieces of a list from left to right, to read it without holding all of its elements. */
export function runsIn(entry: Entry): Run[] {
  return entry.form === Form.Packed ? [new PackedRun(entry)] : dequeIn(entry).runs;
}

export function rangeOf(list: Sequence, index: number, count: number): Bytes[] {
  const elements = new Array<Bytes>(count);
  if (count > 0) list.collect(index, count, elements);
  return elements;
}

/** Gives a list's entry a deque as its value, packed if the limit allows. */
export function adoptDeque(entry: Entry, deque: Deque, fill: Fill): void {
  const run = deque.onlyRun;
  entry.setObject(deque);
  if (run !== undefined && isWithin(fill, run.weight, run.length)) pack(entry, run);
}

/** Emptying the entry frees the run's block, which stays readable until the command ends. */
function pack(entry: Entry, run: Run): void {
  PackedRun.emptyIn(entry).append(run);
}

function dequeIn({ object }: Entry): Deque {
  if (object instanceof Deque) return object;
  throw new Error(`A list is stored as a ${object.encoding}`);
}
