import { foregroundPaths } from './disk/temporary-names.ts';
import type { PersistenceParts } from './parts.ts';

export function rdbPath({ platform, settings }: PersistenceParts): string {
  return platform.fileSystem.paths.resolve(settings.dir, settings.dbfilename);
}

/** Removes the temporary files of a foreground save that was interrupted. */
export function discardUnfinishedSave({ platform, settings, disk }: PersistenceParts): void {
  const { file, marker } = foregroundPaths(platform, settings.dir);
  disk.discard(file);
  disk.discard(marker);
}
