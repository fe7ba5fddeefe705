import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { DataTypes } from '../../../core/data-types/registry.ts';
import type { Databases } from '../../../core/engine/keyspace/databases.ts';
import type { Effects, KeyObserver } from '../../../core/engine/keyspace/effects.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { OBJECT_FORM } from '../../../core/store/entry-tags.ts';
import { PIECE_BYTES } from '../../../core/store/frozen/long-bytes.ts';
import { invariant } from '../../../core/store/invariant.ts';
import type { Keyspace } from '../../../core/store/keyspace.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { Store } from '../../../core/store/store.ts';
import { FrozenKey } from './frozen-key.ts';
import { KeyCopies } from './key-copies.ts';

/**
 * Frozen keys take room on the JavaScript heap. Beyond this many, a command that freezes another must help to write
 * them.
 */
const MOST_FREELY_FROZEN = 16_384;
const STEPS_PER_EXCESS_KEY = 4;

/** Gets one key after another. A key's database is where it was when the snapshot began. */
export interface KeyEncoder {
  /** The entry is valid during the call, and must not be changed. */
  entry(db: number, entry: Entry): void;
  frozenKey(key: FrozenKey): SlicedWork;
}

export interface SnapshotSource {
  readonly store: Store;
  readonly databases: Databases;
  readonly dataTypes: DataTypes;
  readonly effects: Effects;
}

interface DatabaseScan {
  readonly db: number;
  readonly keyspace: Keyspace;
  /** Undefined once the scan has ended. */
  cursor: number | undefined;
  pendingCount: number;
  copies: KeyCopies | undefined;
}

/**
 * Hands an encoder every key as it was when the snapshot began, while commands go on changing the data. Redis gets this
 * from `fork`, which Node does not have.
 *
 * Beginning marks every key as pending, by flipping one bit for each keyspace. A scan then writes the pending keys in
 * slices, and clears their marks. Before a command changes a pending key, the key is set aside for the snapshot: a
 * short value is copied, and a large one is frozen (see `FrozenImage`).
 *
 * Invariants:
 * - Each key that existed at the start is written exactly once. Keys created later are never pending.
 * - Every write to a key is announced through `Effects.beforeChange` first.
 * - The snapshot follows keyspaces and not database numbers, and keeps them from being freed. So SWAPDB and FLUSHALL do
 *   not affect it.
 * - Only one snapshot runs at a time, because an entry has only one mark.
 */
export class Snapshot {
  readonly keyCount: number;
  visitedKeys = 0;
  private readonly source: SnapshotSource;
  private readonly encoder: KeyEncoder;
  private readonly walks = new Map<Keyspace, DatabaseScan>();
  private readonly observer: KeyObserver = { beforeChange: (db, key) => this.beforeChange(db, key) };
  private readonly frozen: FrozenKey[] = [];
  /** The frozen key that is being written. */
  private open: { readonly key: FrozenKey; readonly steps: SlicedWork } | undefined = undefined;
  private failure: { readonly thrown: unknown } | undefined = undefined;

  /** Make it between commands, or in one that has changed nothing. */
  constructor(source: SnapshotSource, encoder: KeyEncoder) {
    this.source = source;
    this.encoder = encoder;
    for (const { id, keyspace } of source.databases.inUse) {
      if (keyspace.size === 0) continue;
      keyspace.makeAllPending();
      keyspace.store.garbage.hold(keyspace);
      this.walks.set(keyspace, { db: id, keyspace, cursor: 0, pendingCount: keyspace.size, copies: undefined });
    }
    this.keyCount = [...this.walks.values()].reduce((sum, { pendingCount }) => sum + pendingCount, 0);
    source.effects.setObserving(this.observer, true);
  }

  /** Looks at about `count` keys, and returns whether more are left. If the encoder has ever thrown, so does this. */
  step(count: number): boolean {
    const [walk]: Iterable<DatabaseScan | undefined> = this.walks.values();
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
    this.closeOpenKey();
    for (const key of this.frozen.splice(0)) key.release();
    for (const walk of this.walks.values()) this.leave(walk);
    this.source.effects.setObserving(this.observer, false);
  }

  private get hasFrozenKeys(): boolean {
    return this.open !== undefined || this.frozen.length > 0;
  }

  private advance(walk: DatabaseScan, count: number): void {
    invariant(walk.pendingCount >= 0, 'a snapshot writes each key once');
    if (this.hasFrozenKeys) this.stepFrozenKey();
    else if (walk.copies?.size) walk.copies.take(count, (entry) => this.encode(walk, entry));
    else if (walk.pendingCount > 0) this.scan(walk, count);
    if (walk.pendingCount === 0 && !walk.copies?.size && !this.hasFrozenKeys) this.leave(walk);
  }

  private scan(walk: DatabaseScan, count: number): void {
    if (walk.cursor === undefined) throw new Error(`keys left database ${walk.db} unannounced`);
    const { cursor, entries } = walk.keyspace.scan(walk.cursor, count);
    let budget = PIECE_BYTES;
    for (const entry of entries) {
      if (!entry.isPending) continue;
      const { usedBytes } = entry;
      if (usedBytes > budget) {
        this.setAside(walk, entry);
      } else {
        budget -= usedBytes;
        endPending(walk, entry);
        this.encode(walk, entry);
      }
    }
    walk.cursor = cursor === 0 ? undefined : cursor;
  }

  private encode(walk: DatabaseScan, entry: Entry): void {
    this.encoder.entry(walk.db, entry);
    this.visitedKeys++;
  }

  private stepFrozenKey(): void {
    if (this.open === undefined) {
      const key = this.frozen.pop();
      if (key === undefined) return;
      this.open = { key, steps: this.encoder.frozenKey(key) };
    }
    if (!this.open.steps.next().done) return;
    this.closeOpenKey();
    this.visitedKeys++;
  }

  private closeOpenKey(): void {
    this.open?.steps.return();
    this.open?.key.release();
    this.open = undefined;
  }

  private beforeChange(db: number, key: Bytes): void {
    const { keyspace } = this.source.databases.at(db);
    const walk = this.walks.get(keyspace);
    if (walk === undefined || this.failure !== undefined) return;
    try {
      const entry = keyspace.find(key);
      if (entry === undefined || !entry.isPending) return;
      this.setAside(walk, entry);
      for (let step = 0; step < STEPS_PER_EXCESS_KEY && this.frozen.length > MOST_FREELY_FROZEN; step++)
        this.stepFrozenKey();
    } catch (thrown) {
      // A client's command must not fail because the snapshot has.
      this.failure = { thrown };
    }
  }

  private setAside(walk: DatabaseScan, entry: Entry): void {
    const codec = this.source.dataTypes.codecOf(entry);
    const image = codec.freeze(entry);
    if (image !== undefined) {
      this.frozen.push(new FrozenKey(walk.db, entry, codec, image));
    } else {
      invariant(entry.form !== OBJECT_FORM, 'a codec freezes every stored object');
      walk.copies ??= new KeyCopies(entry.store);
      walk.copies.add(entry);
    }
    endPending(walk, entry);
  }

  private leave({ keyspace, cursor, pendingCount, copies }: DatabaseScan): void {
    if (pendingCount !== 0) keyspace.abandonedCursor = cursor ?? 0;
    copies?.release();
    this.walks.delete(keyspace);
    keyspace.store.garbage.stopHolding(keyspace);
  }
}

function endPending(walk: DatabaseScan, entry: Entry): void {
  entry.clearPending();
  walk.pendingCount--;
}
