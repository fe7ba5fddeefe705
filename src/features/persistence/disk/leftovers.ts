import type { Log } from '../../../core/config/log-level.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';
import { systemErrorCode } from '../../../core/text/thrown.ts';
import type { Disk } from './disk.ts';
import { ownerOfTempFile } from './temporary-names.ts';

/** Removes the temporary files of kvforge servers that have ended. A file that may belong to anything else stays. */
export function removeLeftovers(disk: Disk, folder: string, log: Log): void {
  try {
    for (const name of disk.fileSystem.namesIn(folder)) {
      const owner = ownerOfTempFile(disk.platform, name);
      if (owner === undefined) continue;
      const names = owner.markedName === undefined ? [name] : [owner.markedName, name];
      const paths = names.map((each) => disk.fileSystem.paths.join(folder, each));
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
  const { process: facts, timers } = disk.platform;
  const startedAt = timers.unixNow() - timers.monotonicNow();
  return pid === facts.pid ? changedAt < startedAt : facts.hasEnded(pid);
}
