import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Settings } from '../../../core/config/settings.ts';

const MB = 2 ** 20;
/** Both halves together. V8 would go up to 32 MB. */
const ENOUGH_BYTES = 8 * MB;
const ENOUGH_UNDER_LIMIT_BYTES = 4 * MB;
/** With this much promoted between two checks, objects outlive the young generation, and a larger one is faster. */
const HEAVY_PROMOTION_BYTES = 2 * MB;

/**
 * Keeps V8's young generation small, unless that costs time and no memory limit is set. Its size cannot be set once
 * the process runs, but its growth can be turned off. Flags hold for the whole process, so only the executable may.
 * Returns a job for the cron.
 */
export function restrainYoungGeneration(settings: Readonly<Settings>, countClients: () => number): () => void {
  let clients = 0;
  let mayGrow = true;
  let oldBytes = Number.POSITIVE_INFINITY;
  const check = (): void => {
    const spaces = new Map(getHeapSpaceStatistics().map((space) => [space.space_name, space]));
    const [young, old] = [spaces.get('new_space'), spaces.get('old_space')];
    if (young === undefined || old === undefined) return;
    // New connections are promoted whatever its size, and a burst of them would leave it large for good.
    const isPromoting = old.space_used_size - oldBytes > HEAVY_PROMOTION_BYTES && countClients() <= clients;
    clients = countClients();
    const shouldGrow =
      settings.maxmemory > 0
        ? young.space_size < ENOUGH_UNDER_LIMIT_BYTES
        : young.space_size < ENOUGH_BYTES || isPromoting;
    oldBytes = old.space_used_size;
    if (shouldGrow !== mayGrow) setFlagsFromString(`--semi-space-growth-factor=${shouldGrow ? 2 : 1}`);
    mayGrow = shouldGrow;
  };
  check();
  return check;
}

/** Returns a function that collects the young generation, which takes a fraction of a millisecond. */
export function youngCollector(): () => void {
  let collect: unknown;
  return () => {
    if (collect === undefined) {
      setFlagsFromString('--expose-gc');
      collect = runInNewContext('globalThis.gc ?? null');
    }
    if (typeof collect === 'function') collect({ type: 'minor' });
  };
}
