import type { Handler } from '../../../core/engine/commands/handler.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { ROW_BYTES, requireRoomForItems } from '../../../core/store/heap/heap-room.ts';
import { SLOT_COUNT, slotOfKey } from '../../../core/store/table/key-slot.ts';

const BAD_LISTING = new ReplyError('ERR Invalid slot or number of keys');

export const clusterKeyslot: Handler<'cluster|keyslot'> = (_, { key }) => slotOfKey(key);

export const clusterCountkeysinslot: Handler<'cluster|countkeysinslot'> = ({ db }, { slot }) =>
  db.keyspace.bySlot?.countIn(slot) ?? 0;

export const clusterGetkeysinslot: Handler<'cluster|getkeysinslot'> = ({ db }, { slot, count }) => {
  if (slot < 0 || slot >= SLOT_COUNT || count < 0) throw BAD_LISTING;
  const { bySlot } = db.keyspace;
  requireRoomForItems(db.store, Math.min(count, bySlot?.countIn(slot) ?? 0), ROW_BYTES);
  return bySlot?.keysIn(slot, count) ?? [];
};
