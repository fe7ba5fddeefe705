import type { Log } from '../../../core/config/log-level.ts';
import type { FileSystem } from '../../../core/files/file-system.ts';
import { closing, exists, writeFully } from '../../../core/files/whole-files.ts';
import { systemErrorText } from '../../../core/text/system-error.ts';

export const DAEMON_PID_FILE = '/var/run/redis.pid';

/** Returns a function that removes the file. As in Redis, the server runs even if it cannot write the file. */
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
