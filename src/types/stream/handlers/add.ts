import { compareIds, idAfter, LEAST_ID, type NewStreamId, type StreamId } from '../../../core/arguments/stream-id.ts';
import { EventClass } from '../../../core/config/keyspace-events.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { refuse } from '../../../core/resp/errors.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { LARGEST_PACKED_CHUNK } from '../structure/packed-stream.ts';
import { contentBytes, MAX_ENTRY_BYTES } from '../structure/stream-entries.ts';
import { printId } from './id-text.ts';
import { keepChanges, newStream, streamIn } from './streams.ts';
import { applyTrim, exactTrimWords } from './trimming.ts';

const ZERO_ID = new ReplyError('ERR The ID specified in XADD must be greater than 0-0');
const ID_TOO_SMALL = new ReplyError('ERR The ID specified in XADD is equal or smaller than the target stream top item');
const IDS_EXHAUSTED = new ReplyError('ERR The stream has exhausted the last possible ID, unable to add more items');
const TOO_LARGE = new ReplyError('ERR Elements are too large to be stored');

export const xadd: Handler<'xadd'> = (context, { key, nomkstream, trim, limit, id: choice, fields }) => {
  const { db, now, settings } = context;
  const wanted = choice.kind === 'given' ? choice.value : undefined;
  if (wanted?.ms === 0 && wanted.seq === 0) throw ZERO_ID;
  const entry = db.write(key);
  const existing = streamIn(entry);
  if (existing === undefined && nomkstream) return null;
  const id = chooseId(existing?.lastId ?? LEAST_ID, wanted, now);
  const bytes = contentBytes(fields);
  if (bytes > MAX_ENTRY_BYTES) throw TOO_LARGE;
  let stream = existing ?? newStream(db);
  // A large entry would be copied again when the stream turns out too large to pack.
  if (stream.isTransient && bytes > LARGEST_PACKED_CHUNK) stream = stream.clone();
  stream.add(id, fields, settings);
  const trimmed = trim === undefined ? 0 : applyTrim(context, stream, trim, limit);
  keepChanges(db, key, entry, stream);
  db.changed(key, EventClass.Stream, 'xadd');
  if (trimmed > 0) db.notify(key, EventClass.Stream, 'xtrim');

  const printed = printId(db.store.digits, 0, id);
  if (db.isPropagating && (wanted?.seq === undefined || trim?.operator === 'approximately')) {
    const words = ['XADD', key, ...(trim === undefined ? [] : exactTrimWords(stream, trim)), printed];
    for (const { field, value } of fields) words.push(field, value);
    db.propagateAs(words);
  }
  return printed;
};

function chooseId(last: StreamId, wanted: NewStreamId | undefined, now: number): StreamId {
  const least = idAfter(last) ?? refuse(IDS_EXHAUSTED);
  if (wanted === undefined) return now > last.ms ? { ms: now, seq: 0 } : least;
  const id = { ms: wanted.ms, seq: wanted.seq ?? (wanted.ms === least.ms ? least.seq : 0) };
  return compareIds(id, least) < 0 ? refuse(ID_TOO_SMALL) : id;
}
