import type { LoadSteps } from '../../../core/server/loading.ts';
import type { ServerParts } from '../../../core/server/parts.ts';

const STEP_MS = 1;

/**
 * Removes the hash fields that expired while the server was down, since HLEN would count them. This is the last step of
 * a start, when the AOF and the backlog are ready to record the deletions. If it takes more than one slice, clients get
 * LOADING meanwhile.
 */
export async function expireLoadedFields({ engine, activeExpiry, loading }: ServerParts): Promise<void> {
  const step = (): boolean => engine.unit.run(() => activeExpiry.hasDueFields && activeExpiry.runSlice(STEP_MS));
  function* steps(): LoadSteps {
    while (step()) yield { loadedBytes: 0, totalBytes: 0 };
  }
  if (step()) await loading.run(steps());
}
