import type { ArgumentSpec, ArgumentType } from '../spec/types.ts';

/** Something that src/ exports, by its module's path from there. */
export interface Export {
  readonly name: string;
  readonly module: string;
}

export interface Scalar {
  /** A string is the type itself. */
  readonly type: Export | string;
  /** A function `(word: Bytes, invalid?: ReplyError) => type` that throws its refusals. */
  readonly parse?: Export;
}

function from(module: string, name: string): Export {
  return { module, name };
}

/** The values of a spec's `scalar`: how one word becomes a typed value. */
export const SCALARS: Readonly<Record<string, Scalar>> = {
  bytes: { type: from('resp/bytes', 'Bytes') },
  text: { type: 'string' },

  integer: { type: 'number', parse: from('arguments/numbers', 'parseInteger') },
  int64: { type: from('resp/integer', 'Int64'), parse: from('arguments/numbers', 'parseInt64') },
  double: { type: 'number', parse: from('arguments/numbers', 'parseDouble') },
  'long-double': { type: from('resp/long-double', 'LongDouble'), parse: from('arguments/numbers', 'parseLongDouble') },

  'match-rank': { type: 'number', parse: from('arguments/match-rank', 'parseMatchRank') },

  cursor: { type: 'number', parse: from('arguments/unsigned', 'parseCursor') },

  'score-bound': { type: from('arguments/bounds', 'ScoreBound'), parse: from('arguments/bounds', 'parseScoreBound') },
  'lex-bound': { type: from('arguments/bounds', 'LexBound'), parse: from('arguments/bounds', 'parseLexBound') },

  'timeout-seconds': { type: 'number', parse: from('arguments/timeout', 'parseTimeoutSeconds') },
  'timeout-milliseconds': { type: 'number', parse: from('arguments/timeout', 'parseTimeoutMilliseconds') },

  'stream-id': { type: from('arguments/stream-id', 'StreamId'), parse: from('arguments/stream-id', 'parseStreamId') },
  'stream-position': {
    type: from('arguments/stream-id', 'StreamId'),
    parse: from('arguments/stream-id', 'parseStreamPosition'),
  },
  'stream-start': {
    type: from('arguments/stream-id', 'StreamId'),
    parse: from('arguments/stream-id', 'parseStreamStart'),
  },
  'stream-end': { type: from('arguments/stream-id', 'StreamId'), parse: from('arguments/stream-id', 'parseStreamEnd') },
  'new-stream-id': {
    type: from('arguments/stream-id', 'NewStreamId'),
    parse: from('arguments/stream-id', 'parseNewStreamId'),
  },

  'bit-index': { type: 'number', parse: from('arguments/bits', 'parseBitIndex') },
  'bit-type': { type: from('arguments/bits', 'BitType'), parse: from('arguments/bits', 'parseBitType') },
  'bit-offset': { type: from('arguments/bits', 'BitOffset'), parse: from('arguments/bits', 'parseBitOffset') },

  radius: { type: 'number', parse: from('arguments/distance', 'parseRadius') },
  'distance-unit': { type: 'number', parse: from('arguments/distance', 'parseDistanceUnit') },
};

const DEFAULT_SCALARS: Partial<Record<ArgumentType, string>> = {
  integer: 'integer',
  'unix-time': 'int64',
  double: 'double',
};

export function scalarNameOf({ scalar, type }: ArgumentSpec): string {
  return scalar ?? DEFAULT_SCALARS[type] ?? 'bytes';
}
