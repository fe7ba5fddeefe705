import type { Keyspace } from '../store/keyspace.ts';
import type { MemoryOwner } from '../store/memory-owner.ts';
import type { SlicedWork } from '../store/sliced-work.ts';
import type { Store } from '../store/store.ts';
import { pagesToDrain } from './drain-plan.ts';

const MB = 2 ** 20;
/**
 * A pass starts when free blocks reach the first of these fractions of the used ones, and is urgent from the second.
 */
const TOLERATED_SHARE = 1 / 14;
const URGENT_SHARE = 1 / 11;
/** Moving an extent's pages takes new memory for a while, so extents are emptied only after the store has shrunk. */
const TOLERATED_GAP_SHARE = 1 / 2;
/** With more gaps than this, the next large page has to fit in them. */
const JOINED_GAP_SHARE = 1 / 32;
const LEAST_STRANDED_BYTES = 2 * MB;
const LEAST_GAP_BYTES = 8 * MB;

/**
 * One measure of wasted memory. It remembers how much the last pass could not recover, so that no pass is repeated in
 * vain.
 */
class WastedMemory {
  readonly measure: () => number;
  private stubborn = 0;

  constructor(measure: () => number) {
    this.measure = measure;
  }

  exceeds(bytes: number): boolean {
    const now = this.measure();
    this.stubborn = Math.min(this.stubborn, now);
    return now > bytes && now > this.stubborn + bytes / 2;
  }

  /** Takes what it measured before the pass. */
  notePass(before: number): void {
    const now = this.measure();
    this.stubborn = now > before * 0.9 ? now : 0;
  }
}

/**
 * Defragments the arena. Deleting keys leaves pages sparse, and their free blocks can serve only values of the same
 * size. A pass marks those pages as draining, and then has every keyspace and large value move its blocks out of them.
 */
export class Defragmenter {
  private readonly store: Store;
  private readonly keyspaces: () => readonly Keyspace[];
  private readonly freeBlocks: WastedMemory;
  private readonly gaps: WastedMemory;
  private pass: SlicedWork | undefined = undefined;

  constructor(store: Store, keyspaces: () => readonly Keyspace[]) {
    const { arena } = store;
    this.store = store;
    this.keyspaces = keyspaces;
    this.freeBlocks = new WastedMemory(() => arena.reservedBytes - arena.usedBytes);
    this.gaps = new WastedMemory(() => arena.source.residentBytes - arena.reservedBytes);
  }

  get isRunning(): boolean {
    return this.pass !== undefined;
  }

  get isUrgent(): boolean {
    return this.strandsMoreThan(URGENT_SHARE);
  }

  /** Requests a pass, however little there is to gain. */
  start(): void {
    this.pass ??= this.runPass(true);
  }

  startIfFragmented(): void {
    if (this.pass === undefined && this.strandsMoreThan(TOLERATED_SHARE)) this.pass = this.runPass(false);
  }

  /** Call it after pages were added, while no view into the store is alive. */
  joinGapsIfMany(): void {
    const { usedBytes, source } = this.store.arena;
    if (this.gaps.measure() > usedBytes * JOINED_GAP_SHARE) source.prepareGap();
  }

  /** Only an empty extent goes back to the system. `neededBytes` is how large the arena may soon be again. */
  shrinkTo(neededBytes: number): void {
    const { source, reservedBytes } = this.store.arena;
    source.dropEmptyExtents(neededBytes);
    const tolerated = Math.max(neededBytes * TOLERATED_GAP_SHARE, LEAST_GAP_BYTES);
    if (this.gaps.exceeds(neededBytes - reservedBytes + tolerated)) this.start();
  }

  /**
   * Moves a few blocks, and returns whether more are left. No view into the store may be alive, and no garbage waiting.
   */
  step(): boolean {
    const { arena } = this.store;
    const { addedBytes } = arena;
    if (this.pass?.next().done) this.pass = undefined;
    arena.reclaim();
    // The pages that compaction itself has added do not count as growth.
    arena.addedBytes = addedBytes;
    return this.isRunning;
  }

  private strandsMoreThan(share: number): boolean {
    return this.freeBlocks.exceeds(Math.max(this.store.arena.usedBytes * share, LEAST_STRANDED_BYTES));
  }

  private *runPass(emptiesExtents: boolean): SlicedWork {
    const { arena } = this.store;
    const freeBefore = this.freeBlocks.measure();
    const pages = pagesToDrain(arena);
    for (const page of pages) arena.startDraining(page);
    try {
      if (pages.some((page) => !page.isEmpty)) {
        for (const keyspace of this.keyspaces()) yield* whileAlive(keyspace);
        for (const object of this.store.objects()) yield* whileAlive(object);
      }
    } finally {
      for (const page of pages) arena.stopDraining(page);
    }
    this.freeBlocks.notePass(freeBefore);
    if (!emptiesExtents) return;
    const gapsBefore = this.gaps.measure();
    yield* arena.source.emptySparseExtents();
    this.gaps.notePass(gapsBefore);
  }
}

function* whileAlive(owner: MemoryOwner): SlicedWork {
  const steps = owner.compact();
  while (!owner.isDead && !steps.next().done) yield;
}
