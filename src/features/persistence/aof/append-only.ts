import { textToBinary } from '../../../core/bytes/bytes.ts';
import { Hook } from '../../../core/events/hook.ts';
import { exists } from '../../../core/files/whole-files.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { ReportFields } from '../../../core/server/info/report.ts';
import type { Loading, LoadSteps } from '../../../core/server/loading.ts';
import type { DiskFaults } from '../disk/disk-faults.ts';
import { causeOf } from '../error-cause.ts';
import type { PersistenceParts } from '../parts.ts';
import { rdbPath } from '../rdb-path.ts';
import type { RdbSaver } from '../saver.ts';
import type { BackgroundJobs } from '../snapshot/jobs.ts';
import type { AofFiles } from './files.ts';
import type { AofFolder } from './folder.ts';
import * as onDemand from './on-demand.ts'; // Loaded on first use.
import { AofRewriteStatus } from './rewrite-status.ts';
import type { AofRewriter } from './rewriter.ts';
import type { AofWriter } from './writer.ts';

interface AofComponents {
  readonly files: AofFiles;
  readonly rewriter: AofRewriter;
}

export interface AppendOnlyParts {
  readonly parts: PersistenceParts;
  readonly jobs: BackgroundJobs;
  readonly faults: DiskFaults;
  readonly saver: RdbSaver;
  readonly loading: Loading;
}

/** Decides when a server's AOF is loaded, switched on or off, and rewritten. files.ts describes the files. */
export class AppendOnly {
  /** Emits when the answer of `hasSynced` may have changed. */
  readonly synced: Hook = new Hook();
  private readonly persistence: AppendOnlyParts;
  private readonly parts: PersistenceParts;
  private readonly rewriteStatus = new AofRewriteStatus();
  /** Undefined until the AOF is first used, so that other servers do not load its code. */
  private created: AofComponents | undefined = undefined;
  private isSuspended = false;
  /** The folder from which the data was loaded at start. */
  private loadedFolder: AofFolder | undefined = undefined;

  constructor(persistence: AppendOnlyParts) {
    this.persistence = persistence;
    this.parts = persistence.parts;
    this.parts.engine.statistics.wasReset.add(() => this.rewriteStatus.resetCounters());
  }

  get writer(): AofWriter {
    return this.files.writer;
  }

  get rewriter(): AofRewriter {
    return this.components.rewriter;
  }

  get bufferedBytes(): number {
    return this.created?.files.writer.file?.unwrittenBytes ?? 0;
  }

  get fields(): ReportFields {
    const { jobs } = this.persistence;
    const always = {
      aof_enabled: Number(this.state !== 'off'),
      ...this.rewriteStatus.fields(jobs),
      aof_last_write_status: this.created?.files.writer.failure === undefined ? 'ok' : 'err',
      aof_last_cow_size: jobs.lastCopiedBytes.aof,
    };
    if (this.state === 'off') return always;
    const { writer, currentBytes, baseBytes } = this.files;
    return {
      ...always,
      aof_current_size: currentBytes,
      aof_base_size: baseBytes,
      aof_pending_rewrite: Number(jobs.isScheduled('aof')),
      aof_buffer_length: this.bufferedBytes,
      aof_pending_bio_fsync: Number(writer.file?.isSyncing ?? false),
      aof_delayed_fsync: writer.delayedSyncs,
    };
  }

  /** Whether the writes of this unit of work, and of all earlier ones, are synced to disk. */
  hasSynced(unit: number): boolean {
    return this.state === 'on' && this.files.isIntact && this.writer.hasSynced(unit);
  }

  /** Stops writing and leaves the files untouched. Call it when the data stops matching them, as in a full sync. */
  suspend(): void {
    this.isSuspended = true;
    this.stop();
  }

  /** Ends a suspension, and starts a new AOF from the current data. */
  resume(): void {
    if (!this.isSuspended) return;
    this.isSuspended = false;
    this.applySetting();
  }

  /** The steps that load the AOF, or undefined if the RDB file should be loaded instead. An error aborts the start. */
  load(): LoadSteps | undefined {
    const { settings, log } = this.parts;
    if (!settings.appendonly) return undefined;
    const folder = this.findFolder();
    this.loadedFolder = folder;
    if (onDemand.filesOf(folder.manifest).length === 0 && exists(this.parts.disk.fileSystem, rdbPath(this.parts))) {
      const advice = 'To keep its data, start with appendonly no and then use CONFIG SET appendonly yes.';
      log('warning', `There is no AOF, and ${rdbPath(this.parts)} is not loaded while appendonly is on. ${advice}`);
    }
    return new onDemand.AofLoader(this.parts, folder).steps();
  }

  /** Opens the AOF for writing. Call it after the load and before serving clients. An error aborts the start. */
  afterLoad(): void {
    const folder = this.loadedFolder;
    if (folder === undefined || !this.parts.settings.appendonly) return;
    try {
      folder.create();
      if (onDemand.filesOf(folder.manifest).length === 0) this.rewriter.writeEmptyBase(folder);
      this.files.open(folder);
    } catch (error) {
      throw new Error(`Could not open the AOF in ${folder.path}: ${causeOf(error)}`);
    }
  }

