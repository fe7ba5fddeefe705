import { CommandBatches } from '../../../core/aof/command-batches.ts';
import type { CommandWriter } from '../../../core/aof/command-writer.ts';
import type { Bytes } from '../../../core/bytes/bytes.ts';
import type { Settings } from '../../../core/config/settings.ts';
import type { SortSource } from '../../../core/data-types/capabilities.ts';
import type { ValueCodec } from '../../../core/data-types/data-type.ts';
import type { Digest } from '../../../core/data-types/digest.ts';
import type { Entry, EntryMaker } from '../../../core/store/entry.ts';
import { FIRST_FORM } from '../../../core/store/entry-tags.ts';
import { FINISHED_WALK } from '../../../core/store/frozen/value-image.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import type { Store } from '../../../core/store/store.ts';
import { LIST_TYPE, ListForm } from '../entry-tags.ts';
import { adoptQuicklist, blocksIn, listIn, quicklistIn, rangeOf } from '../structure/list.ts';
import type { ListImage } from '../structure/list-image.ts';
import { Quicklist } from '../structure/quicklist.ts';
import { loadCompactList, loadList, saveList } from './rdb.ts';

export const LIST_CODEC: ValueCodec<ListImage> = {
  encodingOf: ({ form }) => (form === ListForm.Listpack ? 'listpack' : 'quicklist'),

  imageOf(entry: Entry): ListImage {
    const blocks = blocksIn(entry);
    return {
      nodeCount: blocks.length,
      walk: (visit) => {
        for (const block of blocks) visit(rangeOf(block, 0, block.length));
        return FINISHED_WALK;
      },
    };
  },
  freeze: (entry) => (entry.form === ListForm.Quicklist ? quicklistIn(entry).freeze() : undefined),

  save: saveList,
  load: loadList,
  loadCompact: loadCompactList,

  rewrite(commands: CommandWriter, key: Bytes, list: ListImage): SlicedWork {
    const batches = new CommandBatches(commands, 'RPUSH', key);
    const visit = (elements: Bytes[]): void => {
      for (const element of elements) batches.add(element);
    };
    return batches.follow(list.walk(visit, (element) => batches.addLong(element)));
  },

  digestNumber: 1,
  digest(digest: Digest, entry: Entry): void {
    for (const block of blocksIn(entry)) for (const element of rangeOf(block, 0, block.length)) digest.append(element);
  },

  sortSourceOf(entry: Entry): SortSource {
    const list = listIn(entry);
    return { size: list.length, isUnordered: false, slice: (from, to) => rangeOf(list, from, to - from) };
  },

  storeSorted(elements: readonly Bytes[], makeEntry: EntryMaker, store: Store, settings: Readonly<Settings>): void {
    const fill = settings['list-max-listpack-size'];
    const quicklist = new Quicklist(store, fill);
    for (const element of elements) quicklist.push('right', element);
    adoptQuicklist(makeEntry(LIST_TYPE, FIRST_FORM, 0), quicklist, fill);
  },
};
