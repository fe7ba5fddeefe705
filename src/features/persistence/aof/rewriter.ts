import { Payloads } from '../../../core/data-types/payloads.ts';
import { keyDelayMs } from '../../../core/server/background/timers.ts';
import type { FileSink } from '../disk/disk.ts';
import { causeOf } from '../error-cause.ts';
import type { PersistenceParts } from '../parts.ts';
import { beginRdb } from '../rdb-encoder.ts';
import { BackgroundFile } from '../snapshot/background-file.ts';
import type { BackgroundJobs } from '../snapshot/jobs.ts';
import type { SnapshotEncoder } from '../snapshot/snapshot-job.ts';
import { encodeAsCommands } from './command-form.ts';
import type { AofFiles } from './files.ts';
import type { AofFolder } from './folder.ts';
import type { ManifestEntry } from './manifest.ts';
import type { AofRewriteStatus } from './rewrite-status.ts';

/** Each failed rewrite leaves one more increment, so automatic rewrites back off after this many failures. */
const FREE_FAILURES = 3;
const LONGEST_DELAY_MINUTES = 60;

/** Writes a new base in the background, and records the outcome. files.ts describes the steps of a rewrite. */
export class AofRewriter {
  private readonly parts: PersistenceParts;
  private readonly jobs: BackgroundJobs;
  private readonly files: AofFiles;
  private readonly status: AofRewriteStatus;
  private nextTryAt: number | undefined = undefined;

  constructor(parts: PersistenceParts, jobs: BackgroundJobs, files: AofFiles, status: AofRewriteStatus) {
    this.parts = parts;
    this.jobs = jobs;
    this.files = files;
    this.status = status;
  }

  /** No background job may be running. Returns the cause if the rewrite could not start. */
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
          this.status.lastSeconds = Math.floor((timers.monotonicNow() - startedAt) / 1000);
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
    this.status.startedCount++;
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

  /** Whether an automatic rewrite may start now, given the back-off after failures. */
  mayTry(): boolean {
    const { log, timers } = this.parts;
    if (this.status.consecutiveFailures < FREE_FAILURES) return true;
    if (this.nextTryAt === undefined) {
      const minutes = Math.min(2 ** (this.status.consecutiveFailures - FREE_FAILURES), LONGEST_DELAY_MINUTES);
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
    const { dataTypes, store } = engine;
    const payloads = new Payloads(dataTypes, store, settings);
    return encodeAsCommands(
      sink,
      sources,
      { dataTypes, payloads },
      settings['aof-timestamp-enabled'] ? engine.time.now : undefined,
    );
  }

  private finish(folder: AofFolder, base: ManifestEntry): void {
    try {
      this.files.install(folder, base);
    } catch (error) {
      if (folder.manifest.base !== base) this.parts.disk.discard(folder.pathOf(base));
      this.fail(error);
      return;
    }
    this.status.hasFailed = false;
    this.status.consecutiveFailures = 0;
    this.nextTryAt = undefined;
    this.parts.log('notice', 'The AOF rewrite is complete');
  }

  private fail(error: unknown): void {
    this.status.hasFailed = true;
    this.status.consecutiveFailures++;
    this.nextTryAt = undefined;
    this.parts.log('warning', `Could not rewrite the AOF: ${causeOf(error)}`);
    this.files.dropTempIncrement();
  }
}
