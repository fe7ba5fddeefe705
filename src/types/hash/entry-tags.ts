import type { TypeId } from '../../core/store/entry-tags.ts';
import { FIRST_FORM, OBJECT_FORM } from '../../core/store/entry-tags.ts';

export const HASH_TYPE: TypeId = 4;

/** How an entry holds a hash. */
export const HashForm = {
  /** The fields and values are in the entry itself. */
  Listpack: FIRST_FORM,
  /** Like `Listpack`, with an expiry time for each field. Redis calls it `listpackex`. */
  ListpackWithExpiries: 1,
  /** A few fields, one of them too long for a Redis listpack. It is laid out as `Listpack` and reported as `hashtable`. */
  SmallHashtable: 2,
  Hashtable: OBJECT_FORM,
} as const;
