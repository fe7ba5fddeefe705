import type { Bytes } from '../../../../core/bytes/bytes.ts';
import type { Context } from '../../../../core/engine/commands/context.ts';
import { refuse } from '../../../../core/resp/errors.ts';
import { ReplyError } from '../../../../core/resp/reply.ts';
import type { Entry } from '../../../../core/store/entry.ts';
import { STRING_TYPE, StringForm } from '../../entry-tags.ts';
import { HyperLogLog } from '../hyperloglog.ts';

const NOT_A_HYPERLOGLOG = new ReplyError('WRONGTYPE Key is not a valid HyperLogLog string value.');

export function openHyperLogLog({ settings }: Context, entry: Entry): HyperLogLog {
  return HyperLogLog.open(entry, settings['hll-sparse-max-bytes']) ?? refuse(NOT_A_HYPERLOGLOG);
}

/** Opens a HyperLogLog to change it in place. */
export function editHyperLogLog(context: Context, entry: Entry): HyperLogLog {
  const opened = openHyperLogLog(context, entry);
  entry.form = StringForm.Raw;
  entry.beforeEditing(0, entry.length);
  return opened;
}

export function createHyperLogLog({ db, settings }: Context, key: Bytes): HyperLogLog {
  return HyperLogLog.create(db.put(key, STRING_TYPE, StringForm.Raw, 0), settings['hll-sparse-max-bytes']);
}
