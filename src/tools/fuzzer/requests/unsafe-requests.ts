import {
  allArguments,
  type CommandGrammar,
  type FuzzStep,
  hasArgument,
  nameWords,
  type RequestWords,
  valuesOf,
} from './grammar.ts';

/** Requests that would make a string or a reply much longer than this are not sent. */
const LARGEST_SIZE = 5000;
/** An offset this large is beyond the longest string even when it counts bits, so the server refuses it. */
const REFUSED_OFFSET = 2 ** 32;
/** A deadline that is nearer than this might pass during a round, and on one server before the other. */
export const HORIZON_MS: number = 60 * 60 * 1000;

/**
 * Whether the request would take gigabytes, or its outcome would depend on timing. Mangling can make any request so.
 */
export function isUnsafeToSend({ grammar, request }: FuzzStep): boolean {
  const { flags, tips = [] } = grammar;
  if (flags.includes('denyoom') && hasArgument(grammar, ({ name }) => name === 'offset')) {
    const offsets = request.map((word) => Number(word.replace(/^#/, '')));
    if (offsets.some((offset) => offset > LARGEST_SIZE && offset < REFUSED_OFFSET)) return true;
  }
  // A negative count, as in SRANDMEMBER, asks for that many random elements however small the key is.
  if (flags.includes('readonly') && tips.includes('nondeterministic_output')) {
    if (request.some((word) => /^-\d+$/.test(word) && isServedCount(BigInt(word)))) return true;
  }
  return idleLimits(grammar, request).some((limit) => limit > 0 && limit < HORIZON_MS);
}

function isServedCount(count: bigint): boolean {
  return count < -LARGEST_SIZE && count > -(2n ** 63n);
}

/** The numbers that the server may read as the minimum idle time, found by its token or else by its position. */
function idleLimits(grammar: CommandGrammar, request: RequestWords): number[] {
  const limit = allArguments(grammar.arguments).find(({ name }) => name === 'min-idle-time');
  if (limit === undefined) return [];
  if (limit.token === undefined) return [Number(request[nameWords(grammar).length + grammar.arguments.indexOf(limit)])];
  return valuesOf(request, limit.token).map(Number);
}
