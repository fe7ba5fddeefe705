import { allArguments, type Grammar, hasArgument, nameWords, type Request, type Step, valuesOf } from './grammar.ts';

/** No request makes a string or a reply much longer than this. */
const LARGEST_SIZE = 5000;
/** From here on an offset is beyond the longest string, in bits too, and is refused. */
const REFUSED_OFFSET = 2 ** 32;
/** A time that is nearer than this could come during a round, on one server sooner than on the other. */
export const HORIZON_MS: number = 60 * 60 * 1000;

/** Whether the request would take gigabytes, or its outcome would depend on the millisecond. Mangling can make any. */
export function isHazardous({ grammar, request }: Step): boolean {
  const { flags, tips = [] } = grammar;
  if (flags.includes('denyoom') && hasArgument(grammar, ({ name }) => name === 'offset')) {
    const offsets = request.map((word) => Number(word.replace(/^#/, '')));
    if (offsets.some((offset) => offset > LARGEST_SIZE && offset < REFUSED_OFFSET)) return true;
  }
  // A negative count asks for so many random picks.
  if (flags.includes('readonly') && tips.includes('nondeterministic_output')) {
    if (request.some((word) => /^-\d+$/.test(word) && isServedCount(BigInt(word)))) return true;
  }
  return idleLimits(grammar, request).some((limit) => limit > 0 && limit < HORIZON_MS);
}

function isServedCount(count: bigint): boolean {
  return count < -LARGEST_SIZE && count > -(2n ** 63n);
}

/** The words that may be read as a least idle time: those after its token, or the one in its place. */
function idleLimits(grammar: Grammar, request: Request): number[] {
  const limit = allArguments(grammar.arguments).find(({ name }) => name === 'min-idle-time');
  if (limit === undefined) return [];
  if (limit.token === undefined) return [Number(request[nameWords(grammar).length + grammar.arguments.indexOf(limit)])];
  return valuesOf(request, limit.token).map(Number);
}
