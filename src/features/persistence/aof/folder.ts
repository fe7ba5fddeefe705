import { Buffer } from '../../../core/bytes/buffer.ts';
import type { Paths } from '../../../core/files/paths.ts';
import { closing, exists, readFile } from '../../../core/files/whole-files.ts';
import { drain, fileSource } from '../../../core/rdb/source.ts';
import { decodeTextFile } from '../../../core/text/decode-file.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import type { Disk } from '../disk/disk.ts';
import type { PersistenceParts } from '../parts.ts';
import {
  type AofManifest,
  EMPTY_MANIFEST,
  filesOf,
  formatManifest,
  type ManifestEntry,
  parseManifest,
} from './manifest.ts';

const LARGEST_MANIFEST_MIB = 16;

/** The AOF's folder and its manifest. A file is part of the AOF only while the manifest on disk names it. */
export class AofFolder {
  manifest: AofManifest;
  /** The value of `dir` when the folder was opened. */
  readonly dir: string;
  readonly path: string;
  private readonly disk: Disk;
  private readonly paths: Paths;
  private readonly stem: string;

  /** Reads the manifest if there is one. */
  constructor({ settings, disk }: Pick<PersistenceParts, 'settings' | 'disk'>) {
    const { dir, appenddirname, appendfilename } = settings;
    this.disk = disk;
    this.paths = disk.fileSystem.paths;
    this.dir = dir;
    this.path = this.paths.resolve(dir, appenddirname);
    this.stem = appendfilename;
    disk.recover(this.manifestPath);
    this.manifest = readManifest(this.disk, this.manifestPath);
  }

  /** The file that takes the writes during the first rewrite, while there is no base for them to follow. */
  get tempIncrementPath(): string {
    return this.paths.join(this.path, `temp-${this.stem}.incr`);
  }

  /** The file that keeps the bytes which the last load cut off a truncated AOF. */
  get cutTailPath(): string {
    return this.paths.join(this.path, `${this.stem}.cut`);
  }

  get nextIncrement(): ManifestEntry {
    const last = this.manifest.increments.at(-1);
    return this.unusedEntry(last, 'incr.aof');
  }

  private get manifestPath(): string {
    return this.paths.join(this.path, `${this.stem}.manifest`);
  }

  nextBase(isRdb: boolean): ManifestEntry {
    return this.unusedEntry(this.manifest.base, isRdb ? 'base.rdb' : 'base.aof');
  }

  pathOf({ name }: ManifestEntry): string {
    return this.paths.join(this.path, name);
  }

  sizeOf(parts: readonly ManifestEntry[]): number {
    return parts.reduce((sum, entry) => sum + (this.disk.fileSystem.status(this.pathOf(entry))?.size ?? 0), 0);
  }

  create(): void {
    if (this.disk.fileSystem.createFolder(this.path)) this.disk.syncFolder(this.paths.dirname(this.path));
  }

  /**
   * Makes the single AOF file of Redis 6 or earlier the base. If a crash interrupts this, the next start finishes it.
   */
  adoptSingleFile(): boolean {
    const { fileSystem } = this.disk;
    const single = this.paths.join(this.paths.dirname(this.path), this.stem);
    const base: ManifestEntry = { name: this.stem, sequence: 1 };
    const parts = filesOf(this.manifest);
    const isHalfDone = parts.length === 1 && parts[0].name === base.name && !exists(fileSystem, this.pathOf(base));
    if ((parts.length > 0 && !isHalfDone) || fileSystem.status(single)?.kind !== 'file') return false;
    this.create();
    this.save({ ...EMPTY_MANIFEST, base });
    this.disk.renameDurably(single, this.pathOf(base));
    this.disk.syncFolder(this.paths.dirname(single));
    return true;
  }

  addIncrement(increment: ManifestEntry): void {
    this.save({ ...this.manifest, increments: [...this.manifest.increments, increment] });
  }

  /** Copies a file from another folder under the next increment's name. The caller must add it to the manifest. */
  copyIn(path: string): ManifestEntry {
    const increment = this.nextIncrement;
    closing(this.disk.fileSystem.open(path, 'read'), (file) =>
      this.disk.writeDurably(this.pathOf(increment), (sink) => drain(fileSource(file), sink)),
    );
    return increment;
  }

  /** Saves a manifest with only this base and this increment. All other files become history files. */
  replaceWith(base: ManifestEntry, increment: ManifestEntry | undefined): void {
    const replaced = filesOf(this.manifest).filter(({ name }) => name !== increment?.name);
    const history = [...replaced.reverse(), ...this.manifest.history];
    this.save({ base, increments: increment === undefined ? [] : [increment], history });
  }

  removeHistory(): void {
    const { history } = this.manifest;
    if (history.length === 0) return;
    // Sync first, so that a crash cannot bring back a manifest that needs these files.
    this.disk.syncFolder(this.path);
    for (const entry of history) this.disk.discard(this.pathOf(entry));
    this.save({ ...this.manifest, history: [] });
  }

  private unusedEntry(last: ManifestEntry | undefined, suffix: string): ManifestEntry {
    const used = new Set([...filesOf(this.manifest), ...this.manifest.history].map(({ name }) => name));
    for (let sequence = (last?.sequence ?? 0) + 1; ; sequence++) {
      const name = `${this.stem}.${sequence}.${suffix}`;
      if (!used.has(name)) return { name, sequence };
    }
  }

  private save(manifest: AofManifest): void {
    try {
      this.disk.writeDurably(this.manifestPath, (sink) => sink(Buffer.from(formatManifest(manifest), 'latin1')));
    } catch (error) {
      // If only the sync of the folder failed, the new manifest is in place, so carry on.
      if (formatManifest(readManifest(this.disk, this.manifestPath)) !== formatManifest(manifest)) throw error;
    }
    this.manifest = manifest;
  }
}

function readManifest({ fileSystem }: Disk, path: string): AofManifest {
  if (!exists(fileSystem, path)) return EMPTY_MANIFEST;
  try {
    if ((fileSystem.status(path)?.size ?? 0) > LARGEST_MANIFEST_MIB * 2 ** 20) {
      throw new Error(`it is larger than ${LARGEST_MANIFEST_MIB} MiB`);
    }
    return parseManifest(decodeTextFile(readFile(fileSystem, path, LARGEST_MANIFEST_MIB)).toString('latin1'));
  } catch (error) {
    throw new Error(`Can't read the AOF manifest ${path}: ${systemErrorText(error)}`);
  }
}
