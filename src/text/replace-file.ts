import { randomUUID } from 'node:crypto';
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

const OWNER_ONLY = 0o600;

/** After a crash the file holds all of the old content or all of the new. It keeps its mode, and a link to it holds. */
export function replaceFile(path: string, content: Buffer): void {
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  const target = mode === undefined ? path : realpathSync(path);
  const temporary = `${target}.tmp-${randomUUID()}`;
  try {
    sync(openSync(temporary, 'wx', OWNER_ONLY), (descriptor) => {
      writeFileSync(descriptor, content);
      if (mode !== undefined) fchmodSync(descriptor, mode & 0o777);
    });
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
  // Windows cannot open a folder.
  if (process.platform !== 'win32') sync(openSync(dirname(target), 'r'));
}

function sync(descriptor: number, write?: (descriptor: number) => void): void {
  try {
    write?.(descriptor);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
