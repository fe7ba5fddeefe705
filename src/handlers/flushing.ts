import type { Context } from '../engine/context.ts';
import { MOST_EAGER_PIECES } from '../store/store.ts';

export type FlushType = 'sync' | 'async' | undefined;

export function isLazyFlush({ settings }: Context, flushType: FlushType): boolean {
  return flushType === undefined ? settings['lazyfree-lazy-user-flush'] : flushType === 'async';
}

/** V8 frees flushed code in the background either way. This is whether the statistics of lazy freeing show it. */
export function countsAsLazy(context: Context, flushType: FlushType, pieces: number): boolean {
  return pieces > MOST_EAGER_PIECES && isLazyFlush(context, flushType);
}
