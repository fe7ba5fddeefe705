import { causeOf } from '../error-cause.ts';
import { AofFolder } from './folder.ts';
import { IncrementFile } from './increment-file.ts';
import { filesOf, type ManifestEntry } from './manifest.ts';
import { AofWriter, type AofWriterParts } from './writer.ts';

/**
 * The files of the AOF, in the multi-part layout of Redis 7:
 * - The base is a snapshot of the data at the last rewrite.
 * - The increments hold the commands since then, in order. Only the last one is written to.
 * - The manifest lists them. A file is part of the AOF only while the manifest on disk names it.
 *
 * A rewrite has three steps:
 * 1. `prepareRewrite` syncs the last increment, and adds a new one for the writes that follow.
 * 2. `AofRewriter` writes a snapshot of that moment as a new base, in the background.
 * 3. `install` saves a manifest that names only the new base and the new increment, and deletes the old files.
 *
 * The manifest is replaced atomically, and only after the files that it names exist. So a crash or an error at any step
 * leaves a complete AOF on disk, in which only the last increment can be cut short.
 *
 * When the AOF is switched on at run time, there is no base for an increment to follow. Writes then go to a temporary
 * increment, which step 3 renames.
 */
export class AofFiles {
  readonly writer: AofWriter;
  /** `starting` lasts until the first base is written. Until then, any files on disk are out of date. */
  state: 'off' | 'starting' | 'on' = 'off';
  /** The size from which `auto-aof-rewrite-percentage` measures growth. */
  baseBytes = 0;
  private readonly parts: Omit<AofWriterParts, 'onGap'>;
  /** The folder last used. While the state is `on`, a change of `dir` takes effect only with the next rewrite. */
  private folder: AofFolder | undefined = undefined;
  /** The total size of the files that are no longer written to. */
  private closedBytes = 0;
  /** The name of the last increment in which a failed sync may have left a gap. */
  private nameWithGap: string | undefined = undefined;

  constructor(parts: Omit<AofWriterParts, 'onGap'>) {
    this.parts = parts;
    this.writer = new AofWriter({ ...parts, onGap: () => this.noteGap() });
  }

  /** The folder that is being written to. Undefined unless the state is `on`. */
  get liveFolder(): AofFolder | undefined {
    return this.state === 'on' ? this.folder : undefined;
  }

  /** Whether the AOF is on, and no failed sync may have left a gap in it. */
  get isIntact(): boolean {
    return this.state === 'on' && !this.folder?.manifest.increments.some(({ name }) => name === this.nameWithGap);
  }

  get currentBytes(): number {
    return this.closedBytes + (this.writer.file?.size ?? 0);
  }

  get growthPercent(): number {
    return Math.floor((this.currentBytes * 100) / Math.max(this.baseBytes, 1)) - 100;
  }

  /** Starts appending to the folder's files, which must match the current data. */
  open(folder: AofFolder): void {
    const { base, increments } = folder.manifest;
    const last = increments.at(-1);
    this.parts.disk.discard(folder.tempIncrementPath);
    if (last === undefined) this.openNextIncrement(folder);
    else this.writer.switchTo(new IncrementFile(this.parts.disk.fileSystem, folder.pathOf(last), 'continue'));
    this.folder = folder;
    this.state = 'on';
    this.measure(folder);
    this.baseBytes = folder.sizeOf(base === undefined ? [] : [base]);
    this.removeHistory();
  }

  close(): void {
    this.dropTempIncrement();
    const failure = this.writer.syncNow();
    if (failure !== undefined) this.parts.log('warning', `The AOF file is closed without its last writes: ${failure}`);
    this.writer.switchTo(undefined);
    this.state = 'off';
  }

  /** Switches writes to a new increment, and returns the folder in which to write the new base. */
  prepareRewrite(): AofFolder {
    const folder = this.liveFolder ?? new AofFolder(this.parts);
    this.folder = folder;
    folder.create();
    if (this.state === 'starting') {
      this.writer.switchTo(new IncrementFile(this.parts.disk.fileSystem, folder.tempIncrementPath, 'empty'));
    } else if (this.state === 'on') {
      // Sync the old increment first, because a crash may cut short only the last file.
      this.requireSync();
      this.openNextIncrement(folder);
      this.measure(folder);
    }
    if (folder.dir === this.parts.settings.dir) return folder;
    const moved = new AofFolder(this.parts);
    moved.create();
    return moved;
  }

  /** Replaces the old base and the old increments with the base that a rewrite has written. */
  install(folder: AofFolder, base: ManifestEntry): void {
    if (this.state === 'starting') {
      if (this.writer.file === undefined) throw new Error('the first rewrite has no temporary increment');
      const increment = folder.nextIncrement;
      this.requireSync();
      this.parts.disk.renameDurably(folder.tempIncrementPath, folder.pathOf(increment));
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
    this.parts.onSynced();
  }

  /** Call it when a rewrite has failed or was cancelled. */
  dropTempIncrement(): void {
    const { folder, writer } = this;
    if (this.state !== 'starting' || folder === undefined || writer.file === undefined) return;
    writer.switchTo(undefined);
    this.parts.log('notice', `Removing the temp incr aof file ${folder.tempIncrementPath}`);
    this.parts.disk.discard(folder.tempIncrementPath);
  }

  removeHistory(): void {
    const { settings, log } = this.parts;
    try {
      if (!settings['aof-disable-auto-gc']) this.folder?.removeHistory();
    } catch (error) {
      log('warning', `Can't drop the removed files from the AOF manifest: ${causeOf(error)}`);
    }
  }

  private noteGap(): void {
    const { folder } = this;
    this.nameWithGap = (this.state === 'on' ? folder?.manifest.increments.at(-1) : folder?.nextIncrement)?.name;
  }

  private openNextIncrement(folder: AofFolder): void {
    const increment = folder.nextIncrement;
    const file = new IncrementFile(this.parts.disk.fileSystem, folder.pathOf(increment), 'empty');
    try {
      folder.addIncrement(increment);
    } catch (error) {
      file.close();
      this.parts.disk.discard(folder.pathOf(increment));
      throw error;
    }
    this.writer.switchTo(file);
  }

  /**
   * Ends a rewrite into a new `dir`. Writes went to the old folder meanwhile, to keep it complete, so copy them over.
   */
  private move(from: AofFolder, to: AofFolder, base: ManifestEntry): void {
    const [last] = from.manifest.increments.slice(-1);
    this.requireSync();
    if (last.name === this.nameWithGap) throw new Error('a sync of the last increment has failed');
    const increment = to.copyIn(from.pathOf(last));
    const file = new IncrementFile(this.parts.disk.fileSystem, to.pathOf(increment), 'continue');
    try {
      to.replaceWith(base, increment);
    } catch (error) {
      file.close();
      throw error;
    }
    this.writer.switchTo(file);
    this.folder = to;
    this.nameWithGap = undefined;
  }

  private requireSync(): void {
    const failure = this.writer.syncNow();
    if (failure !== undefined) throw new Error(failure);
  }

  private measure(folder: AofFolder): void {
    const parts = filesOf(folder.manifest);
    this.closedBytes = folder.sizeOf(this.state === 'on' ? parts.slice(0, -1) : parts);
  }
}
