import { addInt64, type Int64, multiplyInt64 } from '../../numbers/integer.ts';
import { refuse } from '../../resp/errors.ts';
import { ReplyError } from '../../resp/reply.ts';

/** The four ways to say when something expires, by the names that specs give them. */
export type TimeUnit = 'seconds' | 'milliseconds' | 'unixTimeSeconds' | 'unixTimeMilliseconds';

export function invalidExpireTime(command: string): ReplyError {
  return new ReplyError(`ERR invalid expire time in '${command}' command`);
}

/** Unix time in milliseconds. Refuses one that 64 bits cannot hold. */
export function deadlineOf(time: Int64, unit: TimeUnit, now: number, command: string): Int64 {
  const milliseconds = unit === 'seconds' || unit === 'unixTimeSeconds' ? multiplyInt64(time, 1000) : time;
  const base = unit === 'seconds' || unit === 'milliseconds' ? now : 0;
  return (milliseconds === undefined ? undefined : addInt64(milliseconds, base)) ?? refuse(invalidExpireTime(command));
}
