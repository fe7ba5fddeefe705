import type { Bytes } from '../bytes/bytes.ts';
import type { Settings } from '../config/settings.ts';
import type { Statistics } from '../engine/diagnostics/statistics.ts';
import type { Effects } from '../engine/keyspace/effects.ts';
import type { Time } from '../engine/time.ts';
import type { Entry, EntryMaker } from '../store/entry.ts';
import type { Store } from '../store/store.ts';

/** What a type may offer to commands that work across types. A command treats a type without one as the wrong type. */
export interface TypeCapabilities {
  /** Makes the value a source for SORT. */
  sortSourceOf?(entry: Entry, settings: Readonly<Settings>): SortSource;
  /**
   * What a BY or GET pattern of SORT finds in the value. `field` is what follows `->` in the pattern. The result must
   * stay valid while other keys and fields are looked up.
   */
  readForSort?(entry: Entry, field: Bytes | undefined, context: ExpiryContext): Bytes | undefined;
  /** Stores one or more elements in the entry that `makeEntry` gives. They may be views of the value that it replaces. */
  storeSorted?(elements: readonly Bytes[], makeEntry: EntryMaker, store: Store, settings: Readonly<Settings>): void;
  /** Makes the value an input of ZUNION, ZINTER and ZDIFF, in which each member scores 1. */
  membersOf?(entry: Entry): ReadonlyMembers;
  /**
   * Removes up to `limit` expired fields, and the key with its last field, and returns how many it removed. Active
   * expiry calls it at the time that the type gave to `Entry.scheduleFields`.
   */
  expireFields?(entry: Entry, limit: number, context: ExpiryContext): number;
}

/** A collection's elements, by their position in its own order. */
export interface SortSource {
  readonly size: number;
  /** Whether that order is an accident of how the value is stored. */
  readonly isUnordered: boolean;
  slice(from: number, to: number): Bytes[];
}

export interface ReadonlyMembers {
  readonly size: number;
  has(member: Bytes): boolean;
  all(): Iterable<Bytes>;
  /** One step of a scan, which ends with the cursor 0. */
  scan(cursor: number, count: number): { readonly cursor: number; readonly members: readonly Bytes[] };
}

/** What a type needs to remove expired fields in one database, and to report that. */
export interface ExpiryContext {
  readonly db: number;
  readonly time: Time;
  readonly effects: Effects;
  readonly statistics: Statistics;
}
