import { CommandBatches } from '../../../core/aof/command-batches.ts';
import type { CommandWriter } from '../../../core/aof/command-writer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import type { ValueCodec } from '../../../core/data-types/data-type.ts';
import type { Digest } from '../../../core/data-types/digest.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { ValueForm } from '../../../core/store/entry-tags.ts';
import type { LongBytes } from '../../../core/store/frozen/long-bytes.ts';
import { liveTableImage } from '../../../core/store/frozen/value-image.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import { HashForm } from '../entry-tags.ts';
import { readLiveField, removeExpiredActively } from '../field-expiry.ts';
import { NEVER } from '../structure/fields.ts';
import type { HashImage } from '../structure/frozen-hash.ts';
import { Hash } from '../structure/hash.ts';
import { loadCompactHash, loadHash } from './rdb-reader.ts';
import { checkVersionHolds, FIRST_VERSION_WITH_FIELD_EXPIRIES, saveCompactHash, saveHash } from './rdb-writer.ts';

const FIELD_EXPIRES = Bytes.from('!!hexpire!!');
const ENCODINGS: Readonly<Record<ValueForm, string>> = {
  [HashForm.Listpack]: 'listpack',
  [HashForm.ListpackWithExpiries]: 'listpackex',
  [HashForm.SmallHashtable]: 'hashtable',
  [HashForm.Hashtable]: 'hashtable',
};

export const HASH_CODEC: ValueCodec<HashImage> = {
  encodingOf: ({ form }) => ENCODINGS[form],

  imageOf(entry: Entry): HashImage {
    const hash = new Hash(entry);
    const { size, walk } = liveTableImage(hash.size, (visit) => hash.forEach(visit));
    return { size, walk, earliestExpiry: hash.earliestExpiry };
  },
  freeze: (entry) => new Hash(entry).table?.freeze(),

  save: saveHash,
  saveCompact: saveCompactHash,
  neededRdbVersion: (entry) => (new Hash(entry).earliestExpiry === NEVER ? 0 : FIRST_VERSION_WITH_FIELD_EXPIRIES),
  checkRdbVersion: (entry, version) => checkVersionHolds(new Hash(entry).earliestExpiry, version),
  load: loadHash,
  loadCompact: loadCompactHash,

  rewrite(commands: CommandWriter, key: Bytes, hash: HashImage): SlicedWork {
    const batches = new CommandBatches(commands, 'HMSET', key);
    return batches.follow(
      hash.walk(
        (field, value, expiresAt) => {
          batches.add(field, value);
          if (expiresAt !== NEVER) batches.addAfterwards(['HPEXPIREAT', key, expiresAt, 'FIELDS', 1, field]);
        },
        function* (field: LongBytes, value: LongBytes, expiresAt: number): SlicedWork {
          yield* batches.addLong(field, value);
          if (expiresAt !== NEVER) yield* commands.commandInSteps(['HPEXPIREAT', key, expiresAt, 'FIELDS', 1, field]);
        },
      ),
    );
  },

  digestNumber: 4,
  digest(digest: Digest, entry: Entry): void {
    new Hash(entry).forEach((field, value, expiresAt) => {
      const pair = digest.nested().append(field).append(value);
      if (expiresAt !== NEVER) pair.add(FIELD_EXPIRES);
      digest.add(pair.bytes);
    });
  },

  // The value is copied, because a later look-up may remove an expired field and so move its neighbours.
  readForSort: (entry, field, context) => field && readLiveField(context, new Hash(entry), field)?.copy(),
  expireFields: (entry, limit, context) => removeExpiredActively(context, new Hash(entry), limit),
};
