import type { Buffer } from '../bytes/buffer.ts';
import type { Platform } from '../platform/platform.ts';
import { syncFolder } from './sync-folder.ts';
import { closing, exists, writeFully } from './whole-files.ts';

const OWNER_ONLY = 0o600;

/** After a crash the file holds all of the old content or all of the new. It keeps its mode, and a link to it holds. */
export function replaceFile({ fileSystem, randomBytes }: Platform, path: string, content: Buffer): void {
  const permissions = fileSystem.status(path)?.permissions;
  const target = permissions === undefined ? path : fileSystem.realPath(path);
  const temporary = `${target}.tmp-${randomBytes(16).toString('hex')}`;
  try {
    closing(fileSystem.open(temporary, 'create', OWNER_ONLY), (file) => {
      writeFully(file, content);
      if (permissions !== undefined) file.setPermissions(permissions);
      file.sync('all');
    });
    fileSystem.rename(temporary, target);
  } catch (error) {
    if (exists(fileSystem, temporary)) fileSystem.remove(temporary);
    throw error;
  }
  syncFolder(fileSystem, fileSystem.paths.dirname(target));
}
