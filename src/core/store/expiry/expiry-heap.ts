import type { Int64 } from '../../numbers/integer.ts';
import type { MemoryAccount } from '../arena/memory-account.ts';
import type { Ref } from '../arena/page.ts';
import { invariant } from '../invariant.ts';
import { TimedRefs } from './timed-refs.ts';

/** Four children to a node halve the heap's depth. That pays, because each level costs a write to a distant record. */
const CHILDREN = 4;

/**
 * The records (keys or hash fields) that expire, in a min-heap by time. Redis samples keys at random to find expired
 * ones. A heap finds exactly those that are due, and says when the next one will be.
 *
 * Layout: `TimedRefs` is an array of (time, record) pairs, and an index into it is called a place. The children of
 * place n are at 4n + 1 to 4n + 4. Each record stores its own place, plus one, in four bytes at `placeOffset`. Zero
 * there means that it does not expire, so such a record costs nothing more.
 *
 * Invariants:
 * - No time is earlier than its parent's.
 * - The place stored in a record holds that record. Whoever moves a record must call `replace`.
 */
export class ExpiryHeap {
  private readonly account: MemoryAccount;
  private readonly placeOffset: number;
  private readonly places: TimedRefs;
  /** The exact times of the records whose time is too large for a double. */
  private exactTimes: Map<Ref, bigint> | undefined = undefined;

  constructor(account: MemoryAccount, placeOffset: number) {
    this.account = account;
    this.placeOffset = placeOffset;
    this.places = new TimedRefs(account);
  }

  get size(): number {
    return this.places.size;
  }

  get byteLength(): number {
    return this.places.byteLength;
  }

  /** Infinity when nothing expires. */
  get earliestTime(): number {
    return this.size === 0 ? Number.POSITIVE_INFINITY : this.places.timeAt(0);
  }

  /** Place 0 holds the earliest; the others are in no useful order. */
  refAt(place: number): Ref {
    return this.places.refAt(place);
  }

  timeAt(place: number): number {
    return this.places.timeAt(place);
  }

  timeOf(ref: Ref): Int64 | undefined {
    const place = this.placeOf(ref);
    return place < 0 ? undefined : (this.exactTimes?.get(ref) ?? this.places.timeAt(place));
  }

  set(ref: Ref, time: Int64): void {
    const place = this.placeOf(ref);
    if (typeof time === 'bigint') {
      this.exactTimes ??= new Map();
      this.exactTimes.set(ref, time);
    } else {
      this.exactTimes?.delete(ref);
    }
    this.settle(place < 0 ? this.places.extend() : place, ref, Number(time));
  }

  /** Returns whether the record had an expiry. */
  remove(ref: Ref): boolean {
    const place = this.placeOf(ref);
    if (place < 0) return false;
    this.writePlace(ref, -1);
    this.exactTimes?.delete(ref);
    const last = this.size - 1;
    const lastRef = this.refAt(last);
    const lastTime = this.timeAt(last);
    this.places.dropLast();
    if (place !== last) this.settle(place, lastRef, lastTime);
    return true;
  }

  /** Follows a record that has been copied, with its place, to another block. */
  replace(from: Ref, to: Ref): void {
    const place = this.placeOf(to);
    if (place < 0) return;
    invariant(this.refAt(place) === from, 'the place stored in a record holds that record');
    this.places.set(place, to, this.timeAt(place));
    const exact = this.exactTimes?.get(from);
    if (exact === undefined) return;
    this.exactTimes?.delete(from);
    this.exactTimes?.set(to, exact);
  }

  /** Puts a record where it belongs, starting from a place that is free. */
  private settle(start: number, ref: Ref, time: number): void {
    const { places, size } = this;
    let place = start;
    while (place > 0) {
      const parent = ((place - 1) / CHILDREN) | 0;
      if (places.timeAt(parent) <= time) break;
      this.put(place, places.refAt(parent), places.timeAt(parent));
      place = parent;
    }
    for (let first = place * CHILDREN + 1; first < size; first = place * CHILDREN + 1) {
      let earliest = place;
      let least = time;
      for (let child = first; child < Math.min(first + CHILDREN, size); child++) {
        if (places.timeAt(child) >= least) continue;
        earliest = child;
        least = places.timeAt(child);
      }
      if (earliest === place) break;
      this.put(place, places.refAt(earliest), least);
      place = earliest;
    }
    this.put(place, ref, time);
  }

  private put(place: number, ref: Ref, time: number): void {
    this.places.set(place, ref, time);
    this.writePlace(ref, place);
  }

  private placeOf(ref: Ref): number {
    const page = this.account.pageOf(ref);
    return page.view.getInt32(page.offsetOf(ref) + this.placeOffset, true) - 1;
  }

  private writePlace(ref: Ref, place: number): void {
    const page = this.account.pageOf(ref);
    page.view.setInt32(page.offsetOf(ref) + this.placeOffset, place + 1, true);
  }
}
