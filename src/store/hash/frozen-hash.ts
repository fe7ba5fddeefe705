import type { LiveTable } from '../frozen/frozen-table.ts';
import { FrozenUnorderedTable } from '../frozen/frozen-unordered-table.ts';

export class FrozenHash extends FrozenUnorderedTable {
  override readonly earliestExpiry: number;

  constructor(live: LiveTable, earliestExpiry: number) {
    super(live);
    this.earliestExpiry = earliestExpiry;
  }
}
