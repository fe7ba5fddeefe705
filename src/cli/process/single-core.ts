import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/**
 * On one core, the collector's four threads would take turns with the server, and each would keep clients waiting for a
 * whole slice of the scheduler. Flags hold for the whole process, so only the executable may.
 */
export function collectInStepsOnSingleCore(): void {
  if (availableParallelism() > 1) return;
  // Parallel marking stays on: with it, V8 still waits for any marking that has begun in the background.
  for (const flag of ['concurrent-marking', 'concurrent-sweeping', 'parallel-scavenge'])
    setFlagsFromString(`--no-${flag}`);
}
