import type { Entry } from '../../core/store/entry.ts';
import { ValueType } from '../../core/store/entry-tags.ts';
import type { FrozenImage } from '../../core/store/frozen/frozen-value.ts';
import { PinnedBytes } from '../../core/store/frozen/pinned-bytes.ts';
import type { StringImage } from '../../core/store/frozen/value-image.ts';

/** A long string, read from its entry's block. */
export class FrozenString extends PinnedBytes implements StringImage, FrozenImage {
  readonly type: typeof ValueType.String = ValueType.String;

  constructor(entry: Entry) {
    super(entry.store, entry.ref, entry.value);
  }
}
