import { Hook } from '../../events/hook.ts';
import { ReplyError } from '../../resp/reply.ts';

/** The JavaScript heap, as the host shows it. */
export interface HeapProbe {
  /** How many bytes of live objects end the process. */
  readonly limitBytes: number;
  /** Includes garbage that has not been collected yet. */
  usedBytes(): number;
  /** Collects recent garbage, which takes a fraction of a millisecond. */
  collectYoung(): void;
  /** Collects all garbage, which takes time in proportion to what is alive. */
  collectAll(): void;
  /** Real time in milliseconds. A test's manual clock must not delay recovery. */
  now(): number;
}

export const HEAP_FULL: ReplyError = new ReplyError(
  "OOM command not allowed when Node's heap is nearly full. Delete keys, or raise --max-old-space-size.",
);
export const TOO_LARGE_FOR_HEAP: ReplyError = new ReplyError(
  "OOM the request or its reply does not fit on Node's heap. Ask for less at a time, or raise --max-old-space-size.",
);

/** Shares of the limit. The gap between the two is what must be allocated between two full collections. */
interface HeapLimit {
  /** Up to this share in use, garbage included, there is room. Above it the garbage is collected. */
  readonly collectAbove: number;
  /** With more than this share alive after the collection, there is no room. */
  readonly refuseAbove: number;
}

const LASTING: HeapLimit = { collectAbove: 0.7, refuseAbove: 0.62 };
/** V8 gives up when collections in a row leave more than 80% in use. */
const TEMPORARY: HeapLimit = { collectAbove: 0.8, refuseAbove: 0.74 };
/** The heap is measured again once this share of the limit has been asked for. */
const MEASURE_EVERY_SHARE = 1 / 128;
/** Until a server has asked for this share, it is not what fills the heap, and its host's data causes no refusal. */
const ALLOWANCE_SHARE = 1 / 32;
const MOST_ALLOWANCE_BYTES = 16 * 2 ** 20;
const MOST_UNMEASURED_BYTES = 4 * 2 ** 20;
const CACHE_SHARE = 1 / 8;
/** While the heap is full, refused requests may cause collections for at most one part in so many of the time. */
const COLLECTION_DUTY = 20;

const UNLIMITED: HeapProbe = {
  limitBytes: Number.POSITIVE_INFINITY,
  usedBytes: () => 0,
  collectYoung: () => undefined,
  collectAll: () => undefined,
  now: () => 0,
};

/**
 * Says whether more fits on the JavaScript heap, because V8 aborts the process when it is full.
 *
 * Callers give an estimate before they allocate. Estimates are only added up, to decide when to measure the heap, so
 * asking usually costs a subtraction and nothing has to be given back. A refusal always rests on a measurement after
 * a full collection, so garbage never causes one.
 *
 * What outlasts its request has a lower ceiling than what does not. A server that refuses writes can therefore still
 * answer reads and deletes.
 */
export class HeapGuard {
  /** Whether the latest measurement found no room for anything lasting. */
  isFull = false;
  /** Hears when `isFull` changes, which may be in the middle of a command. */
  readonly fullnessChanged: Hook = new Hook();
  /**
   * Whether the data comes from a file or a primary. It then gets the higher ceiling, because a server with the same
   * heap may have held it just under the point where it measures.
   */
  readonly isTakingCopy: Hook<[], boolean> = new Hook();
  private readonly probe: HeapProbe;
  private readonly measureEveryBytes: number;
  private temporaryCredit: number;
  private lastingCredit: number;
  private nextCollectionAt = 0;

  constructor(probe: HeapProbe = UNLIMITED) {
    this.probe = probe;
    this.measureEveryBytes = Math.min(Math.floor(probe.limitBytes * MEASURE_EVERY_SHARE), MOST_UNMEASURED_BYTES);
    this.lastingCredit = Math.min(Math.floor(probe.limitBytes * ALLOWANCE_SHARE), MOST_ALLOWANCE_BYTES);
    this.temporaryCredit = this.lastingCredit;
  }

  get limitBytes(): number {
    return this.probe.limitBytes;
  }

  /** Whether so many more bytes fit until the running request ends. Ask once for all, or in a loop for each part. */
  hasRoomFor(bytes: number): boolean {
    this.temporaryCredit -= bytes;
    if (this.temporaryCredit >= 0) return true;
    const fits = this.fits(bytes, TEMPORARY);
    this.temporaryCredit = fits ? this.measureEveryBytes : 0;
    return fits;
  }

  /** As `hasRoomFor`, but refuses the request. */
  requireRoomFor(bytes: number): void {
    if (!this.hasRoomFor(bytes)) throw TOO_LARGE_FOR_HEAP;
  }

  /** Whether so many more bytes can stay after the running request has ended. */
  canKeep(bytes: number): boolean {
    this.lastingCredit -= bytes;
    return (this.lastingCredit >= 0 && !this.isFull) || this.measureLasting(bytes);
  }

  /** As `canKeep`, but refuses the request. */
  requireToKeep(bytes: number): void {
    if (!this.canKeep(bytes)) throw this.isFull ? HEAP_FULL : TOO_LARGE_FOR_HEAP;
  }

  /** For growth that cannot be refused where it happens. If it fills the heap, later requests are refused. */
  noteGrowth(bytes: number): void {
    this.lastingCredit -= bytes;
    if (this.lastingCredit < 0 && !this.isFull) this.measureLasting(0);
  }

  /** The most that a cache or a log may hold: `mostBytes`, or less on a small heap. */
  budgetFor(mostBytes: number): number {
    return Math.min(mostBytes, this.probe.limitBytes * CACHE_SHARE);
  }

  private measureLasting(bytes: number): boolean {
    const { probe } = this;
    const ceiling = this.isTakingCopy.some() ? TEMPORARY : LASTING;
    const roomBytes = probe.limitBytes * ceiling.refuseAbove;
    let fits: boolean;
    if (this.isFull) {
      if (probe.usedBytes() > roomBytes && probe.now() >= this.nextCollectionAt) this.collectAll();
      fits = probe.usedBytes() + bytes <= roomBytes;
    } else {
      fits = this.fits(bytes, ceiling);
    }
    this.lastingCredit = fits ? this.measureEveryBytes : 0;
    // One request that is too large does not make the heap full.
    const isFull = !fits && (this.isFull || bytes <= this.measureEveryBytes);
    if (isFull !== this.isFull) {
      this.isFull = isFull;
      this.fullnessChanged.emit();
    }
    return fits;
  }

  private fits(bytes: number, { collectAbove, refuseAbove }: HeapLimit): boolean {
    const { probe } = this;
    const shareAfter = (): number => (probe.usedBytes() + bytes) / probe.limitBytes;
    if (shareAfter() <= collectAbove) return true;
    if (bytes > probe.limitBytes * refuseAbove) return false;
    probe.collectYoung();
    // Unless this has won some room, the next measurement would have to collect again.
    if (shareAfter() <= (collectAbove + refuseAbove) / 2) return true;
    this.collectAll();
    return shareAfter() <= refuseAbove;
  }

  private collectAll(): void {
    const { probe } = this;
    const startedAt = probe.now();
    probe.collectAll();
    this.nextCollectionAt = startedAt + (probe.now() - startedAt) * COLLECTION_DUTY;
  }
}
