import type { Settings } from '../../core/config/settings.ts';
import type { AccessTracker } from '../../core/engine/keyspace/access-tracker.ts';
import type { Database } from '../../core/engine/keyspace/database.ts';
import type { Ref } from '../../core/store/arena/page.ts';
import { Entry } from '../../core/store/entry.ts';
import type { Keyspace } from '../../core/store/keyspace.ts';
import { KeySampler } from './key-sampler.ts';

// LRU and LFU are approximate, as in Redis: keeping all keys in order would cost memory and time on every access. For
// each eviction, `maxmemory-samples` random keys of each database are scored and merged into a pool of the best
// `POOL_SIZE` candidates. The pool carries over between evictions, which makes a small sample nearly as good as a large
// one.
//
// - The pool is sorted by `idleScore`, with the next key to evict last.
// - The keyspace does not know of the pool. So a candidate is evicted only after a check that it still exists, has not
//   been used since it was sampled, and still has a TTL if the policy needs one.
//
// `volatile-ttl` needs no sampling, because each database knows which of its keys expires first.

const POOL_SIZE = 16;

export interface KeyToEvict {
  readonly db: Database;
  readonly entry: Entry;
}

/** A key that was sampled. It may have been used, moved or removed since. */
interface Candidate {
  readonly db: Database;
  readonly ref: Ref;
  readonly hash: number;
  readonly access: number;
  readonly idleScore: number;
}

/** Chooses the keys to evict, by `maxmemory-policy`. */
export class EvictionPolicy {
  private readonly settings: Readonly<Settings>;
  private readonly access: AccessTracker;
  /** The best candidates from earlier samples. */
  private pool: Candidate[] = [];
  private readonly samplers = new WeakMap<Keyspace, KeySampler>();
  private turn = 0;

  constructor(settings: Readonly<Settings>, access: AccessTracker) {
    this.settings = settings;
    this.access = access;
  }

  /** Returns the next key to evict, or undefined if the policy allows none. */
  next(databases: readonly Database[]): KeyToEvict | undefined {
    const policy = this.settings['maxmemory-policy'];
    if (policy === 'noeviction') return undefined;
    const isVolatile = policy.startsWith('volatile');
    const eligible = databases.filter(({ keyspace }) => (isVolatile ? keyspace.expiries : keyspace).size > 0);
    if (eligible.length === 0) return undefined;
    if (policy === 'volatile-ttl') return firstToExpire(eligible);
    if (policy !== 'allkeys-random' && policy !== 'volatile-random') return this.mostIdle(eligible, isVolatile);
    this.turn = (this.turn + 1) % eligible.length;
    const db = eligible[this.turn];
    return { db, entry: db.keyspace.entryAt(randomRef(db.keyspace, isVolatile)) };
  }

  /** Call this when the policy changes, because the scores of different policies cannot be compared. */
  clearPool(): void {
    this.pool = [];
  }

  private mostIdle(databases: readonly Database[], isVolatile: boolean): KeyToEvict {
    for (;;) {
      for (const db of databases) this.sample(db, isVolatile);
      for (let candidate = this.pool.pop(); candidate !== undefined; candidate = this.pool.pop()) {
        const { db, ref, hash, access } = candidate;
        if (!db.keyspace.table.holds(hash, ref)) continue;
        const entry = new Entry(db.keyspace, ref, hash);
        if (entry.access === access && (!isVolatile || entry.expiresAt !== undefined)) return { db, entry };
      }
    }
  }

  private samplerOf(keyspace: Keyspace): KeySampler {
    let sampler = this.samplers.get(keyspace);
    if (sampler === undefined) {
      sampler = new KeySampler(keyspace);
      this.samplers.set(keyspace, sampler);
    }
    return sampler;
  }

  private sample(db: Database, isVolatile: boolean): void {
    const { pool } = this;
    const { keyspace } = db;
    const sampler = isVolatile ? undefined : this.samplerOf(keyspace);
    for (let left = this.settings['maxmemory-samples']; left > 0; left--) {
      const entry = sampler?.next() ?? keyspace.entryAt(randomRef(keyspace, true));
      const idleScore = this.access.countsFrequency ? -this.access.frequency(entry) : -this.access.lastUsedAt(entry);
      if (pool.length === POOL_SIZE) {
        if (idleScore <= pool[0].idleScore) continue;
        pool.shift();
      }
      let place = pool.length;
      for (; place > 0 && pool[place - 1].idleScore > idleScore; place--) pool[place] = pool[place - 1];
      pool[place] = { db, ref: entry.ref, hash: entry.hash, access: entry.access, idleScore };
    }
  }
}

function randomRef({ table, expiries, store }: Keyspace, isVolatile: boolean): Ref {
  return isVolatile ? expiries.refAt(store.random.below(expiries.size)) : table.randomRef();
}

function firstToExpire(databases: readonly Database[]): KeyToEvict {
  const db = databases.reduce((best, other) =>
    other.keyspace.expiries.earliestTime < best.keyspace.expiries.earliestTime ? other : best,
  );
  return { db, entry: db.keyspace.entryAt(db.keyspace.expiries.refAt(0)) };
}
