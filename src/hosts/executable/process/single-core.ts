import { readdirSync } from 'node:fs';
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Each then has a third of the server's weight. With less, a server that is never idle would be slow to warm up. */
const HELPER_NICENESS = 5;

/**
 * On one core, V8's four threads would take turns with the server, and each would keep clients waiting for a whole
 * slice of the scheduler. This holds for the whole process, so only the executable may.
 */
export function putClientsFirstOnSingleCore(): void {
  if (availableParallelism() > 1) return;
  collectInSteps();
  if (process.platform === 'linux') lowerOtherThreads();
}

function collectInSteps(): void {
  // Parallel marking stays on: with it, V8 still waits for any marking that has begun in the background.
  for (const flag of ['concurrent-marking', 'concurrent-sweeping', 'parallel-scavenge'])
    setFlagsFromString(`--no-${flag}`);
}

/** Linux gives each thread its own priority. Those that write files start later, and so keep the server's. */
function lowerOtherThreads(): void {
  try {
    const priority = Math.min(getPriority() + HELPER_NICENESS, constants.priority.PRIORITY_LOW);
    for (const thread of readdirSync('/proc/self/task').map(Number)) {
      if (thread !== process.pid) setPriority(thread, priority);
    }
  } catch {
    // A sandbox may hide /proc or refuse the call. The server then only waits longer while it warms up.
  }
}
