import { existsSync } from 'node:fs';
import type { ReportFields } from '../../engine/report.ts';
import { textToBinary } from '../../resp/bytes.ts';
import { ReplyError } from '../../resp/reply.ts';
import { discardFile, renameDurably } from '../files.ts';
import type { LoadSteps } from '../loading.ts';
import type { PersistenceParts } from '../parts.ts';
import type { AppendOnlyHooks, Persistence } from '../persistence.ts';
import { causeOf, rdbPath } from '../rdb-file.ts';
import { AofFolder } from './folder.ts';
import { IncrementFile } from './increment-file.ts';
import { Journal } from './journal.ts';
import { AofLoader } from './loader.ts';
import { type Part, partsOf } from './manifest.ts';
import { Rewriter } from './rewriter.ts';

/** One server's append-only file: whether it is on, and which file takes the writes. */
export class AppendOnly implements AppendOnlyHooks {
  readonly journal: Journal;
  readonly rewriter: Rewriter;
  /** Hears when `hasSynced` may answer differently. */
  onSynced: () => void = () => undefined;
  private readonly persistence: Persistence;
  private readonly parts: PersistenceParts;
  /** `starting` lasts until the first base is written. Until then the files on disk are those of an earlier time. */
  private state: 'off' | 'starting' | 'on' = 'off';
  private isSuspended = false;
  /** The one last used. While the state is `on`, a change of `dir` reaches it only by a rewrite. */
  private folder: AofFolder | undefined = undefined;
  /** Of the files that take no more writes. */
  private closedBytes = 0;
  /** The size from which growth is measured. */
  private baseBytes = 0;
  /** The name of the last increment in which a failed sync may have left a gap. */
  private doubtedName: string | undefined = undefined;

  constructor(persistence: Persistence) {
    const { parts, jobs, faults } = persistence;
    this.persistence = persistence;
    this.parts = parts;
    this.journal = new Journal({
      ...parts,
      isDiskBusy: () => jobs.running !== undefined,
      onSynced: () => this.onSynced(),
      onFailure: (cause) => faults.set('aof', cause === undefined ? undefined : () => cannotWrite(cause)),
      onGap: () => this.doubtIncrement(),
    });
    this.rewriter = new Rewriter(parts, jobs, {
      prepare: () => this.prepareRewrite(),
      install: (folder, base) => this.install(folder, base),
      onFailure: () => this.dropProvisional(),
    });
  }

  get bufferedBytes(): number {
    return this.journal.file?.unwrittenBytes ?? 0;
  }

  get fields(): ReportFields {
    const { journal, state, rewriter } = this;
    const always = {
      aof_enabled: Number(state !== 'off'),
      ...rewriter.fields,
      aof_last_write_status: journal.failure === undefined ? 'ok' : 'err',
      aof_last_cow_size: 0,
    };
    if (state === 'off') return always;
    return {
      ...always,
      aof_current_size: this.currentBytes,
      aof_base_size: this.baseBytes,
      aof_pending_rewrite: rewriter.fields.aof_rewrite_scheduled,
      aof_buffer_length: this.bufferedBytes,
      aof_pending_bio_fsync: Number(journal.file?.isSyncing ?? false),
      aof_delayed_fsync: journal.delayedSyncs,
    };
  }

  /** Whether the unit of this number is on disk, with all before it. */
  hasSynced(unit: number): boolean {
    return this.isSound && this.journal.hasSynced(unit);
  }

  /** Leaves the files as they are, while the data is replaced by some that they do not lead to. */
  suspend(): void {
    this.isSuspended = true;
    this.stop();
  }

  /** Begins anew from the present data, if it was suspended. */
  resume(): void {
    if (!this.isSuspended) return;
    this.isSuspended = false;
    this.followSetting();
  }

  load(): LoadSteps | undefined {
    const { settings, log } = this.parts;
    if (!settings.appendonly) return undefined;
    this.folder = this.findFolder();
    if (partsOf(this.folder.manifest).length === 0 && existsSync(rdbPath(settings))) {
      const advice = 'To keep its data, start with appendonly no and then use CONFIG SET appendonly yes.';
      log('warning', `There is no AOF, and ${rdbPath(settings)} is not loaded while appendonly is on. ${advice}`);
    }
    return new AofLoader(this.parts, this.folder).steps();
  }

