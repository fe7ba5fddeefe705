import type { ReplicationParts } from './parts.ts';

/** Whether to delete an RDB file that was written only for a full sync. */
export function discardsSyncFiles({ settings }: ReplicationParts): boolean {
  return settings['rdb-del-sync-files'] && settings.save.length === 0 && !settings.appendonly;
}
