import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Settings } from '../../../core/config/settings.ts';

const MB = 2 ** 20;
/** The size of both semi-spaces together. V8 would go up to 32 MB. */
const ENOUGH_BYTES = 8 * MB;
const ENOUGH_UNDER_LIMIT_BYTES = 4 * MB;
/** If this much is promoted between two checks, a larger young generation would be faster. */
const HEAVY_PROMOTION_BYTES = 2 * MB;

/**
 * Returns a cron job that keeps V8's young generation small, unless that slows the server and there is no memory limit.
 * The size cannot be set once the process runs, but its growth can be turned off. V8's flags apply to the whole
 * process, so only the executable does this.
 */
export function restrainYoungGeneration(settings: Readonly<Settings>, countClients: () => number): () => void {
  let clients = 0;
  let mayGrow = true;
  let oldBytes = Number.POSITIVE_INFINITY;
  const check = (): void => {
    const spaces = new Map(getHeapSpaceStatistics().map((space) => [space.space_name, space]));
    const [young, old] = [spaces.get('new_space'), spaces.get('old_space')];
    if (young === undefined || old === undefined) return;
    // The objects of new connections are promoted at any size, and a burst of them would enlarge it permanently.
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
