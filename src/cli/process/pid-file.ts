import { rmSync, writeFileSync } from 'node:fs';
import type { Log } from '../../config/log-level.ts';
import { systemErrorText } from '../../config/system-error.ts';

export const DAEMON_PID_FILE = '/var/run/redis.pid';

/** Returns the function that removes it. As in Redis, a server that cannot write the file runs all the same. */
export function writePidFile(path: string, log: Log): () => void {
  const attempt = (verb: string, step: () => void): boolean => {
    try {
      step();
      return true;
    } catch (error) {
      log('warning', `Failed to ${verb} PID file: ${systemErrorText(error)}`);
      return false;
    }
  };
  const isWritten = path !== '' && attempt('write', () => writeFileSync(path, `${process.pid}\n`));
  return () => {
    if (isWritten) attempt('remove', () => rmSync(path, { force: true }));
  };
}
