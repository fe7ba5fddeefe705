import type { Bytes } from '../bytes/bytes.ts';
import { refuse } from '../resp/errors.ts';
import { ReplyError } from '../resp/reply.ts';
import { compareUint64, normaliseUint64, toUint64, UINT64_MAX, type Uint64 } from './unsigned.ts';

export interface StreamId {
  readonly ms: Uint64;
  readonly seq: Uint64;
}

/** The ID of an entry to add. Without `seq`, as in `5-*`, the stream picks it. */
export interface NewStreamId {
  readonly ms: Uint64;
  readonly seq: Uint64 | undefined;
}

export const LEAST_ID: StreamId = { ms: 0, seq: 0 };
export const GREATEST_ID: StreamId = { ms: UINT64_MAX, seq: UINT64_MAX };

const INVALID_ID = new ReplyError('ERR Invalid stream ID specified as stream command argument');
const INVALID_START = new ReplyError('ERR invalid start ID for the interval');
const INVALID_END = new ReplyError('ERR invalid end ID for the interval');
const LONGEST_ID = 127;
const DASH = 0x2d;
const OPEN_PARENTHESIS = 0x28;

/** Only the sign of the result has meaning. */
export function compareIds(left: StreamId, right: StreamId): number {
  return compareUint64(left.ms, right.ms) || compareUint64(left.seq, right.seq);
}

/** Undefined for the greatest ID. */
export function idAfter({ ms, seq }: StreamId): StreamId | undefined {
  if (typeof seq === 'number' || seq !== UINT64_MAX) return { ms, seq: step(seq, 1) };
  return ms === UINT64_MAX ? undefined : { ms: step(ms, 1), seq: 0 };
}

/** Undefined for the least ID. */
export function idBefore({ ms, seq }: StreamId): StreamId | undefined {
  if (seq !== 0) return { ms, seq: step(seq, -1) };
  return ms === 0 ? undefined : { ms: step(ms, -1), seq: UINT64_MAX };
}

/** `5-3`, or `5` for `5-0`. */
export function parseStreamId(word: Bytes, invalid: ReplyError = INVALID_ID): StreamId {
  return parseWholeId(word, 0, invalid);
}

export function parseNewStreamId(word: Bytes, invalid: ReplyError = INVALID_ID): NewStreamId {
  return parseParts(word, 0, invalid);
}

/** An ID, or `-` or `+` for the least or the greatest. */
export function parseStreamPosition(word: Bytes, invalid: ReplyError = INVALID_ID): StreamId {
  return extremeOf(word) ?? parseWholeId(word, 0, invalid);
}

/** The first ID in a range. A leading `(` leaves the given one out. */
export function parseStreamStart(word: Bytes, invalid: ReplyError = INVALID_ID): StreamId {
  if (!isExclusive(word)) return parseStreamPosition(word, invalid);
  return idAfter(parseWholeId(word.slice(1), 0, invalid)) ?? refuse(INVALID_START);
}

/** The last ID in a range, where `5` takes in all of that millisecond. */
export function parseStreamEnd(word: Bytes, invalid: ReplyError = INVALID_ID): StreamId {
  if (!isExclusive(word)) return extremeOf(word) ?? parseWholeId(word, UINT64_MAX, invalid);
  return idBefore(parseWholeId(word.slice(1), UINT64_MAX, invalid)) ?? refuse(INVALID_END);
}

function isExclusive(word: Bytes): boolean {
  return word.length > 1 && word.at(0) === OPEN_PARENTHESIS;
}

function extremeOf(word: Bytes): StreamId | undefined {
  if (word.isToken('-')) return LEAST_ID;
  return word.isToken('+') ? GREATEST_ID : undefined;
}

function parseWholeId(word: Bytes, defaultSeq: Uint64, invalid: ReplyError): StreamId {
  const { ms, seq } = parseParts(word, defaultSeq, invalid);
  return { ms, seq: seq ?? refuse(invalid) };
}

function parseParts(word: Bytes, defaultSeq: Uint64, invalid: ReplyError): NewStreamId {
  if (word.length > LONGEST_ID) throw invalid;
  // Redis reads an ID as a C string.
  let end = 0;
  while (end < word.length && word.at(end) !== 0) end++;
  let dash = 0;
  while (dash < end && word.at(dash) !== DASH) dash++;
  const ms = toUint64(word.slice(0, dash)) ?? refuse(invalid);
  if (dash === end) return { ms, seq: defaultSeq };
  const seq = word.slice(dash + 1, end);
  return { ms, seq: seq.isToken('*') ? undefined : (toUint64(seq) ?? refuse(invalid)) };
}

function step(part: Uint64, by: 1 | -1): Uint64 {
  if (typeof part === 'number' && part < Number.MAX_SAFE_INTEGER) return part + by;
  return normaliseUint64(BigInt(part) + BigInt(by));
}
