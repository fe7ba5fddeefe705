import type { Bytes } from '../../../core/bytes/bytes.ts';
import { arrayOf } from '../../../core/bytes/lazy-list.ts';
import type { Context } from '../../../core/engine/commands/context.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { populationOf, type SamplePopulation, sample } from '../../../core/handlers/shared/sampling.ts';
import { INT64_MAX } from '../../../core/numbers/integer.ts';
import { FlatPairs, type Pair, ReplyError } from '../../../core/resp/reply.ts';
import { ROW_BYTES, requireRoomForItems } from '../../../core/store/heap/heap-room.ts';
import { hasExpiredFields, removeAllExpired } from '../field-expiry.ts';
import { livePairs, readHash } from './hashes.ts';

type Row = Pair<Bytes, Bytes>;

/** With values the reply is twice as long as the count, and that length must fit 64 bits. */
const MAX_COUNT_WITH_VALUES = INT64_MAX / 2n;
const OUT_OF_RANGE = new ReplyError('ERR value is out of range');

export const hrandfield: Handler<'hrandfield'> = (context, { key, count, rest }) => {
  const { withvalues } = rest();
  if (withvalues && count !== undefined && (count < 0 ? -count : count) > MAX_COUNT_WITH_VALUES) throw OUT_OF_RANGE;
  const population = populationIn(context, key);
  if (count === undefined) return population.size === 0 ? null : population.itemOf(population.randomId())[0];
  const bytesOf = ([field, value]: Row): number => field.length + (withvalues ? value.length : 0);
  const rows = sample(context, population, Number(count), bytesOf);
  return withvalues ? new FlatPairs(rows) : rows.map(([field]) => field);
};

function populationIn({ db, now, random }: Context, key: Bytes): SamplePopulation<Row> {
  const hash = readHash(db, key);
  if (hash === undefined || !removeAllExpired(db.expiryContext, hash)) return populationOf([], random);
  const { table } = hash;
  // During a pause, expired fields are still in the table.
  if (table === undefined || hasExpiredFields(db.expiryContext, hash)) {
    requireRoomForItems(db.store, hash.size, ROW_BYTES);
    return populationOf(arrayOf(livePairs(hash, now)), random);
  }
  return {
    size: table.size,
    all: () => arrayOf(livePairs(hash, now)),
    randomId: () => table.randomRef(),
    itemOf: (ref) => [table.fieldAt(ref), table.valueAt(ref)],
  };
}
