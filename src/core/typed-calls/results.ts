import { Bytes, binaryToText } from '../bytes/bytes.ts';
import { arrayOf } from '../bytes/lazy-list.ts';
import {
  Attributed,
  BigNumber,
  Double,
  isArrayReply,
  MapReply,
  Push,
  type Reply,
  ReplyError,
  SetReply,
  Status,
  Verbatim,
} from '../resp/reply.ts';
import { CommandError } from './errors.ts';
import { MAX_REPLY_DEPTH } from './limits.ts';
import type { DataMaps } from './syntax.ts';

/** How to turn a reply into a result. */
export interface ResultOptions {
  readonly asBuffers: boolean;
  readonly dataMaps?: DataMaps | undefined;
}

export const AS_TEXT: ResultOptions = { asBuffers: false };

/** Throws the reply if it is an error. */
export function resultOf(reply: Reply, reading: ResultOptions): unknown {
  const result = resultOrError(reply, reading);
  if (result instanceof CommandError) throw result;
  return result;
}

export function resultOrError(reply: Reply, reading: ResultOptions, depth = 0): unknown {
  // A copy, so that a short value does not keep alive all that was read with it.
  if (reply instanceof Bytes) {
    return reading.asBuffers ? reply.copy().buffer : reply.buffer.toString('utf8', reply.start, reply.end);
  }
  if (typeof reply !== 'object' || reply === null) return reply;
  if (reply instanceof Status || reply instanceof Verbatim) return binaryToText(reply.text);
  if (reply instanceof Double) return Number(String(reply.value).replace(/inf/i, 'Infinity'));
  if (reply instanceof ReplyError) return new CommandError(binaryToText(reply.text));
  if (reply instanceof BigNumber) return BigInt(reply.digits);
  if (depth === MAX_REPLY_DEPTH) throw new RangeError(`The reply is nested more than ${MAX_REPLY_DEPTH} deep`);
  if (reply instanceof Attributed) return resultOrError(reply.reply, reading, depth);
  if (reply instanceof MapReply) return mapOf(reply, reading, depth);
  const items = reply instanceof SetReply || reply instanceof Push ? reply.items : reply;
  // The only other reply that the decoder can produce is RESP2's null array.
  return isArrayReply(items) ? items.map((item) => resultOrError(item, reading, depth + 1)) : null;
}

function mapOf(map: MapReply, reading: ResultOptions, depth: number): unknown {
  const pairs = arrayOf(map.pairs);
  const { asBuffers, dataMaps } = reading;
  const hasDataKeys = dataMaps === 'all' || dataMaps?.includes(depth) === true;
  const inner = (reply: Reply, how: ResultOptions = reading): unknown => resultOrError(reply, how, depth + 1);
  if (hasDataKeys && asBuffers) return pairs.map(([key, value]) => [inner(key), inner(value)]);
  if (!hasDataKeys) return Object.fromEntries(pairs.map(([key, value]) => [inner(key, AS_TEXT), inner(value)]));
  // Without a prototype, `__proto__` and `constructor` are keys like any other.
  const object: Record<string, unknown> = Object.create(null);
  for (const [key, value] of pairs) object[String(inner(key))] = inner(value);
  return object;
}
