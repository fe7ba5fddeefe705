import { systemErrorCode } from '../text/thrown.ts';
import type { Completion, FileSystem } from './file-system.ts';

/** How shared folders and network drives say that a folder cannot be synced. Nothing more can be done on them. */
const UNSUPPORTED: readonly (string | undefined)[] = ['EINVAL', 'EBADF', 'EISDIR', 'ENOTSUP', 'ENOSYS'];

/** Makes the creation, renaming and removal of the folder's files outlast a crash, where the mount supports that. */
export function syncFolder(fileSystem: FileSystem, folder: string): void {
  try {
    fileSystem.syncFolder(folder);
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
}

export function syncFolderInBackground(fileSystem: FileSystem, folder: string, onEnd: Completion): void {
  fileSystem.syncFolderInBackground(folder, (error) => onEnd(isUnsupported(error) ? null : error));
}

function isUnsupported(error: unknown): boolean {
  return UNSUPPORTED.includes(systemErrorCode(error));
}
