import type { LiveTable } from '../../../core/store/frozen/frozen-table.ts';
import { FrozenUnorderedTable } from '../../../core/store/frozen/frozen-unordered-table.ts';
import type { TableImage } from '../../../core/store/frozen/value-image.ts';

/** Each item is a field, its value and its expiry time. */
export interface HashImage extends TableImage {
  /** In Unix milliseconds, or NEVER. */
  readonly earliestExpiry: number;
}

export class FrozenHash extends FrozenUnorderedTable implements HashImage {
  readonly earliestExpiry: number;

  constructor(live: LiveTable, earliestExpiry: number) {
    super(live);
    this.earliestExpiry = earliestExpiry;
  }
}
