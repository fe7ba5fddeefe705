import type { StreamId } from '../../../core/arguments/stream-id.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Items } from '../../../core/bytes/lazy-list.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { NULL_ARRAY, type NullArray } from '../../../core/resp/reply.ts';
import { limitOf, readRange, type StreamEntryReply, streamIn } from './streams.ts';

export const xlen: Handler<'xlen'> = ({ db }, { key }) => streamIn(db.read(key))?.entries.length ?? 0;

export const xrange: Handler<'xrange'> = ({ db }, { key, start, end, count }) => range(db, key, start, end, count, 1);

export const xrevrange: Handler<'xrevrange'> = ({ db }, { key, start, end, rest }) =>
  range(db, key, start, end, rest().count, -1);

function range(
  db: Database,
  key: Bytes,
  start: StreamId,
  end: StreamId,
  count: number | undefined,
  step: 1 | -1,
): Items<StreamEntryReply> | NullArray {
  const stream = streamIn(db.read(key));
  if (stream === undefined) return [];
  return count !== undefined && count <= 0 ? NULL_ARRAY : readRange(db, stream, start, end, limitOf(count), step);
}
