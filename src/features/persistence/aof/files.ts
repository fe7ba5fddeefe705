import { causeOf } from '../error-cause.ts';
import { AofFolder } from './folder.ts';
import { IncrementFile } from './increment-file.ts';
import { filesOf, type ManifestEntry } from './manifest.ts';
import { AofWriter, type AofWriterParts } from './writer.ts';

/** The files that make up the AOF, and which of them takes the writes. Every step leaves a whole AOF on disk. */
export class AofFiles {
  readonly writer: AofWriter;
  /** `starting` lasts until the first base is written. Until then the files on disk are those of an earlier time. */
  state: 'off' | 'starting' | 'on' = 'off';
  /** The size from which growth is measured. */
  baseBytes = 0;
  private readonly parts: Omit<AofWriterParts, 'onGap'>;
  /** The one last used. While the state is `on`, a change of `dir` reaches it only by a rewrite. */
  private folder: AofFolder | undefined = undefined;
  /** Of the files that take no more writes. */
  private closedBytes = 0;
  /** The name of the last increment in which a failed sync may have left a gap. */
  private nameWithGap: string | undefined = undefined;

  constructor(parts: Omit<AofWriterParts, 'onGap'>) {
    this.parts = parts;
    this.writer = new AofWriter({ ...parts, onGap: () => this.noteGap() });
  }

  /** The folder whose last increment takes the writes. */
  get liveFolder(): AofFolder | undefined {
    return this.state === 'on' ? this.folder : undefined;
  }

  /** Whether the files hold all that was synced to them. */
  get isIntact(): boolean {
    return this.state === 'on' && !this.folder?.manifest.increments.some(({ name }) => name === this.nameWithGap);
  }

  get currentBytes(): number {
    return this.closedBytes + (this.writer.file?.size ?? 0);
  }

  get growthPercent(): number {
    return Math.floor((this.currentBytes * 100) / Math.max(this.baseBytes, 1)) - 100;
  }

  /** Goes on from files that lead to the present data. */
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

  /** Sends the writes after a rewrite's snapshot to a file of their own, and returns the folder for the base. */
  prepareRewrite(): AofFolder {
    const folder = this.liveFolder ?? new AofFolder(this.parts);
    this.folder = folder;
    folder.create();
    if (this.state === 'starting') {
      this.writer.switchTo(new IncrementFile(this.parts.disk.fileSystem, folder.tempIncrementPath, 'empty'));
    } else if (this.state === 'on') {
      // Only the last file may be cut short by a crash.
      this.requireSync();
      this.openNextIncrement(folder);
      this.measure(folder);
    }
    if (folder.dir === this.parts.settings.dir) return folder;
    const moved = new AofFolder(this.parts);
    moved.create();
    return moved;
  }

  /** Puts a rewrite's base in the place of the files that it sums up. */
  install(folder: AofFolder, base: ManifestEntry): void {
    if (this.state === 'starting') {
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

  /** For when a rewrite will not end. */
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

  /** The old folder has taken the writes during the rewrite, so that it is whole until the new one is. */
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
