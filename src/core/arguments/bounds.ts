import type { Bytes } from '../bytes/bytes.ts';
import { toLenientDouble } from '../numbers/double.ts';
import { refuse } from '../resp/errors.ts';
import { ReplyError } from '../resp/reply.ts';

const NOT_A_SCORE_BOUND = new ReplyError('ERR min or max is not a float');
const NOT_A_LEX_BOUND = new ReplyError('ERR min or max not valid string range item');

const EXCLUSIVE = 0x28; // (
const INCLUSIVE = 0x5b; // [
const LEAST = 0x2d; // -
const GREATEST = 0x2b; // +

/** One end of a range of scores. */
export interface ScoreBound {
  readonly score: number;
  readonly isExclusive: boolean;
}

/** One end of a range of members. The first two lie beyond every member. */
export type LexBound = 'least' | 'greatest' | { readonly member: Bytes; readonly isExclusive: boolean };

export function parseScoreBound(word: Bytes, invalid: ReplyError = NOT_A_SCORE_BOUND): ScoreBound {
  const isExclusive = word.length > 0 && word.at(0) === EXCLUSIVE;
  return { score: toLenientDouble(isExclusive ? word.slice(1) : word) ?? refuse(invalid), isExclusive };
}

export function parseLexBound(word: Bytes, invalid: ReplyError = NOT_A_LEX_BOUND): LexBound {
  const marker = word.length > 0 ? word.at(0) : undefined;
  if (marker === EXCLUSIVE || marker === INCLUSIVE) return { member: word.slice(1), isExclusive: marker === EXCLUSIVE };
  // Redis reads these two as C strings, which end at a NUL.
  const standsAlone = word.length === 1 || word.at(1) === 0;
  if (marker === LEAST && standsAlone) return 'least';
  return marker === GREATEST && standsAlone ? 'greatest' : refuse(invalid);
}
