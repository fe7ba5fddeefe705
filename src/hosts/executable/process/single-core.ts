import { readdirSync } from 'node:fs';
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** At this priority a V8 thread gets a third of the server's share. With less, a busy server would warm up slowly. */
const HELPER_NICENESS = 5;

/**
 * Lowers the priority of V8's four background threads on a machine with one core. Otherwise each would keep clients
 * waiting for a whole time slice. This affects the whole process, so only the executable does it.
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

/** Linux gives each thread its own priority. The threads that write files start later, so they keep the normal one. */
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
