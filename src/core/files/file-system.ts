// Everything that a server does to files goes through these interfaces, so a test or another host can supply its own.
// A failure is thrown or passed on as an `Error` whose `code` is the POSIX name, such as `ENOENT`, and which has an
// `errno`.

import type { Paths } from './paths.ts';

/**
 * - `read`: the file must exist.
 * - `update`: for writing. The file must exist, and keeps its content.
 * - `overwrite`: for writing. The file is created or emptied.
 * - `create`: for writing. The file must not exist.
 * - `append`: the file is created if need be, and every write goes to its end.
 */
export type OpenMode = 'read' | 'update' | 'overwrite' | 'create' | 'append';

/** `data` leaves out the metadata that is not needed to read the content back, as `fdatasync` does. */
export type SyncScope = 'data' | 'all';

/** Is called in a later turn of the event loop. */
export type Completion = (error: Error | null) => void;

export interface FileStatus {
  readonly kind: 'file' | 'folder' | 'socket' | 'other';
  readonly size: number;
  readonly permissions: number;
  /** Unix time in milliseconds. */
  readonly modifiedAt: number;
}

export interface FileLock {
  release(): Promise<void>;
}

/** It stays with its file, whatever happens to the name. Without a position, a call continues where the last ended. */
export interface OpenFile {
  size(): number;
  /** Returns how many bytes it has read, which is 0 at the end of the file. */
  read(target: Uint8Array, position?: number): number;
  /** Returns how many bytes it has written, which may be fewer than all. */
  write(bytes: Uint8Array, position?: number): number;
  writeInBackground(
    pieces: readonly Uint8Array[],
    position: number,
    onEnd: (error: Error | null, writtenBytes: number) => void,
  ): void;
  sync(scope: SyncScope): void;
  syncInBackground(scope: SyncScope, onEnd: Completion): void;
  truncate(size: number): void;
  setPermissions(permissions: number): void;
  close(): void;
  /** Closing the last handle of a large file that was removed is slow. */
  closeInBackground(): void;
}

export interface FileSystem {
  readonly paths: Paths;
  /** Reading waits for input. Neither of the two is ever closed. */
  readonly standardInput: OpenFile;
  readonly standardOutput: OpenFile;
  workingFolder(): string;
  /** `permissions` apply to a file that this call creates. */
  open(path: string, mode: OpenMode, permissions?: number): OpenFile;
  /** Follows symbolic links. Returns undefined if there is no such file. */
  status(path: string): FileStatus | undefined;
  /** Like `status`, but a symbolic link is of the kind `other`. */
  linkStatus(path: string): FileStatus | undefined;
  /** The absolute path, without symbolic links. */
  realPath(path: string): string;
  /** Throws unless the process may use the folder as its working folder. */
  checkFolderAccess(folder: string): void;
  namesIn(folder: string): string[];
  /** Creates its parents too. Returns false if it was there already. */
  createFolder(folder: string): boolean;
  /** Replaces `to` in one step. Windows refuses that while `to` is open. */
  rename(from: string, to: string): void;
  /** Windows may refuse while the file is open. */
  remove(path: string): void;
  setPermissions(path: string, permissions: number): void;
  /** Some mounts do not support it, so call the functions of `sync-folder.ts` instead. */
  syncFolder(folder: string): void;
  syncFolderInBackground(folder: string, onEnd: Completion): void;
  /** Gives undefined if another server holds the lock. The file need not exist, and may be replaced meanwhile. */
  lock(path: string): Promise<FileLock | undefined>;
}
