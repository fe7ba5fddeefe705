import { setFlagsFromString } from 'node:v8';

/**
 * Raises V8's limits on inlining, because a request passes through many small functions. Warming up then takes longer.
 * V8's flags apply to the whole process, so only the executable does this.
 */
export function inlineMore(): void {
  setFlagsFromString('--max-inlined-bytecode-size=2000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=5000');
  setFlagsFromString('--max-inlined-bytecode-size-absolute=12000');
}
