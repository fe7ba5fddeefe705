import type { ReplicationParts } from './parts.ts';

/** Whether a file that only a full sync has needed should go. */
export function discardsSyncFiles({ settings }: ReplicationParts): boolean {
  return settings['rdb-del-sync-files'] && settings.save.length === 0 && !settings.appendonly;
}