  afterLoad(): void {
    const { folder } = this;
    if (folder === undefined || !this.parts.settings.appendonly) return;
    try {
      folder.create();
      discardFile(folder.provisionalPath);
      if (partsOf(folder.manifest).length === 0) this.rewriter.writeEmptyBase(folder);
      const last = folder.manifest.increments.at(-1);
      if (last === undefined) this.openNextIncrement(folder);
      else this.journal.switchTo(new IncrementFile(folder.pathOf(last), 'continue'));
    } catch (error) {
      throw new Error(`Can't open the append only file in ${folder.path}: ${causeOf(error)}`);
    }
    this.state = 'on';
    this.measure(folder);
    this.baseBytes = folder.sizeOf(folder.manifest.base === undefined ? [] : [folder.manifest.base]);
    this.removeHistory();
  }

  beforeShutdown(isForced: boolean): boolean {
    const { log } = this.parts;
    const outcome = isForced ? '. Exit anyway.' : ", can't exit.";
    if (this.state === 'starting' && this.persistence.jobs.isRunning('aof')) {
      log('warning', `Writing initial AOF${outcome}`);
      return isForced;
    }
    if (this.state !== 'on') return true;
    log('notice', 'Calling fsync() on the AOF file.');
    if (this.journal.syncNow() === undefined && this.isSound) return true;
    log('warning', `The AOF file lacks some writes${outcome}`);
    return isForced;
  }

  stop(): void {
    this.rewriter.cancel();
    this.dropProvisional();
    const failure = this.journal.syncNow();
    if (failure !== undefined) this.parts.log('warning', `The AOF file is closed without its last writes: ${failure}`);
    this.journal.switchTo(undefined);
    this.state = 'off';
  }

  /** Follows `appendonly`. Throws if it cannot be switched on. A change during a load is left to the heartbeat. */
  followSetting(): void {
    const { settings, engine } = this.parts;
    const { jobs, loading } = this.persistence;
    if (loading.isActive || this.isSuspended || settings.appendonly === (this.state !== 'off')) return;
    if (!settings.appendonly) {
      this.stop();
      this.onSynced();
      return;
    }
    jobs.cancel('aof');
    this.state = 'starting';
    // The rest of a transaction would be in neither the base nor the increment whole.
    if (jobs.running !== undefined || engine.caller.current?.mayBlock !== true) this.rewriter.schedule();
    else if (this.rewriter.start() !== undefined) throw new Error('Unable to turn on AOF. Check server logs.');
  }

  tick(): undefined {
    const { jobs, loading } = this.persistence;
    this.followSetting();
    this.journal.tick();
    if (loading.isActive || jobs.running !== undefined || jobs.isScheduled('aof')) return;
    if (this.state === 'starting' && this.rewriter.mayTry()) {
      this.rewriter.schedule();
    } else if (this.state === 'on' && this.needsRewrite() && this.rewriter.mayTry()) {
      const reason = this.isSound ? `on ${this.growthPercent}% growth` : 'after a failed sync';
      this.parts.log('notice', `Starting automatic rewriting of AOF ${reason}`);
      this.rewriter.start();
    }
  }

  /** Replaces the data by what the files hold, within a command. Returns false if they are damaged. */
  reload(): boolean {
    const { engine, scripting, log } = this.parts;
    const { saver, loading } = this.persistence;
    engine.effects.commit();
    if (this.journal.syncNow() !== undefined) throw cannotWrite(this.journal.failure ?? '');
    try {
      const folder = this.state === 'on' && this.folder !== undefined ? this.folder : this.findFolder();
      for (const db of engine.databases.inUse) db.flush();
      scripting.libraries.flush();
      loading.runNow(new AofLoader(this.parts, folder).steps());
    } catch (error) {
      log('warning', causeOf(error));
      return false;
    }
    this.journal.file?.measureAgain();
    saver.forgetChanges();
    return true;
  }

  removeHistory(): void {
    const { settings, log } = this.parts;
    try {
      if (!settings['aof-disable-auto-gc']) this.folder?.removeHistory();
    } catch (error) {
      log('warning', `Can't drop the removed files from the AOF manifest: ${causeOf(error)}`);
    }
  }

  /** Whether the files hold all that was synced to them. */
  private get isSound(): boolean {
    return this.state === 'on' && !this.folder?.manifest.increments.some(({ name }) => name === this.doubtedName);
  }

