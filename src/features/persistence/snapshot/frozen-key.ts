import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { Form, ValueType } from '../../../core/store/entry-tags.ts';
import type { FrozenValue } from '../../../core/store/frozen/frozen-value.ts';
import { PIECE_BYTES } from '../../../core/store/frozen/long-bytes.ts';
import type { StoredObject } from '../../../core/store/memory-owner.ts';
import { FrozenString } from '../../../types/string/frozen-string.ts';

/** What a file holds of a key besides its value. */
export type KeyFacts = Pick<Entry, 'key' | 'expiresAt' | 'access'>;

/** Any other value is short, and lies in its entry. */
export function canFreeze(entry: Entry): boolean {
  return entry.form === Form.Object || (entry.type === ValueType.String && entry.length > PIECE_BYTES);
}

/** A key as it was at one moment, whatever becomes of it. */
export class FrozenKey implements KeyFacts {
  readonly db: number;
  readonly key: Bytes;
  readonly expiresAt: KeyFacts['expiresAt'];
  readonly access: number;
  readonly value: FrozenValue;
  private readonly object: StoredObject | undefined;

  constructor(db: number, entry: Entry) {
    this.db = db;
    this.key = entry.key.copy();
    this.expiresAt = entry.expiresAt;
    this.access = entry.access;
    this.object = entry.form === Form.Object ? entry.object : undefined;
    this.value = this.object?.freeze() ?? new FrozenString(entry);
    this.object?.account.store.garbage.hold(this.object);
  }

  release(): void {
    this.value.release();
    this.object?.account.store.garbage.letGo(this.object);
  }
}
