import type { ReportFields } from '../../core/server/info/report.ts';
import type { Loading, LoadSteps } from '../../core/server/loading.ts';
import type { ShutdownRequest } from '../../core/server/shutdown.ts';
import { AppendOnly } from './aof/append-only.ts';
import { DiskFaults } from './disk/disk-faults.ts';
import { removeLeftovers } from './disk/leftovers.ts';
import { causeOf } from './error-cause.ts';
import { AtomicRdbLoader, type RdbLoadOptions } from './loading/atomic-rdb-loader.ts';
import type { PersistenceParts } from './parts.ts';
import type { RdbLoader } from './rdb/loader.ts';
import { rdbPath } from './rdb-path.ts';
import { RdbSaver } from './saver.ts';
import { BackgroundJobs } from './snapshot/jobs.ts';

/** Manages a server's data files: loads them at start, keeps them up to date, and saves at shutdown. */
export class Persistence {
  readonly parts: PersistenceParts;
  readonly jobs: BackgroundJobs;
  readonly loading: Loading;
  readonly faults: DiskFaults;
  readonly saver: RdbSaver;
  readonly appendOnly: AppendOnly;
  readonly rdbLoader: AtomicRdbLoader;
  /** Until the data is loaded, a save would replace the file with partial data. */
  private hasLoaded = false;

  constructor(parts: PersistenceParts, loading: Loading) {
    this.parts = parts;
    this.jobs = new BackgroundJobs(parts.engine, parts.timers);
    this.loading = loading;
    this.faults = new DiskFaults(parts);
    this.saver = new RdbSaver(parts, this.jobs, this.faults);
    this.rdbLoader = new AtomicRdbLoader(parts);
    this.appendOnly = new AppendOnly({ parts, jobs: this.jobs, faults: this.faults, saver: this.saver, loading });
  }

  /** Clears the state that a new process would not have. */
  reset(): void {
    this.jobs.cancel('rdb');
    this.jobs.unschedule('rdb');
    this.saver.resetStatus();
    this.appendOnly.reset();
  }

  get fields(): ReportFields {
    const { keyCount = 0, visitedKeys = 0 } = this.jobs.running?.job.snapshot ?? {};
    const { copiedBytes = 0, peakCopiedBytes = 0 } = this.jobs.running?.job ?? {};
    return {
      ...this.loading.fields,
      current_cow_peak: Math.max(peakCopiedBytes, copiedBytes),
      current_cow_size: copiedBytes,
      // The size is counted as it changes, not sampled.
      current_cow_size_age: 0,
      current_fork_perc: ((visitedKeys / Math.max(keyCount, 1)) * 100).toFixed(2),
      current_save_keys_processed: visitedKeys,
      current_save_keys_total: keyCount,
      ...this.saver.fields,
      rdb_last_cow_size: this.jobs.lastCopiedBytes.rdb,
      ...this.rdbLoader.fields,
    };
  }

  /** Throws if a file is damaged. It resolves early if the server closes meanwhile. */
  async load(readsRdb: boolean): Promise<void> {
    const { settings, log, disk } = this.parts;
    // Abandoned temporary files may be what filled the disk, so remove them before writing anything.
    if (readsRdb || settings.appendonly) {
      for (const folder of ['', settings.appenddirname])
        removeLeftovers(disk, disk.fileSystem.paths.resolve(settings.dir, folder), log);
    }
    const steps = this.appendOnly.load() ?? (readsRdb ? this.loadRdbIfPresent() : undefined);
    if (steps === undefined) this.loading.end();
    else if (!(await this.loading.run(steps))) return;
    this.saver.resetStatus();
    this.appendOnly.afterLoad();
    this.hasLoaded = true;
  }

  /** DEBUG RELOAD: loads the RDB file synchronously. Returns whether that worked. If not, the data is unchanged. */
  reload(options: RdbLoadOptions): boolean {
    const path = rdbPath(this.parts);
    try {
      this.saver.uncounted(() => this.loading.runNow(this.rdbLoader.loadFile(path, options)));
      return true;
    } catch (error) {
      this.parts.log('warning', `Could not load ${path}: ${causeOf(error)}`);
      return false;
    }
  }

  /** Saves at once, so that a restart does not bring the data back. A FLUSHALL replayed from the AOF does not save. */
  afterFlushAll(): void {
    if (this.loading.isActive) return;
    this.jobs.cancel('rdb');
    if (this.saver.hasRules) this.saver.save();
  }

  /** Called by the cron. */
  tick(): undefined {
    this.parts.disk.retryRemovals();
    if (this.loading.isActive) return;
    this.jobs.startScheduled();
    this.saver.applySaveRules();
  }

  /** Brings the files up to date, and returns whether the server may stop. No command may run after it returns true. */
  prepareToStop({ saves = this.saver.hasRules, isForced = false }: ShutdownRequest): boolean {
    const { log } = this.parts;
    if (!this.hasLoaded) return true;
    if (!this.appendOnly.beforeShutdown(isForced)) return false;
    if (!saves || this.loading.isActive) return true;
    log('notice', 'Saving before the shutdown');
    if (this.saver.save()) return true;
    log('warning', `Error trying to save the DB${isForced ? ', but the shutdown is forced.' : ", can't exit."}`);
    return isForced;
  }

  /** Closes the AOF, and cancels any background job. */
  stop(): void {
    this.appendOnly.stop();
    this.jobs.cancel();
    this.parts.disk.retryRemovals();
  }

  private *loadRdbIfPresent(): LoadSteps {
    const { log, timers, hooks, disk } = this.parts;
    const [path, startedAt] = [rdbPath(this.parts), timers.monotonicNow()];
    try {
      disk.recover(path);
      if (disk.fileSystem.status(path) === undefined) return;
      hooks.beforeFirstLoad.emit();
      const beforeInstalling = ({ aux }: RdbLoader): void => hooks.afterFirstLoad.emit(aux);
      yield* this.rdbLoader.loadFile(path, { keepsData: false, merges: false, beforeInstalling });
    } catch (error) {
      throw new Error(`Fatal error loading ${path}: ${causeOf(error)}. The file is unchanged.`);
    }
    log('notice', `Loaded the dump in ${((timers.monotonicNow() - startedAt) / 1000).toFixed(3)} seconds`);
  }
}
