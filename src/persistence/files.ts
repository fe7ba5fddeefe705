import { close, closeSync, fsync, fsyncSync, open, openSync, renameSync, unlinkSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { temporaryPathFor } from './temporary-names.ts';

const IS_WINDOWS = process.platform === 'win32';

/** It may keep the chunk. */
export type FileSink = (chunk: Buffer) => void;

/** Writes at `position`, or else where the descriptor stands. A write that is cut short goes on, or throws. */
export function writeFully(descriptor: number, bytes: Buffer, position?: number): void {
  for (let done = 0; done < bytes.length; ) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, position === undefined ? null : position + done);
  }
}

/** Makes the making, renaming and removing of the folder's files outlast a crash. */
export function syncFolder(folder: string): void {
  // Windows cannot open a folder.
  if (IS_WINDOWS) return;
  const descriptor = openSync(folder, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The file's content must be synced already. */
export function renameDurably(from: string, to: string): void {
  freeingInBackground(to, () => renameSync(from, to));
  syncFolder(dirname(to));
}

/** Like `renameDurably`, but another thread syncs the folder. Nothing has changed if it throws. */
export function renameThenSync(from: string, to: string, onSynced: (error: Error | null) => void): void {
  freeingInBackground(to, () => renameSync(from, to));
  if (IS_WINDOWS) {
    queueMicrotask(() => onSynced(null));
    return;
  }
  open(dirname(to), 'r', (failure, descriptor) => {
    if (failure !== null) onSynced(failure);
    else fsync(descriptor, (error) => close(descriptor, () => onSynced(error)));
  });
}

/** For a file whose removal nothing depends on. Returns whether it was removed. */
export function discardFile(path: string): boolean {
  try {
    freeingInBackground(path, () => unlinkSync(path));
    return true;
  } catch {
    return false;
  }
}

/** After a crash or an error, the file holds all of its old content or all that `produce` wrote. */
export function writeDurably(
  path: string,
  produce: (sink: FileSink) => void,
  temporary: string = temporaryPathFor(path),
): void {
  const descriptor = openSync(temporary, 'w');
  try {
    try {
      produce((chunk) => writeFully(descriptor, chunk));
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameDurably(temporary, path);
  } catch (error) {
    discardFile(temporary);
    throw error;
  }
}

/** Freeing a large file's blocks is slow, and falls to whoever lets go of it last. This makes that another thread. */
function freeingInBackground(path: string, unlink: () => void): void {
  const descriptor = IS_WINDOWS ? undefined : openIfPossible(path);
  try {
    unlink();
  } finally {
    if (descriptor !== undefined) close(descriptor, () => undefined);
  }
}

function openIfPossible(path: string): number | undefined {
  try {
    return openSync(path, 'r');
  } catch {
    return undefined;
  }
}
