import type { Databases } from '../engine/databases.ts';
import type { Effects, KeyObserver } from '../engine/effects.ts';
import type { Bytes } from '../resp/bytes.ts';
import type { Entry } from '../store/entry.ts';
import type { Keyspace } from '../store/keyspace.ts';
import type { Steps } from '../store/steps.ts';
import { type EntryFinder, STEP_BYTES } from './value-steps.ts';

/** Keys that are visited in the middle of a large value may have to be held until its end. */
const FREELY_HELD_BYTES = 16 * 1024 * 1024;
/** Beyond that, commands pay for so many bytes with one step of the value. */
const HELD_BYTES_PER_STEP = 1024;

/** `db` is where the key was when the snapshot began. The entry is valid during the call, and must not be changed. */
export type KeyVisitor = (db: number, entry: Entry) => void;

/** Visits one key at a time, which stays unchanged until its last step. The `KeyVisitor` may be called in between. */
export type SteppingVisitor = (db: number, find: EntryFinder) => Steps;

export interface SnapshotSource {
  readonly databases: Databases;
  readonly effects: Effects;
}

interface Walk {
  readonly db: number;
  readonly keyspace: Keyspace;
  /** Undefined once the scan has ended. */
  cursor: number | undefined;
  keysLeft: number;
  /** Keys that the scan has passed because they would have made its step too long. */
  readonly passed: Bytes[];
}

/** A visit in steps that has begun. */
interface OpenVisit {
  readonly keyspace: Keyspace;
  readonly key: Bytes;
  readonly steps: Steps;
  /** How many more bytes of other keys may be visited before it must go on. */
  allowance: number;
}

/**
 * Hands a visitor each key that there is now, once, and as it is now, while commands go on. One may run at a time.
 *
 * Beginning makes every key pending. A walk visits the pending ones, and so does a command just before it changes
 * one. New keys are never pending. It follows keyspaces and not database numbers, which a swap or a flush cannot upset.
 */
export class Snapshot {
  readonly keyCount: number;
  visitedKeys = 0;
  private readonly source: SnapshotSource;
  private readonly visit: KeyVisitor;
  private readonly visitInSteps: SteppingVisitor | undefined;
  private readonly walks = new Map<Keyspace, Walk>();
  private readonly observer: KeyObserver = { beforeChange: (db, key) => this.visitEarly(db, key) };
  private open: OpenVisit | undefined = undefined;
  private failure: { readonly thrown: unknown } | undefined = undefined;

  /** Make it between commands, or in one that has changed nothing. */
  constructor(source: SnapshotSource, visit: KeyVisitor, visitInSteps?: SteppingVisitor) {
    this.source = source;
    this.visit = visit;
    this.visitInSteps = visitInSteps;
    for (const { id, keyspace } of source.databases.inUse) {
      if (keyspace.size === 0) continue;
      keyspace.makeAllPending();
      keyspace.store.garbage.hold(keyspace);
      this.walks.set(keyspace, { db: id, keyspace, cursor: 0, keysLeft: keyspace.size, passed: [] });
    }
    this.keyCount = [...this.walks.values()].reduce((sum, { keysLeft }) => sum + keysLeft, 0);
    source.effects.setObserving(this.observer, true);
  }

  /** Looks at about `count` keys, and returns whether more are left. If the visitor has ever thrown, so does this. */
  step(count: number): boolean {
    const [walk]: Iterable<Walk | undefined> = this.walks.values();
    try {
      if (walk !== undefined && this.failure === undefined) this.advance(walk, count);
    } catch (thrown) {
      this.failure = { thrown };
    }
    if (this.failure === undefined && this.walks.size > 0) return true;
    this.cancel();
    if (this.failure !== undefined) throw this.failure.thrown;
    return false;
  }

  cancel(): void {
    this.open = undefined;
    for (const walk of this.walks.values()) this.leave(walk);
    this.source.effects.setObserving(this.observer, false);
  }

  private advance(walk: Walk, count: number): void {
    if (this.open === undefined) {
      const key = walk.passed.pop();
      if (key === undefined) this.scan(walk, count);
      else this.begin(walk, key);
    }
    this.stepOpenVisit();
    if (walk.keysLeft === 0 && this.open === undefined) this.leave(walk);
  }

  private scan(walk: Walk, count: number): void {
    if (walk.keysLeft === 0) return;
    if (walk.cursor === undefined) throw new Error(`keys left database ${walk.db} unannounced`);
    const { cursor, entries } = walk.keyspace.scan(walk.cursor, count);
    let budget = this.visitInSteps === undefined ? Number.POSITIVE_INFINITY : STEP_BYTES;
    walk.cursor = cursor === 0 ? undefined : cursor;
    for (const entry of entries) {
      if (!entry.isPending) continue;
      const { usedBytes } = entry;
      if (usedBytes > budget) {
        walk.passed.push(entry.key.copy());
      } else {
        budget -= usedBytes;
        this.take(walk, entry);
      }
    }
  }

  private begin(walk: Walk, key: Bytes): void {
    const { db, keyspace } = walk;
    const entry = keyspace.find(key);
    if (entry === undefined || !entry.isPending || this.visitInSteps === undefined) return;
    const find = (): Entry => {
      const found = keyspace.find(key);
      if (found === undefined) throw new Error(`a key left database ${db} unannounced`);
      return found;
    };
    this.noteVisit(walk, entry);
    this.open = { keyspace, key, steps: this.visitInSteps(db, find), allowance: FREELY_HELD_BYTES };
  }

  private stepOpenVisit(): void {
    if (this.open?.steps.next().done) this.open = undefined;
  }

  private visitEarly(db: number, key: Bytes): void {
    const { keyspace } = this.source.databases.at(db);
    const walk = this.walks.get(keyspace);
    if (walk === undefined || this.failure !== undefined) return;
    try {
      const { open } = this;
      if (open?.keyspace === keyspace && open.key.equals(key)) this.charge(Number.POSITIVE_INFINITY);
      const entry = keyspace.find(key);
      if (entry === undefined || !entry.isPending) return;
      this.charge(entry.usedBytes);
      this.take(walk, entry);
    } catch (thrown) {
      // A client's command must not fail because the snapshot has.
      this.failure = { thrown };
    }
  }

  /** Moves an open visit on, as far as it takes to allow for so many bytes. */
  private charge(bytes: number): void {
    const { open } = this;
    if (open === undefined) return;
    for (open.allowance -= bytes; open.allowance < 0 && this.open === open; open.allowance += HELD_BYTES_PER_STEP) {
      this.stepOpenVisit();
    }
  }

  private take(walk: Walk, entry: Entry): void {
    this.noteVisit(walk, entry);
    this.visit(walk.db, entry);
  }

  private noteVisit(walk: Walk, entry: Entry): void {
    entry.clearPending();
    walk.keysLeft--;
    this.visitedKeys++;
  }

  private leave({ keyspace, keysLeft }: Walk): void {
    keyspace.mayHavePending = keysLeft !== 0;
    this.walks.delete(keyspace);
    keyspace.store.garbage.letGo(keyspace);
  }
}
