import { Entry } from '../../core/store/entry.ts';
import type { Keyspace } from '../../core/store/keyspace.ts';

const DRAWS_PER_BATCH = 128;
/** A smaller keyspace fits in the processor's cache, so batching would gain nothing. */
const LARGE_KEYSPACE = 8192;

/** Draws random keys of one keyspace. It draws ahead in batches, so that their cache misses overlap. */
export class KeySampler {
  private readonly keyspace: Keyspace;
  private readonly refs = new Int32Array(DRAWS_PER_BATCH);
  private readonly hashes = new Int32Array(DRAWS_PER_BATCH);
  private left = 0;

  constructor(keyspace: Keyspace) {
    this.keyspace = keyspace;
  }

  /** The keyspace must not be empty. */
  next(): Entry {
    const { keyspace, refs, hashes } = this;
    if (keyspace.size < LARGE_KEYSPACE) return keyspace.entryAt(keyspace.table.randomRef());
    for (;;) {
      while (this.left === 0) this.left = keyspace.table.drawMany(refs, hashes);
      const index = --this.left;
      // The key may have been removed or moved since it was drawn.
      if (keyspace.table.holds(hashes[index], refs[index])) return new Entry(keyspace, refs[index], hashes[index]);
    }
  }
}
