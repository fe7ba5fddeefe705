import type { TypeId } from '../../core/store/entry-tags.ts';
import { FIRST_FORM, OBJECT_FORM } from '../../core/store/entry-tags.ts';

export const SORTED_SET_TYPE: TypeId = 3;

/** How an entry holds a sorted set. */
export const SortedSetForm = {
  /** The members and scores are in the entry itself. */
  Listpack: FIRST_FORM,
  /** A hash table and a B+ tree. Clients know a large sorted set by the name of Redis's structure. */
  Skiplist: OBJECT_FORM,
} as const;
