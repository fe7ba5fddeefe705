import { join } from 'node:path';
import type { Log } from '../../../core/config/log-level.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { systemErrorCode } from '../../../core/text/thrown.ts';
import type { Disk } from './disk.ts';
import { ownerOfTempFile } from './temporary-names.ts';

/** Removes the temporary files of kvforge servers that have ended. A file that may belong to anything else stays. */
export function removeLeftovers(disk: Disk, folder: string, log: Log): void {
  try {
    for (const name of disk.fileSystem.namesIn(folder)) {
      const owner = ownerOfTempFile(name);
      if (owner === undefined) continue;
      const names = owner.markedName === undefined ? [name] : [owner.markedName, name];
      const paths = names.map((each) => join(folder, each));
      if (!paths.every((path) => isAbandoned(disk, path, owner.pid))) continue;
      for (const path of paths) if (disk.discard(path)) log('notice', `Removed the abandoned temporary file ${path}`);
    }
  } catch (error) {
    if (systemErrorCode(error) === 'ENOENT' || systemErrorCode(error) === 'ENOTDIR') return;
    log('notice', `Can't look for abandoned temporary files in ${folder}: ${systemErrorText(error)}`);
  }
}

/**
 * A server in a container gets the same process ID at every start. So a file with this process's ID is abandoned if it
 * is older than this process.
 */
function isAbandoned(disk: Disk, path: string, pid: number): boolean {
  const changedAt = disk.fileSystem.linkStatus(path)?.modifiedAt ?? 0;
  return pid === process.pid ? changedAt < Date.now() - process.uptime() * 1000 : hasEnded(pid);
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only checks that the process exists.
    return !process.kill(pid, 0);
  } catch (error) {
    return systemErrorCode(error) === 'ESRCH';
  }
}
