import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { Completion, FileSystem, OpenFile } from '../../../core/files/file-system.ts';
import { syncFolder, syncFolderInBackground } from '../../../core/files/sync-folder.ts';
import { closing, exists, writeFully } from '../../../core/files/whole-files.ts';
import type { Platform } from '../../../core/platform/platform.ts';
import { systemErrorCode } from '../../../core/text/thrown.ts';
import { temporaryPathFor } from './temporary-names.ts';

/** The error codes with which Windows refuses to replace or remove an open file. */
const IN_USE: readonly (string | undefined)[] = ['EPERM', 'EBUSY', 'EACCES'];
const LARGE_FILE_BYTES = 8 * 1024 * 1024;
const SET_ASIDE_SUFFIX = '.replaced';
/** Files beyond this limit are left for the next start, which removes abandoned temporary files. */
const MOST_PENDING_REMOVALS = 1024;

/** It may keep the chunk. */
export type FileSink = (chunk: Buffer) => void;

/**
 * Writes, replaces and removes a server's data files so that a crash loses nothing.
 *
 * Windows refuses to replace or remove an open file, such as a dump that a replica is being sent, but lets it be
 * renamed. So such a file gets a temporary name, and is removed once it has been closed.
 */
export class Disk {
  readonly platform: Platform;
  readonly fileSystem: FileSystem;
  private readonly pendingRemovals = new Set<string>();

  constructor(platform: Platform) {
    this.platform = platform;
    this.fileSystem = platform.fileSystem;
  }

  syncFolder(folder: string): void {
    syncFolder(this.fileSystem, folder);
  }

  /** The file's content must be synced already. */
  renameDurably(from: string, to: string): void {
    this.rename(from, to);
    this.syncFolder(this.fileSystem.paths.dirname(to));
  }

  /** Like `renameDurably`, but the folder is synced in the background. Nothing has changed if it throws. */
  renameThenSync(from: string, to: string, onSynced: Completion): void {
    this.rename(from, to);
    syncFolderInBackground(this.fileSystem, this.fileSystem.paths.dirname(to), onSynced);
  }

  /** After a crash or an error, the file holds all of its old content or all that `produce` wrote. */
  writeDurably(
    path: string,
    produce: (sink: FileSink) => void,
    temporary: string = temporaryPathFor(this.platform, path),
  ): void {
    const file = this.fileSystem.open(temporary, 'overwrite');
    try {
      closing(file, () => {
        produce((chunk) => writeFully(file, chunk));
        file.sync('all');
      });
      this.renameDurably(temporary, path);
    } catch (error) {
      this.discard(temporary);
      throw error;
    }
  }

  /** Removes a file, and ignores failure. Returns whether the name is now free. */
  discard(path: string): boolean {
    try {
      this.freeingInBackground(path, () => this.fileSystem.remove(path));
      return true;
    } catch (error) {
      return this.isInUse(path, error) && this.removeLater(path);
    }
  }

  /** Removes the discarded files that have been closed since. */
  retryRemovals(): void {
    for (const path of this.pendingRemovals) {
      try {
        this.fileSystem.remove(path);
      } catch (error) {
        if (this.isInUse(path, error)) continue;
      }
      this.pendingRemovals.delete(path);
    }
  }

  /** Restores the file if a crash came while it was renamed aside. Call it before loading the file. */
  recover(path: string): void {
    const aside = path + SET_ASIDE_SUFFIX;
    if (!exists(this.fileSystem, aside)) return;
    if (exists(this.fileSystem, path)) this.discard(aside);
    else this.renameDurably(aside, path);
  }

  private rename(from: string, to: string): void {
    try {
      this.freeingInBackground(to, () => this.fileSystem.rename(from, to));
    } catch (error) {
      if (!this.isInUse(to, error)) throw error;
      this.replaceOpenFile(from, to);
    }
  }

  /**
   * Dropping the last reference to a large file blocks while the system frees its blocks. So the file is held open
   * while it is removed or replaced, and then closed by another thread.
   */
  private freeingInBackground(path: string, takeName: () => void): void {
    const held = this.openIfLarge(path);
    try {
      takeName();
    } catch (error) {
      if (held === undefined) throw error;
      // On Windows, our own open handle may be the cause, so close it and retry.
      held.close();
      takeName();
      return;
    }
    held?.closeInBackground();
  }

  private openIfLarge(path: string): OpenFile | undefined {
    try {
      const isLarge = (this.fileSystem.status(path)?.size ?? 0) >= LARGE_FILE_BYTES;
      return isLarge ? this.fileSystem.open(path, 'read') : undefined;
    } catch {
      return undefined;
    }
  }

  private replaceOpenFile(from: string, to: string): void {
    const { fileSystem } = this;
    const aside = to + SET_ASIDE_SUFFIX;
    fileSystem.rename(to, aside);
    try {
      fileSystem.rename(from, to);
    } catch (error) {
      fileSystem.rename(aside, to);
      throw error;
    }
    this.discard(aside);
  }

  private removeLater(path: string): boolean {
    // Rename it, because a new file may need the old name before this one can be removed.
    const temporary = temporaryPathFor(this.platform, path);
    try {
      this.fileSystem.rename(path, temporary);
    } catch {
      return false;
    }
    if (this.pendingRemovals.size < MOST_PENDING_REMOVALS) this.pendingRemovals.add(temporary);
    return true;
  }

  /** The same error codes are also given for a folder, which must not be renamed aside. */
  private isInUse(path: string, error: unknown): boolean {
    if (!IN_USE.includes(systemErrorCode(error))) return false;
    return exists(this.fileSystem, path) && this.fileSystem.status(path)?.kind === 'file';
  }
}
