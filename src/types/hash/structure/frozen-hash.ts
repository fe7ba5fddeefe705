import type { LiveTable } from '../../../core/store/frozen/frozen-table.ts';
import { FrozenUnorderedTable } from '../../../core/store/frozen/frozen-unordered-table.ts';

export class FrozenHash extends FrozenUnorderedTable {
  override readonly earliestExpiry: number;

  constructor(live: LiveTable, earliestExpiry: number) {
    super(live);
    this.earliestExpiry = earliestExpiry;
  }
}
