import { existsSync, statSync } from 'node:fs';
import { NODE_FILE_SYSTEM } from '../../src/hosts/node/files/file-system.ts';

export const systemError = (code) => Object.assign(new Error(code), { code });

/** A file system that, like that of Windows, lets an open file be renamed but not replaced or removed. */
export function windowsFiles() {
  const inodes = new Map();
  const isOpen = (path) => existsSync(path) && [...inodes.values()].includes(statSync(path).ino);
  const refuseIfOpen = (path) => {
    if (!isOpen(path)) return;
    fileSystem.refusals++;
    throw systemError('EPERM');
  };
  const fileSystem = {
    ...NODE_FILE_SYSTEM,
    refusals: 0,
    isOpen,
    open(path, ...rest) {
      const file = NODE_FILE_SYSTEM.open(path, ...rest);
      inodes.set(file, statSync(path).ino);
      for (const method of ['close', 'closeInBackground']) {
        const close = file[method].bind(file);
        file[method] = () => {
          inodes.delete(file);
          close();
        };
      }
      return file;
    },
    rename(from, to) {
      refuseIfOpen(to);
      NODE_FILE_SYSTEM.rename(from, to);
    },
    remove(path) {
      refuseIfOpen(path);
      NODE_FILE_SYSTEM.remove(path);
    },
  };
  return fileSystem;
}
