import fs from 'node:fs';
import nodePaths from 'node:path';
import type {
  Completion,
  FileStatus,
  FileSystem,
  OpenFile,
  OpenMode,
  SyncScope,
} from '../../../core/files/file-system.ts';
import { systemErrorCode } from '../../../core/text/thrown.ts';
import { lockFile } from './file-lock.ts';

const IS_WINDOWS = process.platform === 'win32';
const INPUT_RETRY_MS = 10;
const FLAGS: Readonly<Record<OpenMode, string>> = {
  read: 'r',
  update: 'r+',
  overwrite: 'w',
  create: 'wx',
  append: 'a',
};

class NodeFile implements OpenFile {
  private readonly descriptor: number;

  constructor(descriptor: number) {
    this.descriptor = descriptor;
  }

  size(): number {
    return fs.fstatSync(this.descriptor).size;
  }

  read(target: Uint8Array, position?: number): number {
    // A pipe may have been left non-blocking, and Windows reports the end of a pipe as an error.
    for (;;) {
      try {
        return fs.readSync(this.descriptor, target, 0, target.length, position ?? null);
      } catch (error) {
        const code = systemErrorCode(error);
        if (code === 'EOF') return 0;
        if (code !== 'EAGAIN') throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, INPUT_RETRY_MS);
      }
    }
  }

  write(bytes: Uint8Array, position?: number): number {
    return fs.writeSync(this.descriptor, bytes, 0, bytes.length, position ?? null);
  }

  writeInBackground(
    pieces: readonly Uint8Array[],
    position: number,
    onEnd: (error: Error | null, writtenBytes: number) => void,
  ): void {
    fs.writev(this.descriptor, pieces, position, onEnd);
  }

  sync(scope: SyncScope): void {
    if (scope === 'data') fs.fdatasyncSync(this.descriptor);
    else fs.fsyncSync(this.descriptor);
  }

  syncInBackground(scope: SyncScope, onEnd: Completion): void {
    if (scope === 'data') fs.fdatasync(this.descriptor, onEnd);
    else fs.fsync(this.descriptor, onEnd);
  }

  truncate(size: number): void {
    fs.ftruncateSync(this.descriptor, size);
  }

  setPermissions(permissions: number): void {
    fs.fchmodSync(this.descriptor, permissions);
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }

  closeInBackground(): void {
    fs.close(this.descriptor, () => undefined);
  }
}

/** The files of the machine that the process runs on. */
export const NODE_FILE_SYSTEM: FileSystem = {
  paths: nodePaths,
  standardInput: new NodeFile(0),
  standardOutput: new NodeFile(1),
  workingFolder: () => process.cwd(),
  open: (path, mode, permissions) => new NodeFile(fs.openSync(path, FLAGS[mode], permissions)),
  status: (path) => statusOf(fs.statSync(path, { throwIfNoEntry: false })),
  linkStatus: (path) => statusOf(fs.lstatSync(path, { throwIfNoEntry: false })),
  realPath: (path) => fs.realpathSync.native(path),
  checkFolderAccess: (folder) => fs.accessSync(folder, fs.constants.X_OK),
  namesIn: (folder) => fs.readdirSync(folder),
  createFolder: (folder) => fs.mkdirSync(folder, { recursive: true }) !== undefined,
  rename: (from, to) => freeingInBackground(to, () => fs.renameSync(from, to)),
  remove: (path) => freeingInBackground(path, () => fs.unlinkSync(path)),
  setPermissions: (path, permissions) => fs.chmodSync(path, permissions),
  syncFolder,
  syncFolderInBackground,
  lock: lockFile,
};

function statusOf(stats: fs.Stats | undefined): FileStatus | undefined {
  if (stats === undefined) return undefined;
  return { kind: kindOf(stats), size: stats.size, permissions: stats.mode & 0o777, modifiedAt: stats.mtimeMs };
}

function kindOf(stats: fs.Stats): FileStatus['kind'] {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'folder';
  return stats.isSocket() ? 'socket' : 'other';
}

function syncFolder(folder: string): void {
  // Windows cannot open a folder.
  if (IS_WINDOWS) return;
  const descriptor = fs.openSync(folder, 'r');
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function syncFolderInBackground(folder: string, onEnd: Completion): void {
  if (IS_WINDOWS) {
    fs.access(folder, onEnd);
    return;
  }
  fs.open(folder, 'r', (failure, descriptor) => {
    if (failure !== null) onEnd(failure);
    else fs.fsync(descriptor, (error) => fs.close(descriptor, () => onEnd(error)));
  });
}

/**
 * Whoever closes a large removed file last must wait while its blocks are freed. This leaves that to another thread.
 */
function freeingInBackground(path: string, unlink: () => void): void {
  const held = IS_WINDOWS ? undefined : openIfPossible(path);
  try {
    unlink();
  } finally {
    held?.closeInBackground();
  }
}

function openIfPossible(path: string): OpenFile | undefined {
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    return new NodeFile(fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK));
  } catch {
    return undefined;
  }
}
