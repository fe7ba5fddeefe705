import type { Argv, Bytes } from '../bytes/bytes.ts';

/** Does what `argv.slice` does, but V8 can inline it. */
export function wordsBetween(argv: Argv, from: number, to: number = argv.length): Bytes[] {
  const words = new Array<Bytes>(Math.max(to - from, 0));
  for (let at = from; at < to; at++) words[at - from] = argv[at];
  return words;
}
