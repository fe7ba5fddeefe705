import type { Bytes } from '../../bytes/bytes.ts';
import { EventClass } from '../../config/keyspace-events.ts';
import type { Settings } from '../../config/settings.ts';
import type { ExpiryContext } from '../../data-types/capabilities.ts';
import type { DataTypes } from '../../data-types/registry.ts';
import type { Int64 } from '../../numbers/integer.ts';
import { WRONG_TYPE } from '../../resp/errors.ts';
import type { Entry } from '../../store/entry.ts';
import type { TypeId, ValueForm } from '../../store/entry-tags.ts';
import { FIRST_FORM } from '../../store/entry-tags.ts';
import { Keyspace } from '../../store/keyspace.ts';
import type { StoredObject } from '../../store/memory-owner.ts';
import type { Store } from '../../store/store.ts';
import type { Statistics } from '../diagnostics/statistics.ts';
import type { Time } from '../time.ts';
import type { AccessTracker } from './access-tracker.ts';
import type { CommandWord, Effects } from './effects.ts';

/** The most fields of one key that active expiry removes, and notifies, at a time. */
const FIELDS_PER_EXPIRY = 1000;

export type FlushReport = 'unseen' | 'pending' | 'done';

/** What all of a server's databases share. */
export interface DatabaseParts {
  readonly settings: Readonly<Settings>;
  readonly store: Store;
  readonly time: Time;
  readonly effects: Effects;
  readonly statistics: Statistics;
  readonly access: AccessTracker;
  readonly dataTypes: DataTypes;
}

/**
 * A keyspace as commands see it: an expired key is gone, reads are counted, and writes are announced.
 *
 * A handler that writes looks the key up with `write` (or uses `put`), changes it, and then calls `changed`.
 */
export class Database {
  readonly id: number;
  readonly store: Store;
  readonly dataTypes: DataTypes;
  readonly expiryContext: ExpiryContext;
  keyspace: Keyspace;
  private readonly settings: Readonly<Settings>;
  private readonly time: Time;
  private readonly effects: Effects;
  private readonly statistics: Statistics;
  private readonly access: AccessTracker;

  constructor(id: number, { settings, store, time, effects, statistics, access, dataTypes }: DatabaseParts) {
    this.id = id;
    this.store = store;
    this.keyspace = new Keyspace(store);
    this.dataTypes = dataTypes;
    this.expiryContext = { db: id, time, effects, statistics };
    this.settings = settings;
    this.time = time;
    this.effects = effects;
    this.statistics = statistics;
    this.access = access;
  }

  /** Looks a key up to read its value. With `type`, a key of another type is refused. */
  read(key: Bytes, type?: TypeId): Entry | undefined {
    return this.use(this.inspect(key), type);
  }

  /** Like `read`, but does not count as a use of the key: for TYPE, TTL and the like. */
  inspect(key: Bytes, notifiesMiss = true): Entry | undefined {
    const entry = this.find(key);
    if (entry !== undefined) {
      this.statistics.keyHits++;
    } else {
      this.statistics.keyMisses++;
      if (notifiesMiss) this.notify(key, EventClass.KeyMiss, 'keymiss');
    }
    return entry;
  }

  /** Looks a key up to change it. With `type`, a key of another type is refused. */
  write(key: Bytes, type?: TypeId): Entry | undefined {
    this.effects.beforeChange(this.id, key);
    return this.use(this.find(key), type);
  }

  /** Like `read`, for a command that goes on to change the key. */
  readToWrite(key: Bytes, type?: TypeId): Entry | undefined {
    this.effects.beforeChange(this.id, key);
    return this.read(key, type);
  }

  /** Looks a key up and leaves no trace, beyond removing it if it has expired. */
  find(key: Bytes, hash: number = this.keyspace.hashOf(key)): Entry | undefined {
    const entry = this.keyspace.find(key, hash);
    return entry === undefined || this.expireIfDue(entry) ? undefined : entry;
  }

  /** Like `find`, but does not remove an expired key. Use it outside a unit of work, where nothing may be written. */
  peek(key: Bytes): Entry | undefined {
    const entry = this.keyspace.find(key);
    return entry?.hasExpired(this.time.expiryNow) ? undefined : entry;
  }

  /** Makes room for a new value under a key, replacing any old one. The caller must write the value's bytes. */
  put(key: Bytes, type: TypeId, form: ValueForm, length: number, keepsExpiry = false): Entry {
    this.effects.beforeChange(this.id, key);
    const hash = this.keyspace.hashOf(key);
    const existing = this.keyspace.find(key, hash);
    if (existing?.hasExpired(this.time.expiryNow)) {
      // Remove it even on a replica or during a pause, because the table cannot hold the same key twice.
      this.removeExpired(existing);
    } else if (existing !== undefined) {
      existing.reset(type, form, length);
      if (!keepsExpiry) existing.persist();
      this.access.touch(existing);
      return existing;
    }
    const entry = this.keyspace.add(key, hash, type, form, length);
    this.access.start(entry);
    this.notify(key, EventClass.New, 'new');
    return entry;
  }

  putObject(key: Bytes, type: TypeId, object: StoredObject): Entry {
    const entry = this.put(key, type, FIRST_FORM, 0);
    entry.setObject(object);
    return entry;
  }

  /** Removes a key if it exists, and reports that as a `del`. `isLazy` is as for `Store.discardObject`. */
  delete(key: Bytes, isLazy?: boolean): boolean {
    const entry = this.write(key);
    if (entry === undefined) return false;
    entry.remove(isLazy);
    this.changed(key, EventClass.Generic, 'del');
    return true;
  }

