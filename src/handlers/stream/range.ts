import type { StreamId } from '../../arguments/stream-id.ts';
import type { Database } from '../../engine/database.ts';
import type { Bytes } from '../../resp/bytes.ts';
import type { Items } from '../../resp/lazy-list.ts';
import { NULL_ARRAY, type NullArray } from '../../resp/reply.ts';
import type { Handler } from '../handler.ts';
import { type EntryReply, limitOf, readRange, streamIn } from './streams.ts';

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
): Items<EntryReply> | NullArray {
  const stream = streamIn(db.read(key));
  if (stream === undefined) return [];
  return count !== undefined && count <= 0 ? NULL_ARRAY : readRange(db, stream, start, end, limitOf(count), step);
}
