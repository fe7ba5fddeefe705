import { Buffer } from '../../bytes/buffer.ts';
import { Bytes } from '../../bytes/bytes.ts';
import type { Database } from '../../engine/keyspace/database.ts';
import { echoed } from '../../resp/errors.ts';

const FIELD_ARROW = '->';

/** Finds what a BY or GET pattern names for one element. */
export type SortPatternLookup = (element: Bytes) => Bytes | undefined;

/** `*` and `->` count only before the pattern's first NUL, because Redis searches it as a C string. */
export function hasPlaceholder(pattern: Bytes): boolean {
  return echoed(pattern).includes('*');
}

/** `#` is the element itself. Otherwise the element replaces the first `*`, and a later `->` names a hash field. */
export function lookupFor(db: Database, pattern: Bytes): SortPatternLookup {
  const marks = echoed(pattern);
  if (marks === '#') return (element) => element;
  const star = marks.indexOf('*');
  if (star < 0) return () => undefined;
  const arrow = marks.indexOf(FIELD_ARROW, star + 1);
  const hasField = arrow >= 0 && arrow + FIELD_ARROW.length < marks.length;
  const prefix = pattern.slice(0, star);
  const suffix = pattern.slice(star + 1, hasField ? arrow : pattern.length);
  const field = hasField ? pattern.slice(arrow + FIELD_ARROW.length) : undefined;
  return (element) => {
    const key = Buffer.allocUnsafe(prefix.length + element.length + suffix.length);
    suffix.copyTo(key, element.copyTo(key, prefix.copyTo(key, 0)));
    const entry = db.read(Bytes.of(key));
    return entry && db.dataTypes.codecOf(entry).readForSort?.(entry, field, db.expiryContext);
  };
}
