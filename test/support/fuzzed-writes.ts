import { GRAMMARS } from '../../generated/grammars.ts';
import { asOfVersion, selectCommands } from '../../src/tools/fuzzer/requests/selection.ts';
import { isUnsafeToSend } from '../../src/tools/fuzzer/requests/unsafe-requests.ts';
import { planRound } from '../../src/tools/fuzzer/rounds.ts';

/** These would leave little to compare, or wait. */
const LEFT_OUT = /^(flushall|flushdb|wait|waitaof)$/;
/** Writes for which the fuzzer has an allowance, and which therefore may do something else on Redis. */
const UNSETTLED =
  /^lset \S+ -?\d{10}|^bitfield .* #-?\d{10}|^zremrangebylex |^zrangestore .* bylex\b|^geo.* storedist\b/is;

/** One round of the fuzzer's requests that a server of this version knows, with its keys apart from other rounds'. */
export function fuzzedRound(version, seed, round) {
  const grammars = asOfVersion(selectCommands(GRAMMARS, {}), version).filter(
    ({ name, flags }) => !LEFT_OUT.test(name) && !flags.includes('blocking'),
  );
  const requests = planRound(grammars, seed, round)
    .filter((step) => !isUnsafeToSend(step) && !UNSETTLED.test(step.request.join(' ')))
    .map(({ request }) => request.map((word) => word.replace(/^[a-z-]+:\d$/, `$&:${round}`)));
  return [...requests, ['DISCARD']];
}
