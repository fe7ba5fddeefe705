import type { Bytes } from '../bytes/bytes.ts';
import { refuse } from '../resp/errors.ts';
import { ReplyError } from '../resp/reply.ts';
import { parseDouble } from './numbers.ts';

const UNITS = Object.entries({ M: 1, KM: 1000, FT: 0.3048, MI: 1609.34 });

const UNKNOWN_UNIT = new ReplyError('ERR unsupported unit provided. please use M, KM, FT, MI');
const NOT_A_RADIUS = new ReplyError('ERR need numeric radius');
const NEGATIVE_RADIUS = new ReplyError('ERR radius cannot be negative');

/** Returns the unit's length in metres. */
export function parseDistanceUnit(word: Bytes, invalid: ReplyError = UNKNOWN_UNIT): number {
  return UNITS.find(([name]) => word.isToken(name))?.[1] ?? refuse(invalid);
}

export function parseRadius(word: Bytes, invalid: ReplyError = NOT_A_RADIUS): number {
  const radius = parseDouble(word, invalid);
  return radius < 0 ? refuse(NEGATIVE_RADIUS) : radius;
}
