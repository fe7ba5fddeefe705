import { setFlagsFromString } from 'node:v8';

/**
 * A request passes through many small functions, and V8 would stop merging them at less than half these sizes. Warming
 * up takes a little longer. Flags hold for the whole process, so only the executable may.
 */
export function inlineMore(): void {
  setFlagsFromString('--max-inlined-bytecode-size=800');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=2000');
}
