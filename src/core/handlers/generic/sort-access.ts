import type { SortArgs, SortRoArgs } from '../../../../generated/generic/types.ts';
import { Bytes } from '../../bytes/bytes.ts';
import type { Identity } from '../../engine/clients/identity.ts';
import { ReplyError } from '../../resp/reply.ts';
import { slotOfKey, slotOfPattern } from '../../store/table/key-slot.ts';
import type { KeyServices } from './services.ts';
import { hasPlaceholder } from './sort-pattern.ts';

const STORE = Bytes.from('STORE');

/** No gate can know which keys BY and GET will read, so they need the right to read any. */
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

/** Nor can a gate route by those keys, so in a cluster they must be sure to share the slot of the sorted one. */
export function checkPatternSlots({ key, byPatterns, getPatterns }: SortRoArgs): void {
  const strays = (pattern: Bytes): boolean => slotOfPattern(pattern) !== slotOfKey(key);
  const option = byPatterns.filter(hasPlaceholder).some(strays) ? 'BY' : getPatterns.some(strays) ? 'GET' : undefined;
  if (option === undefined) return;
  throw new ReplyError(
    `ERR ${option} option of SORT denied in Cluster mode when keys formed by the pattern may be in different slots.`,
  );
}
