import type { Bytes } from '../../bytes/bytes.ts';
import type { Ref } from '../arena/page.ts';
import { FrozenTable } from './frozen-table.ts';

/**
 * A frozen set or hash. It is walked as SCAN does, which is in the order of the members' hashes read with their bits
 * in reverse. That order does not depend on the table's size, so one comparison says whether a member has been passed.
 */
export class FrozenUnorderedTable extends FrozenTable {
  private cursor = 0;

  /** `record` is NO_REF for a member that is being added. */
  beforeChange(member: Bytes, hash: number, record: Ref): void {
    if (!this.hasPassed(hash)) this.keep(member, record);
  }

  protected advance(count: number, records: Ref[]): boolean {
    // A table that has shrunk since the last step gives some records again.
    this.cursor = this.live.table.scan(this.cursor, count, (record, hash) => {
      if (!this.hasPassed(hash)) records.push(record);
    });
    return this.cursor !== 0;
  }

  /** In reverse order, the lowest bit in which two numbers differ decides. */
  private hasPassed(hash: number): boolean {
    const difference = hash ^ this.cursor;
    return (difference & -difference & this.cursor) !== 0;
  }
}
