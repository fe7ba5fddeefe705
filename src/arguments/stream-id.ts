import type { Bytes } from '../resp/bytes.ts';
import { refuse } from '../resp/errors.ts';
import { ReplyError } from '../resp/reply.ts';
import { toUint64, type Uint64 } from './unsigned.ts';

export interface StreamId {
  readonly ms: Uint64;
  readonly seq: Uint64;
}

/** The ID of an entry to add. Without `seq`, as in `5-*`, the stream picks it. */
export interface NewStreamId {
  readonly ms: Uint64;
  readonly seq: Uint64 | undefined;
}

const INVALID_ID = new ReplyError('ERR Invalid stream ID specified as stream command argument');
const LONGEST_ID = 127;
const DASH = 0x2d;

/** `5-3`, or `5` for `5-0`. */
export function parseStreamId(word: Bytes, invalid: ReplyError = INVALID_ID): StreamId {
  const { ms, seq } = parseNewStreamId(word, invalid);
  return { ms, seq: seq ?? refuse(invalid) };
}

export function parseNewStreamId(word: Bytes, invalid: ReplyError = INVALID_ID): NewStreamId {
  if (word.length > LONGEST_ID) throw invalid;
  let dash = 0;
  while (dash < word.length && word.at(dash) !== DASH) dash++;
  const ms = toUint64(word.slice(0, dash)) ?? refuse(invalid);
  if (dash === word.length) return { ms, seq: 0 };
  const seq = word.slice(dash + 1);
  return { ms, seq: seq.isToken('*') ? undefined : (toUint64(seq) ?? refuse(invalid)) };
}
