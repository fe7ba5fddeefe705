import type { MemoryAccount } from '../arena/memory-account.ts';
import type { Ref } from '../arena/page.ts';

export const BYTES_PER_PLACE = 12;
const REF = 8;
const MIN_CAPACITY = 8;
const SEGMENT_BITS = 13;
const SEGMENT_PLACES = 1 << SEGMENT_BITS;

/** A list of times, each with a record. It is held in segments, because copying millions of places would stall clients. */
export class TimedRefs {
  size = 0;
  private capacity = 0;
  private readonly account: MemoryAccount;
  private readonly segments: DataView[] = [];

  constructor(account: MemoryAccount) {
    this.account = account;
  }

  get byteLength(): number {
    return this.capacity * BYTES_PER_PLACE;
  }

  timeAt(place: number): number {
    return this.segments[place >>> SEGMENT_BITS].getFloat64(offsetOf(place), true);
  }

  refAt(place: number): Ref {
    return this.segments[place >>> SEGMENT_BITS].getInt32(offsetOf(place) + REF, true);
  }

  set(place: number, ref: Ref, time: number): void {
    const segment = this.segments[place >>> SEGMENT_BITS];
    segment.setFloat64(offsetOf(place), time, true);
    segment.setInt32(offsetOf(place) + REF, ref, true);
  }

  /** Returns the new last place, which is the caller's to set. */
  extend(): number {
    const { capacity } = this;
    if (this.size === capacity) this.resize(capacity + Math.min(Math.max(capacity, MIN_CAPACITY), SEGMENT_PLACES));
    return this.size++;
  }

  dropLast(): void {
    const { capacity } = this;
    const size = --this.size;
    if (capacity > SEGMENT_PLACES) {
      if (capacity - size > SEGMENT_PLACES * 1.5) this.resize(capacity - SEGMENT_PLACES);
    } else if (capacity > MIN_CAPACITY && size * 4 <= capacity) {
      this.resize(capacity / 2);
    }
  }

  /** Either the only segment changes its length, or one is added or dropped. */
  private resize(capacity: number): void {
    const { segments } = this;
    if (Math.max(capacity, this.capacity) <= SEGMENT_PLACES) {
      const bytes = new Uint8Array(capacity * BYTES_PER_PLACE);
      if (this.size > 0) bytes.set(new Uint8Array(segments[0].buffer, 0, this.size * BYTES_PER_PLACE));
      segments[0] = new DataView(bytes.buffer);
    } else if (capacity > this.capacity) {
      segments.push(new DataView(new ArrayBuffer(SEGMENT_PLACES * BYTES_PER_PLACE)));
    } else {
      segments.pop();
    }
    this.account.charge((capacity - this.capacity) * BYTES_PER_PLACE);
    this.capacity = capacity;
  }
}

function offsetOf(place: number): number {
  return (place & (SEGMENT_PLACES - 1)) * BYTES_PER_PLACE;
}
