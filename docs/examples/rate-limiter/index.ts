// A token bucket for each key, held in a data type of its own.

import { BUCKET, type Bucket, msUntil, tokensAt } from './bucket.ts';
import { CommandError, defineModule } from './generated/index.js';

export default defineModule({
  setup(host) {
    const counts = { allowed: 0, denied: 0 };
    host.addType(BUCKET);
    host.addInfo(() => counts);
    return counts;
  },

  commands: {
    'ratelimit.take': ({ db, redis, now }, { key, capacity, periodMs, cost = 1 }, counts) => {
      if (cost > capacity) throw new CommandError('ERR the cost is more than the capacity');
      const stored = db.read(key, BUCKET);
      const tokens = stored === undefined ? capacity : Math.min(tokensAt(stored, now), capacity);
      const before: Bucket = { capacity, periodMs, tokens, countedAt: now };
      if (tokens < cost) {
        counts.denied++;
        return { allowed: false, remaining: Math.floor(tokens), retry_after_ms: msUntil(before, cost) };
      }
      // The AOF and replicas get the new bucket, and not a request whose outcome depends on the time.
      const after: Bucket = { ...before, tokens: tokens - cost };
      db.update(key, BUCKET, () => after, { event: 'ratelimit.take' });
      // A full bucket is as good as none.
      redis.pexpireat(key, now + msUntil(after, capacity));
      counts.allowed++;
      return { allowed: true, remaining: Math.floor(after.tokens), retry_after_ms: 0 };
    },

    'ratelimit.peek': ({ db, now }, { key }) => {
      const stored = db.read(key, BUCKET);
      return stored === undefined ? null : Math.floor(tokensAt(stored, now));
    },
  },
});
