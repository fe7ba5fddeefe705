import type { CallObserver } from '../../engine/caller.ts';
import type { Client } from '../../engine/client.ts';
import type { Command } from '../../engine/command.ts';
import { CommandFlag } from '../../engine/command-info.ts';
import type { KeyObserver } from '../../engine/effects.ts';
import type { Engine } from '../../engine/engine.ts';
import { Bytes } from '../../resp/bytes.ts';

/** The events after which a key may have an expiry that the primary knows nothing of. */
const EXPIRING_EVENTS: ReadonlySet<string> = new Set(['expire', 'restore', 'rename_to', 'move_to', 'copy_to']);
const KEYS_PER_BEAT = 1000;

/**
 * How keys expire on a replica. Clients see them gone on time, but they stay until the primary deletes them, and the
 * primary's commands still find them: it may have renewed one just in time. Only a client's own writes expire here.
 */
export class ReplicaExpiry implements CallObserver, KeyObserver {
  private readonly engine: Engine;
  /** The keys that clients have given an expiry, as `db:key`. */
  private readonly ownKeys = new Set<string>();
  /** How many such calls are running, one inside the other. */
  private primaryCalls = 0;
  private writes = 0;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  get ownKeyCount(): number {
    return this.ownKeys.size;
  }

  setActive(isActive: boolean): void {
    const { caller, effects } = this.engine;
    caller.setObserving(this, isActive);
    if (this.primaryCalls > 0) this.countPrimaryCalls(-this.primaryCalls);
    this.countWrites(-this.writes);
    effects.leavesRemovalsToPrimary = isActive;
    if (!isActive) this.forgetOwnKeys();
  }

  /** For when the data is replaced, since the primary may have keys of the same names. */
  forgetOwnKeys(): void {
    this.ownKeys.clear();
  }

  beforeCall(client: Client, command: Command): void {
    if (client.role === 'primary') this.countPrimaryCalls(1);
    else if (isOwnWrite(client, command)) this.countWrites(1);
  }

  afterCall(client: Client, command: Command): void {
    if (client.role === 'primary') this.countPrimaryCalls(-1);
    else if (isOwnWrite(client, command)) this.countWrites(-1);
  }

  event(db: number, key: Bytes, _: number, name: string): void {
    if (EXPIRING_EVENTS.has(name)) this.ownKeys.add(`${db}:${key.toString()}`);
  }

  /** Looks at some of the clients' own keys, each in its turn. Returns whether more are likely to be due. */
  removeOwnExpired(): boolean {
    const { ownKeys, engine } = this;
    const count = Math.min(ownKeys.size, KEYS_PER_BEAT);
    if (count === 0) return false;
    const sizeBefore = ownKeys.size;
    let left = count;
    engine.time.tick();
    for (const name of ownKeys) {
      if (left-- === 0) break;
      ownKeys.delete(name);
      if (this.stillExpires(name)) ownKeys.add(name);
      engine.settle();
    }
    return sizeBefore - ownKeys.size > count / 4;
  }

  private stillExpires(name: string): boolean {
    const { databases, effects } = this.engine;
    const colon = name.indexOf(':');
    const db = databases.at(Number(name.slice(0, colon)));
    const key = Bytes.from(name.slice(colon + 1));
    effects.leavesRemovalsToPrimary = false;
    db.find(key);
    effects.leavesRemovalsToPrimary = true;
    return db.keyspace.find(key)?.expiresAt !== undefined;
  }

  private countPrimaryCalls(change: number): void {
    this.primaryCalls = Math.max(this.primaryCalls + change, 0);
    this.engine.time.isReplaying = this.primaryCalls > 0;
  }

  /** A write needs an expired key out of its way. */
  private countWrites(change: number): void {
    const { effects } = this.engine;
    this.writes = Math.max(this.writes + change, 0);
    effects.leavesRemovalsToPrimary = this.writes === 0;
    effects.setObserving(this, this.writes > 0 && this.primaryCalls === 0);
  }
}

function isOwnWrite(client: Client, command: Command): boolean {
  return !client.isReplaying && command.has(CommandFlag.Write);
}
