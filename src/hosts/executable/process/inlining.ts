import { setFlagsFromString } from 'node:v8';

/**
 * A request passes through many small functions, and V8 would stop merging them at a fraction of these sizes. Warming
 * up takes longer. Flags hold for the whole process, so only the executable may.
 */
export function inlineMore(): void {
  setFlagsFromString('--max-inlined-bytecode-size=2000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=5000');
  setFlagsFromString('--max-inlined-bytecode-size-absolute=12000');
}
