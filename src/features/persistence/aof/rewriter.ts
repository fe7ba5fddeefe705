import { Payloads } from '../../../core/data-types/payloads.ts';
import type { ReportFields } from '../../../core/server/info-report.ts';
import { keyDelayMs } from '../../../core/server/timers.ts';
import type { FileSink } from '../disk/disk.ts';
import type { PersistenceParts } from '../parts.ts';
import { beginRdb } from '../rdb-encoder.ts';
import { causeOf } from '../rdb-file.ts';
import { BackgroundFile } from '../snapshot/background-file.ts';
import type { BackgroundJobs } from '../snapshot/jobs.ts';
import type { SnapshotEncoder } from '../snapshot/snapshot-job.ts';
import { encodeAsCommands } from './command-form.ts';
import type { AofFiles } from './files.ts';
import type { AofFolder } from './folder.ts';
import type { ManifestEntry } from './manifest.ts';

/** Each failed rewrite leaves one more increment, so after this many they are spaced out. */
const FREE_FAILURES = 3;
const LONGEST_DELAY_MINUTES = 60;

/** Writes a new base in the background, and knows how that last went. */
export class AofRewriter {
  private readonly parts: PersistenceParts;
  private readonly jobs: BackgroundJobs;
  private readonly files: AofFiles;
  private startedCount = 0;
  private hasFailed = false;
  /** In a row. */
  private failures = 0;
  private lastSeconds = -1;
  private nextTryAt: number | undefined = undefined;

  constructor(parts: PersistenceParts, jobs: BackgroundJobs, files: AofFiles) {
    this.parts = parts;
    this.jobs = jobs;
    this.files = files;
    parts.engine.statistics.wasReset.add(() => {
      this.startedCount = 0;
      this.failures = 0;
    });
  }

  get fields(): ReportFields {
    const { jobs } = this;
    return {
      aof_rewrite_in_progress: Number(jobs.isRunning('aof')),
      aof_rewrite_scheduled: Number(jobs.isScheduled('aof')),
      aof_last_rewrite_time_sec: this.lastSeconds,
      aof_current_rewrite_time_sec: jobs.secondsRunning('aof'),
      aof_last_bgrewrite_status: this.hasFailed ? 'err' : 'ok',
      aof_rewrites: this.startedCount,
      aof_rewrites_consecutive_failures: this.failures,
    };
  }

  /** No job may be running. Returns the cause if it could not begin. */
  start(): string | undefined {
    const { settings, log, timers } = this.parts;
    const startedAt = timers.monotonicNow();
    try {
      const folder = this.files.prepareRewrite();
      const base = folder.nextBase(settings['aof-use-rdb-preamble']);
      this.jobs.unschedule('aof');
      this.jobs.start('aof', {
        open: (events) =>
          new BackgroundFile(this.parts.disk, folder.pathOf(base), settings['aof-rewrite-incremental-fsync'], events),
        encode: (sink) => this.encode(sink),
        keyDelayMs: () => keyDelayMs(settings['rdb-key-save-delay']),
        onEnd: (error) => {
          this.lastSeconds = Math.floor((timers.monotonicNow() - startedAt) / 1000);
          if (error === undefined) this.finish(folder, base);
          else this.fail(error);
        },
        onCancel: () => {
          log('notice', 'Killing the AOF rewrite, which is a job of this process and not a child');
          this.parts.disk.discard(folder.pathOf(base));
        },
      });
    } catch (error) {
      this.fail(error);
      return causeOf(error);
    }
    this.startedCount++;
    log('notice', 'Rewriting the AOF in the background');
    return undefined;
  }

  schedule(): void {
    this.jobs.schedule('aof', () => this.start());
  }

  cancel(): void {
    this.jobs.cancel('aof');
    this.jobs.unschedule('aof');
  }

  /** Whether the server may try of its own accord now. */
  mayTry(): boolean {
    const { log, timers } = this.parts;
    if (this.failures < FREE_FAILURES) return true;
    if (this.nextTryAt === undefined) {
      const minutes = Math.min(2 ** (this.failures - FREE_FAILURES), LONGEST_DELAY_MINUTES);
      this.nextTryAt = timers.monotonicNow() + minutes * 60_000;
      log('warning', `AOF rewrites keep failing and have triggered the limit. The next is in ${minutes} minutes.`);
    }
    return timers.monotonicNow() >= this.nextTryAt;
  }

  /** Writes the first base of a server that has no keys. */
  writeEmptyBase(folder: AofFolder): void {
    const base = folder.nextBase(this.parts.settings['aof-use-rdb-preamble']);
    this.parts.disk.writeDurably(folder.pathOf(base), (sink) => this.encode(sink).end());
    folder.replaceWith(base, undefined);
    this.parts.log('notice', `Writing the first AOF base file, ${base.name}`);
  }

  private encode(sink: FileSink): SnapshotEncoder {
    const { settings, libraries, engine } = this.parts;
    if (settings['aof-use-rdb-preamble']) return beginRdb(this.parts, sink, { 'aof-base': 1 });
    const sources = libraries.all.map(({ source }) => source);
    const payloads = new Payloads(engine.store, settings);
    return encodeAsCommands(sink, sources, payloads, settings['aof-timestamp-enabled'] ? engine.time.now : undefined);
  }

  private finish(folder: AofFolder, base: ManifestEntry): void {
    try {
      this.files.install(folder, base);
    } catch (error) {
      if (folder.manifest.base !== base) this.parts.disk.discard(folder.pathOf(base));
      this.fail(error);
      return;
    }
    this.hasFailed = false;
    this.failures = 0;
    this.nextTryAt = undefined;
    this.parts.log('notice', 'The AOF rewrite is complete');
  }

  private fail(error: unknown): void {
    this.hasFailed = true;
    this.failures++;
    this.nextTryAt = undefined;
    this.parts.log('warning', `Could not rewrite the AOF: ${causeOf(error)}`);
    this.files.dropTempIncrement();
  }
}