  /** Removes a collection whose last element has gone. Call it after `changed`, which has counted the write. */
  removeEmptied(entry: Entry): void {
    entry.remove();
    this.notify(entry.key, EventClass.Generic, 'del');
  }

  /**
   * Reports a finished write. This triggers WATCH, keyspace notifications, the waking of blocked clients and the
   * propagation of the command. `count` is how many elements changed.
   */
  changed(key: Bytes, eventClass: number, event: string, count = 1): void {
    this.effects.dirty += count;
    this.effects.changed(this.id, key);
    this.effects.event(this.id, key, eventClass, event);
  }

  /** Reports a write that Redis neither notifies nor lets WATCH see, such as an acknowledgement in a stream. */
  changedQuietly(count = 1): void {
    this.effects.dirty += count;
  }

  /** Reports a write that WATCH sees but that has no notification, such as the caching of a HyperLogLog's count. */
  changedWithoutEvent(key: Bytes): void {
    this.effects.dirty++;
    this.effects.changed(this.id, key);
  }

  /** Sends a keyspace notification without counting a write. */
  notify(key: Bytes, eventClass: number, event: string): void {
    this.effects.event(this.id, key, eventClass, event);
  }

  /** While this is false, a handler may save itself the work of building words for `propagateAs`. */
  get isPropagating(): boolean {
    return this.effects.hasSinks;
  }

  /**
   * Gives the AOF and replicas these words instead of the running command, for a command whose effect depends on time
   * or chance. Call it several times to propagate several commands.
   */
  propagateAs(words: readonly CommandWord[]): void {
    this.effects.isRewritten = true;
    this.effects.propagate(this.id, words);
  }

  /** Whether setting this expiry should delete at once. */
  hasPassed(deadline: Int64): boolean {
    return deadline <= this.time.expiryNow;
  }

  /** Returns whether a key's time is up, and then removes it unless the server is paused or a replica. */
  expireIfDue(entry: Entry): boolean {
    if (!entry.hasExpired(this.time.expiryNow)) return false;
    if (this.effects.allowsRemovals) this.removeExpired(entry);
    return true;
  }

  /** Removes a key to make room. */
  evict(entry: Entry): void {
    this.statistics.evictedKeys++;
    this.removeUnasked(entry, EventClass.Evicted, 'evicted', this.settings['lazyfree-lazy-eviction']);
  }

  /** Removes a key whose new expiry has passed already. */
  deleteAsExpired(key: Bytes): void {
    const isLazy = this.settings['lazyfree-lazy-expire'];
    this.delete(key, isLazy);
    this.propagateAs([deletingCommand(isLazy), key]);
  }

  /** Removes what expired first: a key, or some fields of one. Returns how many things it removed. */
  expireNext(): number {
    const { keyspace, time } = this;
    if (!this.effects.allowsRemovals) return 0;
    const takesKey = keyspace.expiries.earliestTime <= keyspace.fieldExpiries.earliestTime;
    const entry = takesKey ? keyspace.firstExpired(time.expiryNow) : keyspace.firstWithExpiredFields(time.expiryNow);
    if (entry === undefined) return 0;
    if (this.expireIfDue(entry)) return 1;
    if (takesKey) return 0;
    return this.dataTypes.codecOf(entry).expireFields?.(entry, FIELDS_PER_EXPIRY, this.expiryContext) ?? 0;
  }

  /**
   * Empties the database. The keys are always freed in the background, and `report` says only how the lazy-free
   * statistics count them.
   */
  flush(report: FlushReport = 'unseen'): void {
    const { keyspace } = this;
    this.effects.beforeReplacing(this.id, (key) => this.isLiveIn(keyspace, key));
    this.effects.dirty += keyspace.size;
    this.keyspace = new Keyspace(this.store);
    this.effects.flushed();
    this.store.garbage.add(keyspace, report === 'pending' ? keyspace.size : 0);
    if (report === 'done') this.statistics.lazilyFreedObjects += keyspace.size;
  }

  swapWith(other: Database): void {
    const [mine, theirs] = [this.keyspace, other.keyspace];
    const isInEither = (key: Bytes): boolean => this.isLiveIn(mine, key) || this.isLiveIn(theirs, key);
    this.effects.dirty++;
    if (other === this) return;
    this.effects.beforeReplacing(this.id, isInEither);
    this.effects.beforeReplacing(other.id, isInEither);
    this.keyspace = theirs;
    other.keyspace = mine;
  }

  private removeExpired(entry: Entry): void {
    this.statistics.expiredKeys++;
    this.removeUnasked(entry, EventClass.Expired, 'expired', this.settings['lazyfree-lazy-expire']);
  }

  private removeUnasked(entry: Entry, eventClass: number, event: string, isLazy: boolean): void {
    const { key } = entry;
    this.effects.beforeChange(this.id, key);
    entry.remove(isLazy);
    this.effects.changed(this.id, key, true);
    this.notify(key, eventClass, event);
    this.effects.propagateRemoval(this.id, [deletingCommand(isLazy), key]);
  }

  private isLiveIn(keyspace: Keyspace, key: Bytes): boolean {
    return keyspace.find(key)?.hasExpired(this.time.expiryNow) === false;
  }

  private use(entry: Entry | undefined, type: TypeId | undefined): Entry | undefined {
    if (entry === undefined) return undefined;
    this.access.touch(entry);
    if (type !== undefined && entry.type !== type) throw WRONG_TYPE;
    return entry;
  }
}

export function deletingCommand(isLazy: boolean): string {
  return isLazy ? 'UNLINK' : 'DEL';
}
