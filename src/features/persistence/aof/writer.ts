import type { Client } from '../../../core/engine/clients/client.ts';
import type { Effects, PropagatedCommand } from '../../../core/engine/keyspace/effects.ts';
import type { Requests } from '../../../core/engine/keyspace/request-list.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import type { PersistenceParts } from '../parts.ts';
import type { IncrementFile } from './increment-file.ts';

const SYNC_INTERVAL_MS = 1000;
/** Buffered commands are written as soon as they exceed this, without waiting for the end of the event loop's turn. */
const MOST_UNWRITTEN_BYTES = 4 * 1024 * 1024;
/** The limits on the time and the bytes for which writes are postponed during a background sync. */
const LONGEST_POSTPONEMENT_MS = 2000;
const MOST_POSTPONED_BYTES = 64 * 1024 * 1024;
const DISK_IS_BUSY = 'The disk is slow to sync the AOF. Writing to it all the same, which may hold up clients.';

export interface AofWriterParts extends PersistenceParts {
  /** Whether a background job is writing to the disk. */
  readonly isDiskBusy: () => boolean;
  readonly onSynced: () => void;
  /** Called with the cause when writing starts to fail, and with undefined when it works again. */
  readonly onFailure: (cause: string | undefined) => void;
  /** Called when bytes already written to the file may never reach the disk, whatever later syncs report. */
  readonly onGap: () => void;
}

/**
 * Appends the writes of each unit of work to the current increment, and syncs it as `appendfsync` says.
 *
 * Commands are buffered, and written once per turn of the event loop, before the first reply is sent. So a killed
 * process loses no confirmed write, and all clients of a turn share one write and one sync. The exception is
 * `everysec`, which postpones writing for a limited time while a background sync is running.
 */
export class AofWriter {
  file: IncrementFile | undefined = undefined;
  failure: string | undefined = undefined;
  /** DEBUG AOF-FLUSH-SLEEP sets this. */
  flushDelayMs = 0;
  /** `aof_delayed_fsync`: how often a postponed write went ahead before the background sync had ended. */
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

  /** Whether the writes of this unit of work, and of all earlier ones, are synced to disk. */
  hasSynced(unit: number): boolean {
    return unit <= this.lastSyncedUnit || (this.file?.isSynced === true && unit < this.effects.unitNumber);
  }

  /** Closes the current file, dropping its buffered commands, and continues in `file`. Undefined stops writing. */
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

  /** Writes and syncs, whatever `appendfsync` says. Returns the cause if that fails. */
  syncNow(): string | undefined {
    this.flush(true);
    return this.failure;
  }

  /** Called by the cron. */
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
    // Keys still expire while the disk is failing. No reply depends on that, so leave the retry to the cron.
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

  /** Whether to postpone writing. A write to a file that is being synced may block until the sync ends. */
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

  /** Called before replies are sent to a client. The first client of a turn triggers the flush for all. */
  private maySendTo(client: Client): boolean {
    if (this.isFlushDue) this.flush();
    // A busy script's writes are not in the file yet, so hold back the notifications that would reveal them.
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
    if (file.unwrittenBytes > 0) timers.sleep(this.flushDelayMs);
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

  /** Disconnects the clients with unsent replies. Those may confirm unsaved writes, and cannot be withdrawn singly. */
  private dropUnanswered(): void {
    for (const { link } of [...this.parts.engine.clients.all()]) {
      const output = link.measure()?.output;
      if (output !== undefined && output.bufferedBytes + output.overflowBytes > 0) link.abort();
    }
  }
}
