import type { Log } from '../../config/log-level.ts';
import { systemErrorText } from '../../config/system-error.ts';
import type { FileSystem } from '../../files/file-system.ts';
import { closing, exists, writeFully } from '../../files/whole-files.ts';

export const DAEMON_PID_FILE = '/var/run/redis.pid';

/** Returns the function that removes it. As in Redis, a server that cannot write the file runs all the same. */
export function writePidFile(fileSystem: FileSystem, path: string, log: Log): () => void {
  const attempt = (verb: string, step: () => void): boolean => {
    try {
      step();
      return true;
    } catch (error) {
      log('warning', `Could not ${verb} the pidfile: ${systemErrorText(error)}`);
      return false;
    }
  };
  const write = (): void =>
    closing(fileSystem.open(path, 'overwrite'), (file) => writeFully(file, Buffer.from(`${process.pid}\n`)));
  const isWritten = path !== '' && attempt('write', write);
  return () => {
    if (isWritten && exists(fileSystem, path)) attempt('remove', () => fileSystem.remove(path));
  };
}
