import type { Context } from '../../engine/context.ts';
import type { Bytes } from '../../resp/bytes.ts';
import { refuse } from '../../resp/errors.ts';
import { ReplyError } from '../../resp/reply.ts';
import type { Entry } from '../../store/entry.ts';
import { HyperLogLog } from '../../store/hyperloglog/hyperloglog.ts';
import { Form, ValueType } from '../../store/value-type.ts';

const NOT_A_HYPERLOGLOG = new ReplyError('WRONGTYPE Key is not a valid HyperLogLog string value.');

export function openHyperLogLog({ settings }: Context, entry: Entry): HyperLogLog {
  return HyperLogLog.open(entry, settings['hll-sparse-max-bytes']) ?? refuse(NOT_A_HYPERLOGLOG);
}

/** Opens a HyperLogLog to change it in place. */
export function editHyperLogLog(context: Context, entry: Entry): HyperLogLog {
  const opened = openHyperLogLog(context, entry);
  entry.form = Form.Edited;
  entry.beforeEditing(0, entry.length);
  return opened;
}

export function createHyperLogLog({ db, settings }: Context, key: Bytes): HyperLogLog {
  return HyperLogLog.create(db.put(key, ValueType.String, Form.Edited, 0), settings['hll-sparse-max-bytes']);
}
