import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { BytesList } from '../../../core/bytes/bytes-list.ts';

export interface SetScanStep {
  readonly cursor: number;
  readonly members: Bytes[];
}

/** What all forms of a set can do. Adding a member is in `set.ts`, because it may change the form. */
export interface SetMembers {
  readonly size: number;
  has(member: Bytes): boolean;
  /** Returns whether it was there. The member must not be a view into a small set that is being changed. */
  remove(member: Bytes): boolean;
  /** Integers ascend and packed members keep the order they came in. The views last until the set changes. */
  all(): BytesList;
  /** One step of SSCAN. The small forms give everything at once. */
  scan(cursor: number, count: number): SetScanStep;
  /** A number that names a random member until the set changes. The set must not be empty. */
  randomId(): number;
  itemOf(id: number): Bytes;
  /** Removes a member by its id and returns it, in bytes that later changes leave alone. */
  take(id: number): Bytes;
}
