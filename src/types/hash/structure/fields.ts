import type { Bytes } from '../../../core/bytes/bytes.ts';

/** The expiry of a field that has none. */
export const NEVER: number = Number.POSITIVE_INFINITY;

export type FieldVisitor = (field: Bytes, value: Bytes, expiresAt: number) => void;

/** What the packed and the large form of a hash both do. They have no clock: an expired field is like any other. */
export interface HashFields {
  readonly size: number;
  /** In Unix milliseconds, or NEVER. */
  readonly earliestExpiry: number;
  /** The field that expires at `earliestExpiry`. There must be one. */
  readonly earliestField: Bytes;
  get(field: Bytes): Bytes | undefined;
  /** Returns whether the field is new. The arguments must not be views of this hash. */
  set(field: Bytes, value: Bytes, keepsExpiry: boolean): boolean;
  /** Returns whether the field existed. */
  delete(field: Bytes): boolean;
  /** Undefined for a field that does not exist. */
  expiryOf(field: Bytes): number | undefined;
  /** The field must exist. NEVER removes its expiry. */
  expireAt(field: Bytes, time: number): void;
  /** The hash must not change meanwhile. */
  forEach(visit: FieldVisitor): void;
  /** One step of a scan. Returns the next cursor, which is 0 at the end. */
  scan(cursor: number, count: number, visit: FieldVisitor): number;
}
