import { ReplyError } from '../../core/resp/reply.ts';
import { keyDelayMs } from '../../core/server/background/timers.ts';
import type { ReportFields } from '../../core/server/info/report.ts';
import type { DiskFaults } from './disk/disk-faults.ts';
import { causeOf } from './error-cause.ts';
import * as onDemand from './on-demand.ts'; // Loaded on first use.
import type { PersistenceParts } from './parts.ts';
import { rdbPath } from './rdb-path.ts';
import type { BackgroundJobs } from './snapshot/jobs.ts';

/** How long the `save` rules wait after a failed save before they try again. */
const RETRY_SECONDS = 5;
/** As in Redis, the reply gives no cause. The log does. */
const FAILED = new ReplyError('ERR');
const CANNOT_PERSIST = new ReplyError(
  "MISCONF Redis is configured to save RDB snapshots, but it's currently unable to persist to disk. Commands that may " +
    'modify the data set are disabled, because this instance is configured to report errors during writes if RDB ' +
    'snapshotting fails (stop-writes-on-bgsave-error option). Please check the Redis logs for details about the RDB ' +
    'error.',
);

/** Saves the RDB file, on request and by the `save` rules, and records the outcome for INFO. */
export class RdbSaver {
  /** In Unix seconds. Before the first save, it is the time at which the server started. */
  lastSaveTime: number;
  /** The error reply for the save that has just failed. */
  refusal: ReplyError = FAILED;
  /** `rdb_saves`. As in Redis, it counts SAVE and background saves, but not saves that other commands make. */
  saveCount = 0;
  private readonly parts: PersistenceParts;
  private readonly jobs: BackgroundJobs;
  private readonly faults: DiskFaults;
  /** The value of the dirty counter that the file reflects. */
  private savedDirty = 0;
  private hasFailed = false;
  private lastTryTime = 0;
  private lastJobSeconds = -1;

  constructor(parts: PersistenceParts, jobs: BackgroundJobs, faults: DiskFaults) {
    this.parts = parts;
    this.jobs = jobs;
    this.faults = faults;
    this.lastSaveTime = this.now;
    parts.engine.statistics.wasReset.add(() => {
      this.saveCount = 0;
    });
  }

  get hasRules(): boolean {
    return this.parts.settings.save.length > 0;
  }

  get fields(): ReportFields {
    return {
      rdb_changes_since_last_save: this.unsavedChanges,
      rdb_bgsave_in_progress: Number(this.jobs.isRunning('rdb')),
      rdb_last_save_time: this.lastSaveTime,
      rdb_last_bgsave_status: this.hasFailed ? 'err' : 'ok',
      rdb_last_bgsave_time_sec: this.lastJobSeconds,
      rdb_current_bgsave_time_sec: this.jobs.secondsRunning('rdb'),
      rdb_saves: this.saveCount,
    };
  }

  /** Returns whether it worked. It cancels a background save first, whose older data would later replace the file. */
  save(): boolean {
    const { log, engine } = this.parts;
    const path = rdbPath(this.parts);
    this.jobs.cancel('rdb');
    this.jobs.progressed.emit('rdb', 'started');
    try {
      onDemand.writeRdbFile(this.parts, path);
    } catch (error) {
      this.jobs.progressed.emit('rdb', 'failed');
      this.noteFailure(`Failed saving the DB to ${path}`, error);
      return false;
    }
    log('notice', 'Saved the dump');
    this.noteSaved(engine.effects.dirty);
    this.jobs.progressed.emit('rdb', 'ended');
    return true;
  }

  /** No background job may be running. Returns whether the save started. If it did, `onEnd` is always called. */
  saveInBackground(onEnd?: (isSaved: boolean) => void): boolean {
    const { settings, log, engine, timers } = this.parts;
    const [path, { dirty }, startedAt] = [rdbPath(this.parts), engine.effects, timers.monotonicNow()];
    const noteDuration = (): void => {
      this.lastJobSeconds = Math.floor((timers.monotonicNow() - startedAt) / 1000);
    };
    this.lastTryTime = this.now;
    this.saveCount++;
    try {
      this.jobs.start('rdb', {
        open: (events) =>
          new onDemand.BackgroundFile(this.parts.disk, path, settings['rdb-save-incremental-fsync'], events),
        encode: (sink) => onDemand.beginRdb(this.parts, sink, this.parts.hooks.collectAuxFields()),
        keyDelayMs: () => keyDelayMs(settings['rdb-key-save-delay']),
        onEnd: (error) => {
          noteDuration();
          if (error === undefined) this.noteBackgroundSuccess(dirty);
          else this.noteBackgroundFailure(path, error);
          onEnd?.(error === undefined);
        },
        onCancel: () => {
          noteDuration();
          log('notice', 'Background saving was cancelled');
          onEnd?.(false);
        },
      });
    } catch (error) {
      this.noteBackgroundFailure(path, error);
      return false;
    }
    log('notice', 'Saving the dump in the background');
    return true;
  }

  schedule(): void {
    this.jobs.schedule('rdb', () => this.saveInBackground());
  }

  applySaveRules(): void {
    const { settings, log } = this.parts;
    if (!this.hasRules || this.jobs.running !== undefined) return;
    const { now, unsavedChanges, lastSaveTime } = this;
    if (this.hasFailed && now - this.lastTryTime <= RETRY_SECONDS) return;
    const rule = settings.save.find(
      ({ seconds, changes }) => unsavedChanges >= changes && now - lastSaveTime > seconds,
    );
    if (rule === undefined) return;
    log('notice', `A save rule is met: ${rule.changes} changes in ${rule.seconds} seconds`);
    this.saveInBackground();
  }

  /** Runs work that loads data from a file, without counting its changes as unsaved. */
  uncounted(work: () => void): void {
    const { effects } = this.parts.engine;
    const before = effects.dirty;
    work();
    this.savedDirty += effects.dirty - before;
  }

  /** Counts all changes as saved. Call it when the data has been replaced from another file. */
  forgetChanges(): void {
    this.savedDirty = this.parts.engine.effects.dirty;
  }

  /** Resets the status to that of a server that has just started. */
  resetStatus(): void {
    this.noteSaved(this.parts.engine.effects.dirty);
    this.lastJobSeconds = -1;
  }

  private get unsavedChanges(): number {
    return this.parts.engine.effects.dirty - this.savedDirty;
  }

  /** Reads the clock, because the engine's time is frozen at the last unit of work. */
  private get now(): number {
    const { clock } = this.parts.engine.time;
    return Math.floor(clock.unixTimeAt(clock.monotonic()) / 1000);
  }

  private noteSaved(dirty: number): void {
    this.savedDirty = dirty;
    this.lastSaveTime = this.now;
    this.hasFailed = false;
    this.faults.set('rdb', undefined);
  }

  private noteFailure(what: string, error: unknown): void {
    this.parts.log('warning', `${what}: ${causeOf(error)}`);
    this.refusal = error instanceof ReplyError ? error : FAILED;
  }

  private noteBackgroundSuccess(dirty: number): void {
    this.parts.log('notice', 'Saved the dump');
    this.noteSaved(dirty);
  }

  private noteBackgroundFailure(path: string, error: unknown): void {
    const { settings } = this.parts;
    this.noteFailure(`Background saving error: cannot write ${path}`, error);
    this.hasFailed = true;
    this.faults.set('rdb', () =>
      this.hasRules && settings['stop-writes-on-bgsave-error'] ? CANNOT_PERSIST : undefined,
    );
  }
}
