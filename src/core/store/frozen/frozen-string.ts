import type { Entry } from '../entry.ts';
import { ValueType } from '../value-type.ts';
import type { Frozen } from './frozen-value.ts';
import { PinnedBytes } from './pinned-bytes.ts';
import type { StringImage } from './value-image.ts';

/** A long string, read from its entry's block. */
export class FrozenString extends PinnedBytes implements StringImage, Frozen {
  readonly type: typeof ValueType.String = ValueType.String;

  constructor(entry: Entry) {
    super(entry.store, entry.ref, entry.value);
  }
}
