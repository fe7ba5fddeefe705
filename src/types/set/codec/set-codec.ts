import { CommandBatches } from '../../../core/aof/command-batches.ts';
import type { CommandWriter } from '../../../core/aof/command-writer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import type { SortSource } from '../../../core/data-types/capabilities.ts';
import type { ValueCodec } from '../../../core/data-types/data-type.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { TableImage } from '../../../core/store/frozen/value-image.ts';
import { liveTableImage } from '../../../core/store/frozen/value-image.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import { SetForm } from '../entry-tags.ts';
import { forEachMember, membersOf, tableOf } from '../structure/set.ts';
import { loadCompactSet, loadSet, saveCompactSet, saveSet } from './rdb.ts';

export const SET_CODEC: ValueCodec<TableImage> = {
  encodingOf: ({ form }) => (form === SetForm.Intset ? 'intset' : form === SetForm.Listpack ? 'listpack' : 'hashtable'),

  imageOf: (entry) =>
    liveTableImage(membersOf(entry).size, (visit) => forEachMember(entry, (member) => visit(member, Bytes.EMPTY, 0))),
  freeze: (entry) => (entry.form === SetForm.Hashtable ? tableOf(entry).freeze() : undefined),

  save: saveSet,
  saveCompact: saveCompactSet,
  load: loadSet,
  loadCompact: loadCompactSet,

  rewrite(commands: CommandWriter, key: Bytes, set: TableImage): SlicedWork {
    const batches = new CommandBatches(commands, 'SADD', key);
    return batches.follow(
      set.walk(
        (member) => batches.add(member),
        (member) => batches.addLong(member),
      ),
    );
  },

  digestNumber: 2,
  digest: (digest, entry) => forEachMember(entry, (member) => digest.add(member)),

  membersOf,
  sortSourceOf(entry: Entry): SortSource {
    const set = membersOf(entry);
    return { size: set.size, isUnordered: true, slice: (from, to) => [...set.all()].slice(from, to) };
  },
};
