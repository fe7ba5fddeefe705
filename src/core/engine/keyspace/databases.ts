import { Hook } from '../../events/hook.ts';
import { ReplyError } from '../../resp/reply.ts';
import { Database, type DatabaseParts } from './database.ts';

/** This many databases can be selected even when the JavaScript heap is full. */
const USUAL_COUNT = 16;
const DATABASE_HEAP_BYTES = 4096;
const NO_SUCH_DATABASE = new ReplyError('ERR DB index is out of range');

/** A server's numbered databases. Each is made when first used, so that a large `databases` setting costs nothing. */
export class Databases {
  /** FLUSHALL has emptied them all. */
  readonly flushedAll: Hook = new Hook();
  private readonly count: number;
  private readonly parts: DatabaseParts;
  private readonly made = new Map<number, Database>();
  private sorted: readonly Database[] = [];

  constructor(count: number, parts: DatabaseParts) {
    this.count = count;
    this.parts = parts;
  }

  /** The ones that have been used, by number. The others are empty. */
  get inUse(): readonly Database[] {
    if (this.sorted.length < this.made.size)
      this.sorted = [...this.made.values()].sort((left, right) => left.id - right.id);
    return this.sorted;
  }

  /** Refuses a number that is out of range. */
  at(id: number): Database {
    if (id < 0 || id >= this.count) throw NO_SUCH_DATABASE;
    let database = this.made.get(id);
    if (database === undefined) {
      if (id >= USUAL_COUNT) this.parts.store.heap.requireToKeep(DATABASE_HEAP_BYTES);
      database = new Database(id, this.parts);
      this.made.set(id, database);
    }
    return database;
  }
}
