import type { Databases } from '../engine/databases.ts';
import type { Effects, KeyObserver } from '../engine/effects.ts';
import type { Bytes } from '../resp/bytes.ts';
import type { Entry } from '../store/entry.ts';
import type { Keyspace } from '../store/keyspace.ts';

/** `db` is where the key was when the snapshot began. The entry is valid during the call, and must not be changed. */
export type KeyVisitor = (db: number, entry: Entry) => void;

export interface SnapshotSource {
  readonly databases: Databases;
  readonly effects: Effects;
}

interface Walk {
  readonly db: number;
  cursor: number;
  keysLeft: number;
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
  private readonly walks = new Map<Keyspace, Walk>();
  private readonly observer: KeyObserver = { beforeChange: (db, key) => this.visitEarly(db, key) };
  private failure: { readonly thrown: unknown } | undefined = undefined;

  /** Make it between commands, or in one that has changed nothing. */
  constructor(source: SnapshotSource, visit: KeyVisitor) {
    this.source = source;
    this.visit = visit;
    for (const { id, keyspace } of source.databases.inUse) {
      if (keyspace.size === 0) continue;
      keyspace.makeAllPending();
      keyspace.store.garbage.hold(keyspace);
      this.walks.set(keyspace, { db: id, cursor: 0, keysLeft: keyspace.size });
    }
    this.keyCount = [...this.walks.values()].reduce((sum, { keysLeft }) => sum + keysLeft, 0);
    source.effects.setObserving(this.observer, true);
  }

  /** Looks at about `count` keys, and returns whether more are left. If the visitor has ever thrown, so does this. */
  step(count: number): boolean {
    for (const [keyspace, walk] of this.walks) {
      const { cursor, entries } = keyspace.scan(walk.cursor, count);
      walk.cursor = cursor;
      for (const entry of entries) this.take(walk, entry);
      if (walk.keysLeft === 0) this.leave(keyspace);
      else if (cursor === 0) this.failure ??= { thrown: new Error(`keys left database ${walk.db} unannounced`) };
      break;
    }
    if (this.failure === undefined && this.walks.size > 0) return true;
    this.cancel();
    if (this.failure !== undefined) throw this.failure.thrown;
    return false;
  }

  cancel(): void {
    for (const keyspace of this.walks.keys()) this.leave(keyspace);
    this.source.effects.setObserving(this.observer, false);
  }

  private visitEarly(db: number, key: Bytes): void {
    const { keyspace } = this.source.databases.at(db);
    const walk = this.walks.get(keyspace);
    if (walk === undefined) return;
    const entry = keyspace.find(key);
    if (entry !== undefined) this.take(walk, entry);
  }

  private take(walk: Walk, entry: Entry): void {
    if (!entry.isPending || this.failure !== undefined) return;
    entry.clearPending();
    walk.keysLeft--;
    this.visitedKeys++;
    try {
      this.visit(walk.db, entry);
    } catch (thrown) {
      // A client's command must not fail because the snapshot has.
      this.failure = { thrown };
    }
  }

  private leave(keyspace: Keyspace): void {
    keyspace.mayHavePending = this.walks.get(keyspace)?.keysLeft !== 0;
    this.walks.delete(keyspace);
    keyspace.store.garbage.letGo(keyspace);
  }
}
