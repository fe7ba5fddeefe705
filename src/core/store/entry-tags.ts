// An entry's header tags its value with a data type and a form. The store gives neither a meaning, except that a value
// in `OBJECT_FORM` is a `StoredObject`. Each data type declares its own in its folder.

export const TYPE_ID_BITS = 5;
export const TYPE_ID_COUNT: number = 1 << TYPE_ID_BITS;

/** A data type's number, below `TYPE_ID_COUNT`. It exists only in memory, and no file holds it. */
export type TypeId = number;

/** Which of its representations a data type has chosen for a value. Forms 0 to 2 keep the value in the entry itself. */
export type ValueForm = 0 | 1 | 2 | 3;

/** Also the form to give an entry whose value has yet to be put in. */
export const FIRST_FORM = 0;
/** The entry holds the handle of a `StoredObject`. */
export const OBJECT_FORM = 3;
