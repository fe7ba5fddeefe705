import type { TypeId } from '../../core/store/entry-tags.ts';
import { FIRST_FORM, OBJECT_FORM } from '../../core/store/entry-tags.ts';

export const LIST_TYPE: TypeId = 1;

/** How an entry holds a list. */
export const ListForm = {
  /** The elements are in the entry itself. */
  Listpack: FIRST_FORM,
  Quicklist: OBJECT_FORM,
} as const;
