import type { TypeId } from '../../core/store/entry-tags.ts';
import { FIRST_FORM, OBJECT_FORM } from '../../core/store/entry-tags.ts';

export const STREAM_TYPE: TypeId = 5;

/** How an entry holds a stream. */
export const StreamForm = {
  /** A short stream without consumer groups is in the entry itself. */
  Packed: FIRST_FORM,
  Tree: OBJECT_FORM,
} as const;
