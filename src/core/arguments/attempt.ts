import { ReplyError } from '../resp/reply.ts';

/** Returns undefined where the conversion would refuse the word. */
export function attempt<Value>(convert: () => Value): Value | undefined {
  try {
    return convert();
  } catch (thrown) {
    if (thrown instanceof ReplyError) return undefined;
    throw thrown;
  }
}
