import { GRAMMARS } from '../../generated/grammars.ts';
import { isHazardous } from '../../src/fuzz/hazards.ts';
import { planRound } from '../../src/fuzz/rounds.ts';
import { asOfVersion, selectCommands } from '../../src/fuzz/selection.ts';

/** These would leave little to compare, or wait. */
const LEFT_OUT = /^(flushall|flushdb|wait|waitaof)$/;

/** One round of the fuzzer's requests that a server of this version knows, with its keys apart from other rounds'. */
export function fuzzedRound(version, seed, round) {
  const grammars = asOfVersion(selectCommands(GRAMMARS, {}), version).filter(
    ({ name, flags }) => !LEFT_OUT.test(name) && !flags.includes('blocking'),
  );
  const requests = planRound(grammars, seed, round)
    .filter((step) => !isHazardous(step))
    .map(({ request }) => request.map((word) => word.replace(/^[a-z-]+:\d$/, `$&:${round}`)));
  return [...requests, ['DISCARD']];
}
