import { Buffer } from '../../../core/bytes/buffer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { Command } from '../../../core/engine/commands/command.ts';
import { CommandFlag } from '../../../core/engine/commands/command-info.ts';
import type { Engine } from '../../../core/engine/engine.ts';
import type { CallObserver } from '../../../core/engine/execution/caller.ts';
import type { KeyObserver } from '../../../core/engine/keyspace/effects.ts';
import { Keyspace } from '../../../core/store/keyspace.ts';

/** The events after which a key may have an expiry that the primary does not know about. */
const EXPIRING_EVENTS: ReadonlySet<string> = new Set(['expire', 'restore', 'rename_to', 'move_to', 'copy_to']);
const KEYS_PER_CRON = 1000;
const DB_NUMBER_BYTES = 4;

/**
 * Expiry on a replica. Clients stop seeing a key when it expires, but the key stays until the primary deletes it. The
 * primary's commands still find it, because the primary may have extended its life just in time.
 *
 * A writable replica deletes only the keys to which its own clients gave an expiry.
 */
export class ReplicaExpiry implements CallObserver, KeyObserver {
  private readonly engine: Engine;
  /** The keys to which clients gave an expiry, each prefixed with its database number. They are kept off the heap. */
  private ownKeys: Keyspace | undefined = undefined;
  private cursor = 0;
  /** The nesting depth of the primary's commands that are running. */
  private primaryCalls = 0;
  /** The same for the write commands of clients. */
  private writes = 0;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  get ownKeyCount(): number {
    return this.ownKeys?.size ?? 0;
  }

  setActive(isActive: boolean): void {
    const { caller, effects } = this.engine;
    caller.setObserving(this, isActive);
    if (this.primaryCalls > 0) this.countPrimaryCalls(-this.primaryCalls);
    this.countWrites(-this.writes);
    effects.leavesRemovalsToPrimary = isActive;
    if (!isActive) this.forgetOwnKeys();
  }

  /** Call it when the data is replaced, since the primary may have keys of the same names. */
  forgetOwnKeys(): void {
    if (this.ownKeys !== undefined) this.engine.store.garbage.add(this.ownKeys, 0);
    this.ownKeys = undefined;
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
    if (!EXPIRING_EVENTS.has(name)) return;
    const record = Bytes.of(Buffer.allocUnsafe(DB_NUMBER_BYTES + key.length));
    record.buffer.writeUInt32LE(db);
    key.copyTo(record.buffer, DB_NUMBER_BYTES);
    this.ownKeys ??= new Keyspace(this.engine.store, false);
    const hash = this.ownKeys.hashOf(record);
    if (this.ownKeys.find(record, hash) === undefined) this.ownKeys.addName(record, hash);
  }

  /** Checks the next batch of the clients' keys, and deletes the expired ones. Returns whether more are likely due. */
  removeOwnExpired(): boolean {
    const { ownKeys, engine } = this;
    if (ownKeys === undefined) return false;
    const { cursor, entries } = ownKeys.scan(this.cursor, KEYS_PER_CRON);
    // Copy the keys: ending a unit of work invalidates views, and may even promote this replica.
    const records = entries.map(({ key }) => key.copy());
    let removed = 0;
    this.cursor = cursor;
    for (const record of records) {
      if (this.ownKeys !== ownKeys) return false;
      if (!this.stillExpires(record)) {
        ownKeys.find(record)?.remove();
        removed++;
      }
      engine.unit.next();
    }
    if (ownKeys.size === 0) this.forgetOwnKeys();
    return removed > records.length / 4;
  }

  private stillExpires(record: Bytes): boolean {
    const { databases, effects } = this.engine;
    const db = databases.at(record.buffer.readUInt32LE(record.start));
    const key = record.slice(DB_NUMBER_BYTES);
    effects.leavesRemovalsToPrimary = false;
    db.find(key);
    effects.leavesRemovalsToPrimary = true;
    return db.keyspace.find(key)?.expiresAt !== undefined;
  }

  private countPrimaryCalls(change: number): void {
    this.primaryCalls = Math.max(this.primaryCalls + change, 0);
    this.engine.time.isReplaying = this.primaryCalls > 0;
  }

  /** While a client's write command runs, expired keys are really deleted, so that it can reuse their names. */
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
