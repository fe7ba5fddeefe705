import type { Bytes } from '../../bytes/bytes.ts';
import type { MemoryAccount } from '../arena/memory-account.ts';
import { NO_REF, type Ref } from '../arena/page.ts';
import type { TypeId } from '../entry-tags.ts';
import type { SlicedWork } from '../sliced-work.ts';
import { HashTable } from '../table/hash-table.ts';
import { ExpiryHeap } from './expiry-heap.ts';

// A record: key length (4), place in the heap (4), key.
const PLACE = 4;
const HEADER_BYTES = 8;

/**
 * The keys whose values have fields that expire, each with the time of its earliest field. Infinity means no time.
 * The index has its own copy of each key, so an entry needs no room for it and can move without updating it.
 */
export class FieldExpiryIndex {
  private readonly account: MemoryAccount;
  private readonly table: HashTable;
  private readonly heap: ExpiryHeap;
  /** One bit for each type ID that was ever added. */
  private typeBits = 0;

  constructor(account: MemoryAccount) {
    this.account = account;
    this.table = new HashTable(account, HEADER_BYTES);
    this.heap = new ExpiryHeap(account, PLACE);
  }

  get size(): number {
    return this.table.size;
  }

  get earliestTime(): number {
    return this.heap.earliestTime;
  }

  /** The index must not be empty. */
  get earliestKey(): Bytes {
    return this.table.keyOf(this.heap.refAt(0));
  }

  timeOf(key: Bytes, hash: number): number {
    const ref = this.table.find(key, hash);
    return ref === NO_REF ? Number.POSITIVE_INFINITY : Number(this.heap.timeOf(ref));
  }

  /** False if no key of the type can be here, so that writes to other types need no look-up. */
  mayHold(type: TypeId): boolean {
    return this.size > 0 && ((this.typeBits >>> type) & 1) === 1;
  }

  set(key: Bytes, hash: number, type: TypeId, time: number): void {
    this.typeBits |= 1 << type;
    const ref = this.table.find(key, hash);
    if (time !== Number.POSITIVE_INFINITY) this.heap.set(ref === NO_REF ? this.add(key, hash) : ref, time);
    else if (ref !== NO_REF) this.remove(ref, hash);
  }

  compact(): SlicedWork {
    return this.table.compact((from, to) => this.heap.replace(from, to));
  }

  /** Frees the records. The index cannot be used afterwards. */
  releaseRecords(): SlicedWork {
    return this.table.releaseRecords();
  }

  private add(key: Bytes, hash: number): Ref {
    const ref = this.table.allocateRecord(key, 0);
    const page = this.account.pageOf(ref);
    page.view.setInt32(page.offsetOf(ref) + PLACE, 0, true);
    this.table.insert(hash, ref);
    return ref;
  }

  private remove(ref: Ref, hash: number): void {
    this.heap.remove(ref);
    this.table.remove(hash, ref);
    this.account.release(ref);
  }
}
