import { totalmem } from 'node:os';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { HeapProbe } from '../../core/store/heap/heap-guard.ts';
import { monotonicNow } from './real-time.ts';

const MB = 2 ** 20;
/** V8 reserves three semi-spaces for the young generation. By default each has at most 64 MB, on Node 24. */
const SEMI_SPACES = 3;
const LARGEST_DEFAULT_YOUNG_BYTES = SEMI_SPACES * 64 * MB;
/** Where V8 sizes both generations itself, the young one gets less than this share of the whole. */
const LARGEST_DEFAULT_YOUNG_SHARE = 1 / 4;

/** Node's heap, for the guard. */
export function nodeHeapProbe(): HeapProbe {
  let collect: unknown;
  const collectGarbage = (...options: { type: 'minor' }[]): void => {
    collect ??= findCollector();
    if (typeof collect === 'function') collect(...options);
  };
  const flags = [process.env.NODE_OPTIONS ?? '', ...process.execArgv].join(' ');
  return {
    limitBytes: oldGenerationLimit(getHeapStatistics().heap_size_limit, flags),
    usedBytes: () => getHeapStatistics().used_heap_size,
    collectYoung: () => collectGarbage({ type: 'minor' }),
    collectAll: () => collectGarbage(),
    now: monotonicNow,
  };
}

/**
 * The process aborts when the old generation is full, but V8 reports only the limit of both generations together.
 * With `--max-old-space-size=128` that is 176 MB on Node 20 and 320 MB on Node 24.
 */
export function oldGenerationLimit(heapLimitBytes: number, flags: string): number {
  const percentage = lastValueOf('max-old-space-size-percentage', flags);
  const memoryBytes = (): number => Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const oldBytes = percentage > 0 ? (memoryBytes() * percentage) / 100 : lastValueOf('max-old-space-size', flags) * MB;
  // A program may have changed NODE_OPTIONS since it started, so a value that V8 cannot be using is ignored.
  const youngBytes = lastValueOf('max-semi-space-size', flags) * MB * SEMI_SPACES;
  const impliedYoungBytes = heapLimitBytes - oldBytes;
  const isInUse = impliedYoungBytes > 0 && impliedYoungBytes <= Math.max(LARGEST_DEFAULT_YOUNG_BYTES, 2 * youngBytes);
  if (oldBytes > 0 && isInUse) return oldBytes;
  if (youngBytes > 0 && youngBytes < heapLimitBytes) return heapLimitBytes - youngBytes;
  return heapLimitBytes - Math.min(heapLimitBytes * LARGEST_DEFAULT_YOUNG_SHARE, LARGEST_DEFAULT_YOUNG_BYTES);
}

/** Zero if the flag is not there. V8 takes underscores for dashes. */
function lastValueOf(name: string, flags: string): number {
  const matches = [...flags.replaceAll('_', '-').matchAll(new RegExp(`-${name}[= ]"?([\\d.]+)`, 'g'))];
  return Number(matches.at(-1)?.[1] ?? 0);
}

/** The flag is on only for a moment, so that the contexts that a host program makes later do not get a `gc`. */
function findCollector(): unknown {
  const exposed: unknown = runInNewContext('globalThis.gc');
  if (exposed !== undefined) return exposed;
  setFlagsFromString('--expose-gc');
  const collect: unknown = runInNewContext('globalThis.gc ?? null');
  setFlagsFromString('--no-expose-gc');
  return collect;
}
