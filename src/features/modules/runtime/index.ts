// What `kvforge build` copies into a module: all that its generated code imports. The server never loads this.

export { attempt } from '../../../core/arguments/attempt.ts';
export { parseBitIndex, parseBitOffset, parseBitType } from '../../../core/arguments/bits.ts';
export { parseScoreBound } from '../../../core/arguments/bounds.ts';
export { parseDistanceUnit, parseRadius } from '../../../core/arguments/distance.ts';
export { parseMatchRank } from '../../../core/arguments/match-rank.ts';
export { parseDouble, parseInt64, parseInteger, within } from '../../../core/arguments/numbers.ts';
export {
  parseNewStreamId,
  parseStreamEnd,
  parseStreamId,
  parseStreamPosition,
  parseStreamStart,
} from '../../../core/arguments/stream-id.ts';
export { parseTimeoutMilliseconds, parseTimeoutSeconds } from '../../../core/arguments/timeout.ts';
export { parseCursor } from '../../../core/arguments/unsigned.ts';
export { wordsBetween } from '../../../core/arguments/words.ts';
export { badSubcommand, echoed, SYNTAX_ERROR, wrongArity } from '../../../core/resp/errors.ts';
export { ReplyError } from '../../../core/resp/reply.ts';
export { joinModule } from './define.ts';
export { methodsFor } from './methods.ts';
export { CommandError, status } from './replies.ts';
export { toBinary, toLexBound, toText } from './scalars.ts';
