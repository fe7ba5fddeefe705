export const ValueType = { String: 0, List: 1, Set: 2, SortedSet: 3, Hash: 4, Stream: 5, Module: 6 } as const;
export type ValueType = (typeof ValueType)[keyof typeof ValueType];

/** What TYPE calls each `ValueType`. A module's types have names of their own. */
export const TYPE_NAMES = ['string', 'list', 'set', 'zset', 'hash', 'stream', 'module'] as const;

/** How an entry holds its value. */
export const Form = {
  /** A string as it was set. */
  Whole: 0,
  /** A string that was changed in place, which Redis would no longer keep as an integer or an embedded string. */
  Edited: 1,
  /** A small collection, packed into the entry. */
  Packed: 2,
  /** A small set of integers, packed into the entry. */
  Integers: 3,
  /** The handle of a `StoredObject`. */
  Object: 4,
  /** A small hash, packed into the entry with an expiry for each field. */
  Timed: 5,
  /** A string that the server printed, which Redis keeps as text even if it is an integer. */
  Printed: 6,
  /** A hash of a few fields, packed into the entry, that Redis would hold in a table because one of them is long. */
  Wide: 7,
} as const;
export type Form = (typeof Form)[keyof typeof Form];
