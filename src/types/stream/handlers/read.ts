import {
  GREATEST_ID,
  idAfter,
  idBefore,
  LEAST_ID,
  parseStreamId,
  type StreamId,
} from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Items } from '../../../core/bytes/lazy-list.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { CommandWord } from '../../../core/engine/keyspace/effects.ts';
import { refuse } from '../../../core/resp/errors.ts';
import { NULL_ARRAY, type Pair, PairedMap, ReplyError } from '../../../core/resp/reply.ts';
import { STREAM_TYPE } from '../entry-tags.ts';
import type { Stream } from '../structure/stream.ts';
import { formatId } from './id-text.ts';
import type { StreamServices } from './services.ts';
import { limitOf, readRange, type StreamEntryReply, streamIn } from './streams.ts';

const NEEDS_GROUP = new ReplyError(
  'ERR The > ID can be specified only when calling XREADGROUP using the GROUP <group> <consumer> option.',
);
const NO_LAST_ID = new ReplyError('ERR the stream last element ID is 0-0');

export const xread: Handler<'xread', StreamServices> = (
  { db, client },
  { count, block, streams: { keys, ids } },
  { blocking },
) => {
  const seen = keys.map((key, index) => lastSeen(streamIn(db.read(key)), ids[index]));
  const found: Pair<Bytes, Items<StreamEntryReply>>[] = [];
  for (const [index, key] of keys.entries()) {
    // Redis counts a second hit or miss here.
    const stream = streamIn(db.read(key));
    const start = idAfter(seen[index]);
    if (stream === undefined || start === undefined) continue;
    const entries = readRange(db, stream, start, GREATEST_ID, limitOf(count));
    if (entries.length > 0) found.push([key, entries]);
  }
  if (found.length > 0) return new PairedMap(found);
  if (block === undefined) return NULL_ARRAY;

  const fixedIds = ids.map((word, index) => (word.isToken('$') ? formatId(seen[index]) : word));
  const counted: CommandWord[] = ['COUNT', Math.min(limitOf(count), Number.MAX_SAFE_INTEGER)];
  // The first request's deadline stays in force.
  const retryAs = ['XREAD', ...counted, 'BLOCK', 0, 'STREAMS', ...keys, ...fixedIds];
  return blocking.wait(client, { keys, type: STREAM_TYPE, timeoutMs: block, timedOut: NULL_ARRAY, retryAs });
};

/** The ID after which to read. */
function lastSeen(stream: Stream | undefined, word: Bytes): StreamId {
  if (word.isToken('$')) return stream?.lastId ?? LEAST_ID;
  if (word.isToken('+')) return stream === undefined ? LEAST_ID : (idBefore(stream.lastId) ?? refuse(NO_LAST_ID));
  return word.isToken('>') ? refuse(NEEDS_GROUP) : parseStreamId(word);
}
