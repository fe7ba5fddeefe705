import { HIDDEN, working } from '../directive.ts';
import { integer, MB, memory, NATURAL_LONG } from '../syntax/numbers.ts';

/** The time limit where no client can be counted on to stop a script. */
export const FALLBACK_SCRIPT_TIME_LIMIT_MS = 30_000;

/** The time limit in force, or 0 for none. A TLS client cannot be read, and so cannot send SCRIPT KILL, during a script. */
export function scriptTimeLimit(settings: Readonly<Record<'script-time-limit' | 'tls-port', number>>): number {
  return settings['script-time-limit'] || (settings['tls-port'] === 0 ? 0 : FALLBACK_SCRIPT_TIME_LIMIT_MS);
}

/** Redis has neither directive. They are hidden, so that what `CONFIG GET *` lists can be given to Redis. */
export const SCRIPTING = working({
  // Lua starts with 16 MB, and its pointers must stay below 2^31.
  'script-memory-limit': memory(512 * MB, [16 * MB, 2047 * MB], HIDDEN),
  'script-time-limit': integer(0, NATURAL_LONG, HIDDEN),
});
