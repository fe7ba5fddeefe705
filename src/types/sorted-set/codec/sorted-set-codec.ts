import { CommandBatches } from '../../../core/aof/command-batches.ts';
import type { CommandWriter } from '../../../core/aof/command-writer.ts';
import { Bytes } from '../../../core/bytes/bytes.ts';
import type { Settings } from '../../../core/config/settings.ts';
import type { SortSource } from '../../../core/data-types/capabilities.ts';
import type { ValueCodec } from '../../../core/data-types/data-type.ts';
import type { Digest } from '../../../core/data-types/digest.ts';
import { formatDouble, formatShortest } from '../../../core/numbers/double.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { TableImage } from '../../../core/store/frozen/value-image.ts';
import { liveTableImage } from '../../../core/store/frozen/value-image.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import { SortedSetForm } from '../entry-tags.ts';
import { expectMembers, sortedSetOf } from '../structure/forms.ts';
import type { FrozenSortedSet } from '../structure/frozen-sorted-set.ts';
import { LargeSortedSet } from '../structure/large.ts';
import { loadCompactSortedSet, loadSortedSet, saveCompactSortedSet, saveSortedSet } from './rdb.ts';

/** Each item of its image is a member, with its score as the number. */
export const SORTED_SET_CODEC: ValueCodec<TableImage> = {
  encodingOf: ({ form }) => (form === SortedSetForm.Listpack ? 'listpack' : 'skiplist'),

  imageOf(entry: Entry): TableImage {
    const set = sortedSetOf(entry);
    return liveTableImage(set.size, (visit) =>
      set.forEach(0, set.size, (member, score) => visit(member, Bytes.EMPTY, score)),
    );
  },
  freeze(entry: Entry): FrozenSortedSet | undefined {
    const set = sortedSetOf(entry);
    return set instanceof LargeSortedSet ? set.freeze() : undefined;
  },

  save: saveSortedSet,
  saveCompact: saveCompactSortedSet,
  load: loadSortedSet,
  loadCompact: loadCompactSortedSet,

  rewrite(commands: CommandWriter, key: Bytes, set: TableImage): SlicedWork {
    const batches = new CommandBatches(commands, 'ZADD', key);
    return batches.follow(
      set.walk(
        (member, _, score) => batches.add(formatDouble(score), member),
        (member, _, score) => batches.addLong(formatDouble(score), member),
      ),
    );
  },

  digestNumber: 3,
  digest(digest: Digest, entry: Entry): void {
    const set = sortedSetOf(entry);
    set.forEach(0, set.size, (member, score) => {
      digest.add(
        digest
          .nested()
          .append(member)
          .append(Bytes.from(formatShortest(score))).bytes,
      );
    });
  },

  sortSourceOf(entry: Entry, settings: Readonly<Settings>): SortSource {
    // In Redis, SORT converts a sorted set to a skiplist for good, and OBJECT ENCODING shows that.
    expectMembers(entry, Number.POSITIVE_INFINITY, settings);
    const set = sortedSetOf(entry);
    return { size: set.size, isUnordered: false, slice: (from, to) => set.members(from, to) };
  },
};
