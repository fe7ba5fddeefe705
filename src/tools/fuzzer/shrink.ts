import { type FuzzStep, nameWords } from './requests/grammar.ts';
import type { RoundFault } from './round-runner.ts';

/** How many transcripts are tried for one fault. */
const MAX_ATTEMPTS = 2000;

/** Sends the steps, and returns the fault if it is the one being shrunk. */
export type Retry = (steps: readonly FuzzStep[]) => Promise<RoundFault | undefined>;

/** Drops requests, then words, and then simplifies words, for as long as the fault stays. */
export async function shrink(original: RoundFault, retry: Retry): Promise<RoundFault> {
  let best = original;
  let attemptsLeft = MAX_ATTEMPTS;
  const accept = async (steps: readonly FuzzStep[]): Promise<boolean> => {
    const fault = attemptsLeft-- > 0 ? await retry(steps) : undefined;
    best = fault ?? best;
    return fault !== undefined;
  };
  const withRequest = (at: number, request: readonly string[]): FuzzStep[] =>
    best.steps.with(at, { ...best.steps[at], request });

  for (let before: RoundFault | undefined; before !== best; ) {
    before = best;
    await dropRuns(() => best.steps, 0, accept);
    for (let at = 0; at < best.steps.length; at++) {
      const words = (): readonly string[] => best.steps[at]?.request ?? [];
      const first = nameWords(best.steps[at].grammar).length;
      await dropRuns(words, first, (request) => accept(withRequest(at, request)));
      for (let index = first; index < words().length; index++) {
        if (words()[index].length > 16) await accept(withRequest(at, words().with(index, 'a')));
      }
    }
  }
  return best;
}

/** Tries the list with runs of items removed, from `first` on and ever shorter. Runs of 2 and 3 remove whole tuples. */
async function dropRuns<Item>(
  current: () => readonly Item[],
  first: number,
  accept: (items: readonly Item[]) => Promise<boolean>,
): Promise<void> {
  const lengths = [384, 192, 96, 48, 24, 12, 6, 3, 2, 1].filter((length) => length <= current().length - first);
  for (const length of lengths) {
    for (let end = current().length; end - length >= first; end = Math.min(end, current().length)) {
      const isAccepted = await accept(current().toSpliced(end - length, length));
      // In a short list every position is tried, because an option and its value may stand anywhere.
      end -= isAccepted || current().length > 12 ? length : 1;
    }
  }
}
