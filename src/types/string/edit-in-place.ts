import type { Bytes } from '../../core/bytes/bytes.ts';
import type { Entry } from '../../core/store/entry.ts';
import { StringForm } from './entry-tags.ts';

/** Pads a string with zero bytes to at least `length`, and returns all of it. Change it only after `Entry.beforeEditing`. */
export function editString(entry: Entry, length: number): Bytes {
  const before = entry.length;
  if (length > before) {
    entry.resize(length);
    entry.buffer.fill(0, entry.start + before, entry.start + length);
  }
  entry.form = StringForm.Raw;
  return entry.value;
}

/** Overwrites a string from `offset` on, padding it first if it is shorter than that. */
export function writeStringAt(entry: Entry, offset: number, bytes: Bytes): void {
  editString(entry, offset);
  if (offset + bytes.length > entry.length) entry.resize(offset + bytes.length);
  entry.beforeEditing(offset, offset + bytes.length);
  bytes.copyTo(entry.buffer, entry.start + offset);
}
