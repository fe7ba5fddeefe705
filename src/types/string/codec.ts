import type { CommandWriter } from '../../core/aof/command-writer.ts';
import type { Bytes } from '../../core/bytes/bytes.ts';
import type { ValueCodec } from '../../core/data-types/data-type.ts';
import { toInt64 } from '../../core/numbers/integer.ts';
import { RdbType } from '../../core/rdb/format.ts';
import { writeLongString } from '../../core/rdb/long-string-writer.ts';
import type { RdbValueWriter } from '../../core/rdb/value-writer.ts';
import type { Entry } from '../../core/store/entry.ts';
import type { LongBytes } from '../../core/store/frozen/long-bytes.ts';
import { inPieces, PIECE_BYTES } from '../../core/store/frozen/long-bytes.ts';
import { PinnedBytes } from '../../core/store/frozen/pinned-bytes.ts';
import type { SlicedWork } from '../../core/store/sliced-work.ts';
import { StringForm } from './entry-tags.ts';

const LONGEST_EMBSTR = 44;

export const STRING_CODEC: ValueCodec<LongBytes> = {
  encodingOf(entry: Entry): string {
    if (entry.form === StringForm.Raw) return 'raw';
    if (entry.form === StringForm.Whole && toInt64(entry.value) !== undefined) return 'int';
    return entry.length <= LONGEST_EMBSTR ? 'embstr' : 'raw';
  },

  imageOf: (entry) => inPieces(entry.value),
  freeze: (entry) => (entry.length > PIECE_BYTES ? new PinnedBytes(entry.store, entry.ref, entry.value) : undefined),

  *save(writer: RdbValueWriter, string: LongBytes): SlicedWork {
    writer.begin(RdbType.String);
    yield* writeLongString(writer.output, string);
  },

  saveCompact(writer: RdbValueWriter, entry: Entry): boolean {
    if (entry.length > PIECE_BYTES) return false;
    writer.begin(RdbType.String);
    writer.output.string(entry.value);
    return true;
  },

  load: ({ input }, entry) =>
    input.once(() => {
      const value = input.string();
      entry.resize(value.length);
      value.copyTo(entry.buffer, entry.start);
      return true;
    }),

  *rewrite(commands: CommandWriter, key: Bytes, string: LongBytes): SlicedWork {
    if (string.length === 0) commands.command(['SET', key, '']);
    let name = 'SET';
    for (const piece of string.pieces()) {
      commands.command([name, key, piece]);
      name = 'APPEND';
      yield;
    }
  },

  digestNumber: 0,
  digest: (digest, entry) => digest.append(entry.value),

  readForSort: (entry, field) => (field === undefined ? entry.value : undefined),
};
