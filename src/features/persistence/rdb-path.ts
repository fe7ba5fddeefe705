import { resolve } from 'node:path';
import type { Settings } from '../../core/config/settings.ts';
import { foregroundPaths } from './disk/temporary-names.ts';
import type { PersistenceParts } from './parts.ts';

export function rdbPath({ dir, dbfilename }: Readonly<Settings>): string {
  return resolve(dir, dbfilename);
}

/** Removes the temporary files of a foreground save that was interrupted. */
export function discardUnfinishedSave({ settings, disk }: PersistenceParts): void {
  const { file, marker } = foregroundPaths(resolve(settings.dir));
  disk.discard(file);
  disk.discard(marker);
}
