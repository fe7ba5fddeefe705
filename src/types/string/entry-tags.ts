import type { TypeId } from '../../core/store/entry-tags.ts';
import { FIRST_FORM } from '../../core/store/entry-tags.ts';

export const STRING_TYPE: TypeId = 0;

/** How an entry holds a string. The bytes are the same in all forms, which differ only in what OBJECT ENCODING says. */
export const StringForm = {
  /** As it was set: `int`, `embstr` or `raw`, by its content. */
  Whole: FIRST_FORM,
  /** Changed in place, after which Redis always reports `raw`. */
  Raw: 1,
  /** Printed by the server, as by INCRBYFLOAT. Redis never reports that as `int`. */
  Text: 2,
} as const;
