import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { ValueCodec } from '../../../core/data-types/data-type.ts';
import type { Entry } from '../../../core/store/entry.ts';
import { OBJECT_FORM } from '../../../core/store/entry-tags.ts';
import type { FrozenImage } from '../../../core/store/frozen/value-image.ts';
import type { Garbage } from '../../../core/store/garbage.ts';
import type { StoredObject } from '../../../core/store/memory-owner.ts';

/** What a file holds about a key besides its value. */
export type KeyMetadata = Pick<Entry, 'key' | 'expiresAt' | 'access'>;

/** A key and its value as they were at one moment, whatever happens to them later. */
export class FrozenKey implements KeyMetadata {
  readonly db: number;
  readonly key: Bytes;
  readonly expiresAt: KeyMetadata['expiresAt'];
  readonly access: number;
  readonly codec: ValueCodec;
  readonly image: FrozenImage;
  private readonly garbage: Garbage;
  private readonly object: StoredObject | undefined;

  /** `image` is what the codec's `freeze` has given for the entry. */
  constructor(db: number, entry: Entry, codec: ValueCodec, image: FrozenImage) {
    this.db = db;
    this.key = entry.key.copy();
    this.expiresAt = entry.expiresAt;
    this.access = entry.access;
    this.codec = codec;
    this.image = image;
    this.garbage = entry.store.garbage;
    this.object = entry.form === OBJECT_FORM ? entry.object : undefined;
    if (this.object !== undefined) this.garbage.hold(this.object);
  }

  release(): void {
    this.image.release();
    if (this.object !== undefined) this.garbage.stopHolding(this.object);
  }
}
