import type { SortArgs, SortRoArgs } from '../../../../generated/generic/types.ts';
import { Bytes } from '../../bytes/bytes.ts';
import type { Identity } from '../../engine/clients/identity.ts';
import { ReplyError } from '../../resp/reply.ts';
import { slotOfKey, slotOfPattern } from '../../store/table/key-slot.ts';
import type { KeyServices } from './services.ts';
import { hasPlaceholder } from './sort-pattern.ts';

const STORE = Bytes.from('STORE');

/** Which keys BY and GET will read is not known in advance, so the user must be allowed to read every key. */
export function checkPatternAccess(
  user: Identity,
  { commands, clients }: KeyServices,
  name: 'sort' | 'sort_ro',
  args: SortRoArgs & Partial<SortArgs>,
): void {
  const { key, byPatterns, getPatterns, destination } = args;
  const option = byPatterns.some(hasPlaceholder) ? 'BY' : getPatterns.length > 0 ? 'GET' : undefined;
  if (option === undefined) return;
  const request = [Bytes.from(name), key, ...(destination === undefined ? [] : [STORE, destination])];
  const command = commands.withOwnName(name);
  if (command !== undefined && clients.access.mayReadAnyKey(user, command, request)) return;
  throw new ReplyError(`ERR ${option} option of SORT denied due to insufficient ACL permissions.`);
}

/**
 * For the same reason, in a cluster a pattern is allowed only if all keys that it can name are in the slot of the
 * sorted key.
 */
export function checkPatternSlots({ key, byPatterns, getPatterns }: SortRoArgs): void {
  const strays = (pattern: Bytes): boolean => slotOfPattern(pattern) !== slotOfKey(key);
  const option = byPatterns.filter(hasPlaceholder).some(strays) ? 'BY' : getPatterns.some(strays) ? 'GET' : undefined;
  if (option === undefined) return;
  throw new ReplyError(
    `ERR ${option} option of SORT denied in Cluster mode when keys formed by the pattern may be in different slots.`,
  );
}
