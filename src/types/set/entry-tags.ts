import type { TypeId } from '../../core/store/entry-tags.ts';
import { FIRST_FORM, OBJECT_FORM } from '../../core/store/entry-tags.ts';

export const SET_TYPE: TypeId = 2;

/** How an entry holds a set. */
export const SetForm = {
  /** The members are in the entry itself, in the order in which they were added. */
  Listpack: FIRST_FORM,
  /** The members are all integers, and are in the entry itself in ascending order. */
  Intset: 1,
  Hashtable: OBJECT_FORM,
} as const;
export type SetForm = (typeof SetForm)[keyof typeof SetForm];
