import type { Client } from '../../../core/engine/clients/client.ts';
import type { Effects, PropagatedCommand } from '../../../core/engine/keyspace/effects.ts';
import type { Requests } from '../../../core/engine/keyspace/request-list.ts';
import { sleep } from '../../../core/server/timers.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import type { PersistenceParts } from '../parts.ts';
import type { IncrementFile } from './increment-file.ts';

const SYNC_INTERVAL_MS = 1000;
/** A turn of the event loop that appends more than this writes on the way. */
const MOST_UNWRITTEN_BYTES = 4 * 1024 * 1024;
/** How long writes wait for a sync in the background, and how many. */
const LONGEST_POSTPONEMENT_MS = 2000;
const MOST_POSTPONED_BYTES = 64 * 1024 * 1024;
const DISK_IS_BUSY = 'The disk is slow to sync the AOF. Writing to it all the same, which may hold up clients.';

export interface AofWriterParts extends PersistenceParts {
  /** Whether a background job is writing to the disk. */
  readonly isDiskBusy: () => boolean;
  readonly onSynced: () => void;
  /** Gets the cause when writing begins to fail, and undefined when it works again. */
  readonly onFailure: (cause: string | undefined) => void;
  /** Written bytes of the present file may never reach the disk, whatever later syncs report. */
  readonly onGap: () => void;
}

/** Appends every unit of writes to a file, as a rule before any reply leaves, and syncs as `appendfsync` says. */
export class AofWriter {
  file: IncrementFile | undefined = undefined;
  failure: string | undefined = undefined;
  /** DEBUG AOF-FLUSH-SLEEP sets this. */
  flushDelayMs = 0;
  /** How often a write has stopped waiting for a sync. */
  delayedSyncs = 0;
  private readonly parts: AofWriterParts;
  private removeSink: (() => void) | undefined = undefined;
  private lastSyncedUnit = 0;
  private lastSyncAt = 0;
  private postponedAt: number | undefined = undefined;
  private dirtyAtFailure = 0;
  private isFlushDue = false;
  private isFlushScheduled = false;
  private stopGuardingReplies: (() => void) | undefined = undefined;

  constructor(parts: AofWriterParts) {
    this.parts = parts;
    parts.engine.statistics.wasReset.add(() => {
      this.delayedSyncs = 0;
    });
  }

  /** Whether the unit of this number is on disk, with all before it. */
  hasSynced(unit: number): boolean {
    return unit <= this.lastSyncedUnit || (this.file?.isSynced === true && unit < this.effects.unitNumber);
  }

  /** Closes the present file, whatever it has yet to write, and goes on in another or stops. */
  switchTo(file: IncrementFile | undefined): void {
    const { engine } = this.parts;
    this.file?.close();
    this.file = file;
    this.removeSink?.();
    this.removeSink = file && engine.effects.addSink((unit) => this.append(file, unit));
    this.stopGuardingReplies?.();
    this.stopGuardingReplies = file && engine.maySendTo.add((client) => this.maySendTo(client));
    this.isFlushDue = false;
    this.postponedAt = undefined;
    this.recover();
  }

  /** Writes and syncs whatever the policy. Returns the cause if that fails. */
  syncNow(): string | undefined {
    this.flush(true);
    return this.failure;
  }

  /** For the cron. */
  tick(): void {
    const { file } = this;
    const { settings, timers } = this.parts;
    if (file === undefined) return;
    if (this.failure !== undefined) this.flush(true);
    else if (settings.appendfsync === 'always' && !file.isSynced) this.flush();
    else if (settings.appendfsync === 'everysec' && timers.monotonicNow() - this.lastSyncAt >= SYNC_INTERVAL_MS) {
      this.syncInBackground(file);
    }
  }

  private get effects(): Effects {
    return this.parts.engine.effects;
  }

  private get maySync(): boolean {
    return !this.parts.settings['no-appendfsync-on-rewrite'] || !this.parts.isDiskBusy();
  }