  /** Returns whether the server may stop. The RDB file is saved after this, and may still prevent the shutdown. */
  beforeShutdown(isForced: boolean): boolean {
    const { log } = this.parts;
    const outcome = isForced ? ', but the shutdown is forced.' : ", can't exit.";
    if (this.state === 'starting' && this.persistence.jobs.isRunning('aof')) {
      log('warning', `Writing initial AOF${outcome}`);
      return isForced;
    }
    if (this.state !== 'on') return true;
    log('notice', 'Syncing the AOF to disk');
    if (this.writer.syncNow() === undefined && this.files.isIntact) return true;
    log('warning', `The AOF file lacks some writes${outcome}`);
    return isForced;
  }

  stop(): void {
    this.created?.rewriter.cancel();
    this.created?.files.close();
  }

  /** Undoes DEBUG AOF-FLUSH-SLEEP. */
  reset(): void {
    if (this.created !== undefined) this.writer.flushDelayMs = 0;
  }

  /** Deletes the files that rewrites have replaced, unless `aof-disable-auto-gc` is on. */
  removeHistory(): void {
    this.created?.files.removeHistory();
  }

  /** Applies `appendonly`. Throws if the AOF cannot be switched on. The cron applies a change made during a load. */
  applySetting(): void {
    const { settings, engine } = this.parts;
    const { jobs, loading } = this.persistence;
    if (loading.isActive || this.isSuspended || settings.appendonly === (this.state !== 'off')) return;
    if (!settings.appendonly) {
      this.stop();
      this.synced.emit();
      return;
    }
    jobs.cancel('aof');
    this.files.state = 'starting';
    // Don't start inside a transaction, which would be split between the base and the increment.
    if (jobs.running !== undefined || engine.caller.current?.mayBlock !== true) this.rewriter.schedule();
    else if (this.rewriter.start() !== undefined) throw new Error('Unable to turn on AOF. Check server logs.');
  }

  tick(): undefined {
    const { jobs, loading } = this.persistence;
    this.applySetting();
    this.created?.files.writer.tick();
    if (loading.isActive || jobs.running !== undefined || jobs.isScheduled('aof')) return;
    if (this.state === 'starting' && this.rewriter.mayTry()) {
      this.rewriter.schedule();
    } else if (this.state === 'on' && this.needsRewrite() && this.rewriter.mayTry()) {
      const reason = this.files.isIntact ? `on ${this.files.growthPercent}% growth` : 'after a failed sync';
      this.parts.log('notice', `The AOF is due for a rewrite ${reason}`);
      this.rewriter.start();
    }
  }

  /** DEBUG LOADAOF: replaces the data with that of the files, synchronously. Returns false if they are damaged. */
  reload(): boolean {
    const { engine, libraries, log } = this.parts;
    const { saver, loading } = this.persistence;
    engine.effects.commit();
    if (this.writer.syncNow() !== undefined) throw cannotWrite(this.writer.failure ?? '');
    try {
      const folder = this.files.liveFolder ?? this.findFolder();
      for (const db of engine.databases.inUse) db.flush();
      libraries.flush();
      loading.runNow(new onDemand.AofLoader(this.parts, folder).steps());
    } catch (error) {
      log('warning', causeOf(error));
      return false;
    }
    this.writer.file?.measureAgain();
    saver.forgetChanges();
    return true;
  }

  private get state(): AofFiles['state'] {
    return this.created?.files.state ?? 'off';
  }

  private get files(): AofFiles {
    return this.components.files;
  }

  private get components(): AofComponents {
    this.created ??= this.createComponents();
    return this.created;
  }

  private createComponents(): AofComponents {
    const { parts, jobs, faults } = this.persistence;
    const files = new onDemand.AofFiles({
      ...parts,
      isDiskBusy: () => jobs.running !== undefined,
      onSynced: () => this.synced.emit(),
      onFailure: (cause) => faults.set('aof', cause === undefined ? undefined : () => cannotWrite(cause)),
    });
    return { files, rewriter: new onDemand.AofRewriter(parts, jobs, files, this.rewriteStatus) };
  }

  private needsRewrite(): boolean {
    const { 'auto-aof-rewrite-percentage': percent, 'auto-aof-rewrite-min-size': leastBytes } = this.parts.settings;
    const { currentBytes, growthPercent, isIntact } = this.files;
    const hasOutgrownBase = percent > 0 && currentBytes > leastBytes && growthPercent >= percent;
    return (hasOutgrownBase || !isIntact) && this.writer.failure === undefined;
  }

  private findFolder(): AofFolder {
    const folder = new onDemand.AofFolder(this.parts);
    if (folder.adoptSingleFile()) this.parts.log('notice', `Moved the single append only file into ${folder.path}`);
    return folder;
  }
}

function cannotWrite(cause: string): ReplyError {
  return new ReplyError(`MISCONF Errors writing to the AOF file: ${textToBinary(cause)}`);
}
