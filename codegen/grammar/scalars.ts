import type { ArgumentSpec, ArgumentType } from '../spec/types.ts';

/** Something that src/ exports, by its module's path from there. */
export interface Export {
  readonly name: string;
  readonly module: string;
}

export interface Scalar {
  /** The parsed type: an export of src/, or the type's text. */
  readonly type: Export | string;
  /** A function `(word: Bytes, invalid?: ReplyError) => type` that throws its refusals. */
  readonly parse?: Export;
}

function from(module: string, name: string): Export {
  return { module, name };
}

/** The values of a spec's `scalar`: how one word becomes a typed value. */
export const SCALARS: Readonly<Record<string, Scalar>> = {
  bytes: { type: from('core/bytes/bytes', 'Bytes') },
  text: { type: 'string' },

  integer: { type: 'number', parse: from('core/arguments/numbers', 'parseInteger') },
  int64: { type: from('core/numbers/integer', 'Int64'), parse: from('core/arguments/numbers', 'parseInt64') },
  double: { type: 'number', parse: from('core/arguments/numbers', 'parseDouble') },
  'long-double': {
    type: from('core/numbers/long-double', 'LongDouble'),
    parse: from('core/arguments/numbers', 'parseLongDouble'),
  },

  'match-rank': { type: 'number', parse: from('core/arguments/match-rank', 'parseMatchRank') },

  cursor: { type: 'number', parse: from('core/arguments/unsigned', 'parseCursor') },

  'score-bound': {
    type: from('core/arguments/bounds', 'ScoreBound'),
    parse: from('core/arguments/bounds', 'parseScoreBound'),
  },
  'lex-bound': {
    type: from('core/arguments/bounds', 'LexBound'),
    parse: from('core/arguments/bounds', 'parseLexBound'),
  },

  'timeout-seconds': { type: 'number', parse: from('core/arguments/timeout', 'parseTimeoutSeconds') },
  'timeout-milliseconds': { type: 'number', parse: from('core/arguments/timeout', 'parseTimeoutMilliseconds') },

  'stream-id': {
    type: from('core/arguments/stream-id', 'StreamId'),
    parse: from('core/arguments/stream-id', 'parseStreamId'),
  },
  'stream-position': {
    type: from('core/arguments/stream-id', 'StreamId'),
    parse: from('core/arguments/stream-id', 'parseStreamPosition'),
  },
  'stream-start': {
    type: from('core/arguments/stream-id', 'StreamId'),
    parse: from('core/arguments/stream-id', 'parseStreamStart'),
  },
  'stream-end': {
    type: from('core/arguments/stream-id', 'StreamId'),
    parse: from('core/arguments/stream-id', 'parseStreamEnd'),
  },
  'new-stream-id': {
    type: from('core/arguments/stream-id', 'NewStreamId'),
    parse: from('core/arguments/stream-id', 'parseNewStreamId'),
  },

  'bit-index': { type: 'number', parse: from('core/arguments/bits', 'parseBitIndex') },
  'bit-type': { type: from('core/arguments/bits', 'BitType'), parse: from('core/arguments/bits', 'parseBitType') },
  'bit-offset': {
    type: from('core/arguments/bits', 'BitOffset'),
    parse: from('core/arguments/bits', 'parseBitOffset'),
  },

  radius: { type: 'number', parse: from('core/arguments/distance', 'parseRadius') },
  'distance-unit': { type: 'number', parse: from('core/arguments/distance', 'parseDistanceUnit') },
};

const DEFAULT_SCALARS: Partial<Record<ArgumentType, string>> = {
  integer: 'integer',
  'unix-time': 'int64',
  double: 'double',
};

export function scalarNameOf({ scalar, type }: ArgumentSpec): string {
  return scalar ?? DEFAULT_SCALARS[type] ?? 'bytes';
}