  private append(file: IncrementFile, unit: Requests<PropagatedCommand>): void {
    const { engine, settings, timers } = this.parts;
    file.append(unit, settings['aof-timestamp-enabled'] ? engine.time.now : undefined);
    // Keys go on expiring while the disk fails, and no reply waits for that.
    if (this.failure !== undefined && this.effects.dirty === this.dirtyAtFailure) return;
    this.isFlushDue = true;
    if (file.unwrittenBytes > MOST_UNWRITTEN_BYTES && this.failure === undefined) this.writeEarly(file);
    if (this.isFlushScheduled) return;
    this.isFlushScheduled = true;
    timers.afterIo(() => {
      this.isFlushScheduled = false;
      if (this.isFlushDue) this.flush();
    });
  }

  /** A write to a file that is being synced may block for as long as the disk takes. */
  private postpones(file: IncrementFile): boolean {
    if (!file.isSyncing || file.unwrittenBytes === 0 || this.failure !== undefined) return false;
    const { settings, timers, log } = this.parts;
    if (settings.appendfsync !== 'everysec') return false;
    const now = timers.monotonicNow();
    this.postponedAt ??= now;
    if (now - this.postponedAt < LONGEST_POSTPONEMENT_MS && file.unwrittenBytes < MOST_POSTPONED_BYTES) return true;
    this.delayedSyncs++;
    log('notice', DISK_IS_BUSY);
    return false;
  }

  private writeEarly(file: IncrementFile): void {
    if (this.postpones(file)) return;
    this.postponedAt = undefined;
    try {
      file.write();
    } catch (error) {
      this.fail(error);
    }
  }

  /** The first connection to send in a turn flushes for all. */
  private maySendTo(client: Client): boolean {
    if (this.isFlushDue) this.flush();
    // What a busy script has done so far is not in the file, and its notifications would tell of it.
    const isListening = client.isSubscribed || client.isMonitor;
    return !(isListening && this.effects.isUnitOpen && this.parts.settings.appendfsync === 'always');
  }

  private flush(isForced = false): void {
    const { file, effects } = this;
    const { settings, timers, engine } = this.parts;
    if (file === undefined || (!isForced && this.postpones(file))) return;
    const wasDue = this.isFlushDue;
    const isAlways = settings.appendfsync === 'always';
    const syncs = isForced || this.failure !== undefined || (isAlways && this.maySync);
    this.isFlushDue = false;
    this.postponedAt = undefined;
    if (file.unwrittenBytes > 0) sleep(this.flushDelayMs);
    try {
      const startedAt = timers.monotonicNow();
      const written = file.write();
      const writtenAt = timers.monotonicNow();
      engine.diagnostics.latency.note('aof-write', writtenAt - startedAt);
      if (!syncs) return;
      file.sync(written);
      if (isAlways) engine.diagnostics.latency.note('aof-fsync-always', timers.monotonicNow() - writtenAt);
    } catch (error) {
      this.fail(error);
      if (isAlways && wasDue) this.dropUnanswered();
      return;
    }
    this.recover();
    this.noteSynced(effects.unitNumber - 1);
  }

  private syncInBackground(file: IncrementFile): void {
    if (this.isFlushDue) this.flush();
    if (file.isSynced || file.isSyncing || !this.maySync || this.failure !== undefined) return;
    const unit = this.effects.unitNumber - 1;
    this.lastSyncAt = this.parts.timers.monotonicNow();
    file.syncInBackground((error) => {
      if (error === null) this.noteSynced(unit);
      else this.fail(error);
      if (this.isFlushDue) this.flush();
    });
  }

  private noteSynced(unit: number): void {
    this.lastSyncedUnit = Math.max(this.lastSyncedUnit, unit);
    this.parts.onSynced();
  }

  private fail(error: unknown): void {
    const cause = systemErrorText(error);
    this.dirtyAtFailure = this.effects.dirty;
    if (this.file?.mayHaveGap) this.parts.onGap();
    if (cause === this.failure) return;
    this.failure = cause;
    this.parts.log('warning', `Could not write to the AOF: ${cause}`);
    this.parts.onFailure(cause);
  }

  private recover(): void {
    if (this.failure === undefined) return;
    this.failure = undefined;
    if (this.file !== undefined) this.parts.log('notice', 'The AOF can be written again, so writes are accepted');
    this.parts.onFailure(undefined);
  }

  /** Their replies may confirm writes that are not on disk, and cannot be taken back one by one. */
  private dropUnanswered(): void {
    for (const { link } of [...this.parts.engine.clients.all()]) {
      const output = link.measure()?.output;
      if (output !== undefined && output.bufferedBytes + output.overflowBytes > 0) link.abort();
    }
  }
}
