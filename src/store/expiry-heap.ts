import type { Int64 } from '../resp/integer.ts';
import type { MemoryAccount } from './memory-account.ts';
import type { Ref } from './page.ts';

/** Four children to a node halve the depth, and each level costs a write to a distant record. */
const CHILDREN = 4;
const MIN_CAPACITY = 8;
export const BYTES_PER_PLACE = 12;
const NO_TIMES = new Float64Array(0);
const NO_REFS = new Int32Array(0);

/**
 * The records that expire, earliest first. A record holds its place in the heap, plus one, in four bytes at
 * `placeOffset`; zero there means that it does not expire. So a record without an expiry pays for nothing else.
 */
export class ExpiryHeap {
  size = 0;
  private readonly account: MemoryAccount;
  private readonly placeOffset: number;
  private times: Float64Array = NO_TIMES;
  private refs: Int32Array = NO_REFS;
  /** The times that a double would round. */
  private exactTimes: Map<Ref, bigint> | undefined = undefined;

  constructor(account: MemoryAccount, placeOffset: number) {
    this.account = account;
    this.placeOffset = placeOffset;
  }

  get byteLength(): number {
    return this.refs.length * BYTES_PER_PLACE;
  }

  /** Infinity when nothing expires. */
  get earliestTime(): number {
    return this.size === 0 ? Number.POSITIVE_INFINITY : this.times[0];
  }

  /** Place 0 holds the earliest; the others are in no useful order. */
  refAt(place: number): Ref {
    return this.refs[place];
  }

  timeAt(place: number): number {
    return this.times[place];
  }

  timeOf(ref: Ref): Int64 | undefined {
    const place = this.placeOf(ref);
    return place < 0 ? undefined : (this.exactTimes?.get(ref) ?? this.times[place]);
  }

  set(ref: Ref, time: Int64): void {
    let place = this.placeOf(ref);
    if (place < 0) {
      if (this.size === this.refs.length) this.grow();
      place = this.size++;
    }
    if (typeof time === 'bigint') {
      this.exactTimes ??= new Map();
      this.exactTimes.set(ref, time);
    } else {
      this.exactTimes?.delete(ref);
    }
    this.settle(place, ref, Number(time));
  }

  /** Returns whether the record had an expiry. */
  remove(ref: Ref): boolean {
    const place = this.placeOf(ref);
    if (place < 0) return false;
    this.writePlace(ref, -1);
    this.exactTimes?.delete(ref);
    const last = --this.size;
    if (place !== last) this.settle(place, this.refs[last], this.times[last]);
    if (this.refs.length > MIN_CAPACITY && this.size * 4 <= this.refs.length) this.reallocate(this.refs.length >>> 1);
    return true;
  }

  /** Follows a record that has been copied, with its place, to another block. */
  replace(from: Ref, to: Ref): void {
    const place = this.placeOf(to);
    if (place < 0) return;
    this.refs[place] = to;
    const exact = this.exactTimes?.get(from);
    if (exact === undefined) return;
    this.exactTimes?.delete(from);
    this.exactTimes?.set(to, exact);
  }

  /** Near the memory limit it grows by less, because keys are evicted to pay for it. */
  private grow(): void {
    const growth = this.account.store.hasRoomFor(this.byteLength) ? this.size : this.size >>> 4;
    this.reallocate(this.size + Math.max(growth, MIN_CAPACITY));
  }

  /** Puts a record where it belongs, starting from a place that is free. */
  private settle(start: number, ref: Ref, time: number): void {
    const { times, refs, size } = this;
    let place = start;
    while (place > 0) {
      const parent = ((place - 1) / CHILDREN) | 0;
      if (times[parent] <= time) break;
      this.put(place, refs[parent], times[parent]);
      place = parent;
    }
    for (let first = place * CHILDREN + 1; first < size; first = place * CHILDREN + 1) {
      let earliest = first;
      for (let child = first + 1; child < Math.min(first + CHILDREN, size); child++) {
        if (times[child] < times[earliest]) earliest = child;
      }
      if (times[earliest] >= time) break;
      this.put(place, refs[earliest], times[earliest]);
      place = earliest;
    }
    this.put(place, ref, time);
  }

  private put(place: number, ref: Ref, time: number): void {
    this.times[place] = time;
    this.refs[place] = ref;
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

  private reallocate(capacity: number): void {
    const bytes = capacity * BYTES_PER_PLACE;
    const buffer = this.account.indexBuffers?.(bytes) ?? new ArrayBuffer(bytes);
    const times = new Float64Array(buffer, 0, capacity);
    const refs = new Int32Array(buffer, times.byteLength, capacity);
    times.set(this.times.subarray(0, this.size));
    refs.set(this.refs.subarray(0, this.size));
    this.account.charge(-this.byteLength);
    this.account.charge(bytes);
    this.times = times;
    this.refs = refs;
  }
}
