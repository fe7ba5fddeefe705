import { resolve } from 'node:path';
import type { ReportFields } from '../engine/report.ts';
import type { Interlude } from '../scripting/script-runner.ts';
import { DiskFaults } from './disk-faults.ts';
import { Jobs } from './jobs.ts';
import { removeLeftovers } from './leftovers.ts';
import { Loading, type LoadSteps } from './loading.ts';
import type { PersistenceParts } from './parts.ts';
import type { RdbLoader } from './rdb/loader.ts';
import { causeOf, rdbPath } from './rdb-file.ts';
import { type RestoreOptions, Restorer } from './restorer.ts';
import { Saver } from './saver.ts';

/** What the append-only file has to say when a server starts and stops. */
export interface AppendOnlyHooks {
  /** A load that takes the place of the RDB file's, or undefined to let that happen. Its error ends the start. */
  load(): LoadSteps | undefined;
  /** The data is whole, from whichever file, and no client has yet been served. An error ends the start. */
  afterLoad(): void;
  /** Returns whether the server may stop. Saving the RDB file comes next, and may still prevent that. */
  beforeShutdown(isForced: boolean): boolean;
  stop(): void;
}

export interface ShutdownOptions {
  /** Undefined saves if there are `save` rules. */
  readonly saves?: boolean;
  /** Stop even if data would be lost. */
  readonly isForced?: boolean;
}

/** One server's files: loading them at start, keeping them current, and the last save. */
export class Persistence {
  readonly parts: PersistenceParts;
  readonly jobs: Jobs;
  readonly loading: Loading;
  readonly faults: DiskFaults;
  readonly saver: Saver;
  appendOnly: AppendOnlyHooks | undefined = undefined;
  readonly restorer: Restorer;
  /** Until then, saving would replace the file by a part of itself. */
  private hasLoaded = false;

  constructor(parts: PersistenceParts, interlude: Interlude) {
    this.parts = parts;
    this.jobs = new Jobs(parts.engine, parts.pacing);
    this.loading = new Loading(parts.engine, parts.pacing, interlude);
    this.faults = new DiskFaults(parts);
    this.saver = new Saver(parts, this.jobs, this.faults);
    this.restorer = new Restorer(parts);
    parts.engine.resets.add('volatile', () => {
      this.jobs.cancel('rdb');
      this.jobs.unschedule('rdb');
      this.saver.startAfresh();
    });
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
      ...this.restorer.fields,
    };
  }

  /** Throws if a file is damaged. It resolves early if the server closes meanwhile. */
  async load(readsRdb: boolean): Promise<void> {
    const { settings, log, disk } = this.parts;
    // They may be what has filled the disk, so they go before anything is written.
    if (readsRdb || settings.appendonly) {
      for (const folder of ['', settings.appenddirname]) removeLeftovers(disk, resolve(settings.dir, folder), log);
    }
    const steps = this.appendOnly?.load() ?? (readsRdb ? this.loadRdbIfPresent() : undefined);
    if (steps === undefined) this.loading.end();
    else if (!(await this.loading.run(steps))) return;
    this.saver.startAfresh();
    this.appendOnly?.afterLoad();
    this.hasLoaded = true;
  }

  /** Loads the RDB file within a command. Returns whether it could; if not, nothing has changed. */
  reload(options: RestoreOptions): boolean {
    const path = rdbPath(this.parts.settings);
    try {
      this.saver.uncounted(() => this.loading.runNow(this.restorer.restore(path, options)));
      return true;
    } catch (error) {
      this.parts.log('warning', `Could not load ${path}: ${causeOf(error)}`);
      return false;
    }
  }

  /** The file follows at once, so that a restart does not bring the data back. A replayed FLUSHALL leaves it alone. */
  afterFlushAll(): void {
    if (this.loading.isActive) return;
    this.jobs.cancel('rdb');
    if (this.saver.hasRules) this.saver.save();
  }

  /** A heartbeat's work. */
  tick(): undefined {
    this.parts.disk.retryRemovals();
    if (this.loading.isActive) return;
    this.parts.engine.time.tick();
    this.jobs.startScheduled();
    this.saver.followRules();
  }

  /** Brings the files up to date, and returns whether the server may stop. No command may run after it has said so. */
  prepareToStop({ saves = this.saver.hasRules, isForced = false }: ShutdownOptions): boolean {
    const { log, engine } = this.parts;
    if (!this.hasLoaded) return true;
    if (this.appendOnly?.beforeShutdown(isForced) === false) return false;
    if (!saves || this.loading.isActive) return true;
    log('notice', 'Saving before the shutdown');
    engine.time.tick();
    if (this.saver.save()) return true;
    log('warning', `Error trying to save the DB${isForced ? ', but the shutdown is forced.' : ", can't exit."}`);
    return isForced;
  }

  /** Gives up whatever is under way. */
  stop(): void {
    this.loading.stop();
    this.appendOnly?.stop();
    this.jobs.cancel();
    this.parts.disk.retryRemovals();
  }

  private *loadRdbIfPresent(): LoadSteps {
    const { settings, log, pacing, replication, disk } = this.parts;
    const [path, startedAt] = [rdbPath(settings), pacing.monotonicNow()];
    try {
      disk.recover(path);
      if (disk.fileSystem.status(path) === undefined) return;
      replication?.beforeFirstLoad();
      const beforeInstalling = ({ aux }: RdbLoader): void => replication?.afterFirstLoad(aux);
      yield* this.restorer.restore(path, { keepsData: false, merges: false, beforeInstalling });
    } catch (error) {
      throw new Error(`Fatal error loading ${path}: ${causeOf(error)}. The file is unchanged.`);
    }
    log('notice', `Loaded the dump in ${((pacing.monotonicNow() - startedAt) / 1000).toFixed(3)} seconds`);
  }
}
