import { closeSync, existsSync, mkdirSync, openSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Settings } from '../../config/settings.ts';
import { systemErrorText } from '../../config/system-error.ts';
import { decodeTextFile } from '../../text/decode-file.ts';
import { discardFile, renameDurably, syncFolder, writeDurably } from '../files.ts';
import { drain, fileSource } from '../rdb/source.ts';
import { EMPTY_MANIFEST, formatManifest, type Manifest, type Part, parseManifest, partsOf } from './manifest.ts';

const LARGEST_MANIFEST_BYTES = 16 * 1024 * 1024;

/** The AOF's folder and its manifest. A file counts only from the moment that the manifest on disk names it. */
export class AofFolder {
  manifest: Manifest;
  /** The setting by which it was found. */
  readonly dir: string;
  readonly path: string;
  private readonly stem: string;

  /** Reads the manifest if there is one, and changes nothing. */
  constructor({ dir, appenddirname, appendfilename }: Readonly<Settings>) {
    this.dir = dir;
    this.path = resolve(dir, appenddirname);
    this.stem = appendfilename;
    this.manifest = readManifest(this.manifestPath);
  }

  /** Takes the writes made during the first rewrite, until they have a base to follow. */
  get provisionalPath(): string {
    return join(this.path, `temp-${this.stem}.incr`);
  }

  /** Keeps the last tail that was cut off. */
  get cutTailPath(): string {
    return join(this.path, `${this.stem}.cut`);
  }

  get nextIncrement(): Part {
    const last = this.manifest.increments.at(-1);
    return this.unusedPart(last, 'incr.aof');
  }

  private get manifestPath(): string {
    return join(this.path, `${this.stem}.manifest`);
  }

  nextBase(isRdb: boolean): Part {
    return this.unusedPart(this.manifest.base, isRdb ? 'base.rdb' : 'base.aof');
  }

  pathOf({ name }: Part): string {
    return join(this.path, name);
  }

  sizeOf(parts: readonly Part[]): number {
    return parts.reduce((sum, part) => sum + (statSync(this.pathOf(part), { throwIfNoEntry: false })?.size ?? 0), 0);
  }

  create(): void {
    if (mkdirSync(this.path, { recursive: true }) !== undefined) syncFolder(dirname(this.path));
  }

  /** Makes the single file of Redis 6 and earlier the base. After a crash half-way, the next start finishes it. */
  adoptSingleFile(): boolean {
    const single = join(dirname(this.path), this.stem);
    const base: Part = { name: this.stem, sequence: 1 };
    const parts = partsOf(this.manifest);
    const isHalfDone = parts.length === 1 && parts[0].name === base.name && !existsSync(this.pathOf(base));
    if ((parts.length > 0 && !isHalfDone) || !statSync(single, { throwIfNoEntry: false })?.isFile()) return false;
    this.create();
    this.save({ ...EMPTY_MANIFEST, base });
    renameDurably(single, this.pathOf(base));
    syncFolder(dirname(single));
    return true;
  }

  addIncrement(increment: Part): void {
    this.save({ ...this.manifest, increments: [...this.manifest.increments, increment] });
  }

  /** Copies another folder's file to be the next increment. It does not count until the manifest names it. */
  copyIn(path: string): Part {
    const increment = this.nextIncrement;
    const descriptor = openSync(path, 'r');
    try {
      writeDurably(this.pathOf(increment), (sink) => drain(fileSource(descriptor), sink));
    } finally {
      closeSync(descriptor);
    }
    return increment;
  }

  /** All other files become history. */
  replaceWith(base: Part, increment: Part | undefined): void {
    const replaced = partsOf(this.manifest).filter(({ name }) => name !== increment?.name);
    const history = [...replaced.reverse(), ...this.manifest.history];
    this.save({ base, increments: increment === undefined ? [] : [increment], history });
  }

  removeHistory(): void {
    const { history } = this.manifest;
    if (history.length === 0) return;
    // A crash must not bring back a manifest that needs them.
    syncFolder(this.path);
    for (const part of history) discardFile(this.pathOf(part));
    this.save({ ...this.manifest, history: [] });
  }

  private unusedPart(last: Part | undefined, suffix: string): Part {
    const used = new Set([...partsOf(this.manifest), ...this.manifest.history].map(({ name }) => name));
    for (let sequence = (last?.sequence ?? 0) + 1; ; sequence++) {
      const name = `${this.stem}.${sequence}.${suffix}`;
      if (!used.has(name)) return { name, sequence };
    }
  }

  private save(manifest: Manifest): void {
    try {
      writeDurably(this.manifestPath, (sink) => sink(Buffer.from(formatManifest(manifest), 'latin1')));
    } catch (error) {
      // If only the sync of the folder failed, the new manifest is in force all the same.
      if (formatManifest(readManifest(this.manifestPath)) !== formatManifest(manifest)) throw error;
    }
    this.manifest = manifest;
  }
}

function readManifest(path: string): Manifest {
  if (!existsSync(path)) return EMPTY_MANIFEST;
  try {
    if (statSync(path).size > LARGEST_MANIFEST_BYTES) throw new Error('it is larger than 16 MiB');
    return parseManifest(decodeTextFile(readFileSync(path)).toString('latin1'));
  } catch (error) {
    throw new Error(`Can't read the AOF manifest ${path}: ${systemErrorText(error)}`);
  }
}
