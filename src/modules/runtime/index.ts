// What `kvforge build` copies into a module: all that its generated code imports. The server never loads this.

export { attempt } from '../../arguments/attempt.ts';
export { parseBitIndex, parseBitOffset, parseBitType } from '../../arguments/bits.ts';
export { parseScoreBound } from '../../arguments/bounds.ts';
export { parseDistanceUnit, parseRadius } from '../../arguments/distance.ts';
export { parseMatchRank } from '../../arguments/match-rank.ts';
export { parseDouble, parseInt64, parseInteger, within } from '../../arguments/numbers.ts';
export {
  parseNewStreamId,
  parseStreamEnd,
  parseStreamId,
  parseStreamPosition,
  parseStreamStart,
} from '../../arguments/stream-id.ts';
export { parseTimeoutMilliseconds, parseTimeoutSeconds } from '../../arguments/timeout.ts';
export { parseCursor } from '../../arguments/unsigned.ts';
export { wordsBetween } from '../../arguments/words.ts';
export { badSubcommand, echoed, SYNTAX_ERROR, wrongArity } from '../../resp/errors.ts';
export { ReplyError } from '../../resp/reply.ts';
export { joinModule } from './define.ts';
export { methodsFor } from './methods.ts';
export { CommandError, status } from './replies.ts';
export { toBinary, toLexBound, toText } from './scalars.ts';