  private get currentBytes(): number {
    return this.closedBytes + (this.journal.file?.size ?? 0);
  }

  private get growthPercent(): number {
    return Math.floor((this.currentBytes * 100) / Math.max(this.baseBytes, 1)) - 100;
  }

  private needsRewrite(): boolean {
    const { 'auto-aof-rewrite-percentage': percent, 'auto-aof-rewrite-min-size': leastBytes } = this.parts.settings;
    const hasOutgrownBase = percent > 0 && this.currentBytes > leastBytes && this.growthPercent >= percent;
    return (hasOutgrownBase || !this.isSound) && this.journal.failure === undefined;
  }

  private doubtIncrement(): void {
    const { folder } = this;
    this.doubtedName = (this.state === 'on' ? folder?.manifest.increments.at(-1) : folder?.nextIncrement)?.name;
  }

  private findFolder(): AofFolder {
    const folder = new AofFolder(this.parts.settings);
    if (folder.adoptSingleFile()) this.parts.log('notice', `Moved the single append only file into ${folder.path}`);
    return folder;
  }

  private prepareRewrite(): AofFolder {
    const folder = this.state === 'on' && this.folder !== undefined ? this.folder : new AofFolder(this.parts.settings);
    this.folder = folder;
    folder.create();
    if (this.state === 'starting') {
      this.journal.switchTo(new IncrementFile(folder.provisionalPath, 'empty'));
    } else if (this.state === 'on') {
      // Only the last file may be cut short by a crash.
      this.requireSync();
      this.openNextIncrement(folder);
      this.measure(folder);
    }
    if (folder.dir === this.parts.settings.dir) return folder;
    const moved = new AofFolder(this.parts.settings);
    moved.create();
    return moved;
  }

  private openNextIncrement(folder: AofFolder): void {
    const increment = folder.nextIncrement;
    const file = new IncrementFile(folder.pathOf(increment), 'empty');
    try {
      folder.addIncrement(increment);
    } catch (error) {
      file.close();
      discardFile(folder.pathOf(increment));
      throw error;
    }
    this.journal.switchTo(file);
  }

  private install(folder: AofFolder, base: Part): void {
    if (this.state === 'starting') {
      const increment = folder.nextIncrement;
      this.requireSync();
      renameDurably(folder.provisionalPath, folder.pathOf(increment));
      folder.replaceWith(base, increment);
      this.state = 'on';
    } else if (this.folder !== undefined && this.folder !== folder) {
      this.move(this.folder, folder, base);
    } else {
      folder.replaceWith(base, this.state === 'on' ? folder.manifest.increments.at(-1) : undefined);
    }
    this.removeHistory();
    this.measure(folder);
    this.baseBytes = this.currentBytes;
    this.onSynced();
  }

  /** The old folder has taken the writes during the rewrite, so that it is whole until the new one is. */
  private move(from: AofFolder, to: AofFolder, base: Part): void {
    const [last] = from.manifest.increments.slice(-1);
    this.requireSync();
    if (last.name === this.doubtedName) throw new Error('a sync of the last increment has failed');
    const increment = to.copyIn(from.pathOf(last));
    const file = new IncrementFile(to.pathOf(increment), 'continue');
    try {
      to.replaceWith(base, increment);
    } catch (error) {
      file.close();
      throw error;
    }
    this.journal.switchTo(file);
    this.folder = to;
    this.doubtedName = undefined;
  }

  private dropProvisional(): void {
    const { folder, journal } = this;
    if (this.state !== 'starting' || folder === undefined || journal.file === undefined) return;
    journal.switchTo(undefined);
    this.parts.log('notice', `Removing the temp incr aof file ${folder.provisionalPath}`);
    discardFile(folder.provisionalPath);
  }

  private requireSync(): void {
    const failure = this.journal.syncNow();
    if (failure !== undefined) throw new Error(failure);
  }

  private measure(folder: AofFolder): void {
    const parts = partsOf(folder.manifest);
    this.closedBytes = folder.sizeOf(this.state === 'on' ? parts.slice(0, -1) : parts);
  }
}

function cannotWrite(cause: string): ReplyError {
  return new ReplyError(`MISCONF Errors writing to the AOF file: ${textToBinary(cause)}`);
}
