import type { Context } from '../../engine/commands/context.ts';

export type FlushType = 'sync' | 'async' | undefined;

export function isLazyFlush({ settings }: Context, flushType: FlushType): boolean {
  return flushType === undefined ? settings['lazyfree-lazy-user-flush'] : flushType === 'async';
}
