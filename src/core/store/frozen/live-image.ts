import { ModuleValue } from '../../../features/modules/module-value.ts';
import { NEVER } from '../../../types/hash/structure/fields.ts';
import { Hash } from '../../../types/hash/structure/hash.ts';
import { blocksIn, rangeOf } from '../../../types/list/structure/list.ts';
import { forEachMember, membersOf } from '../../../types/set/structure/set.ts';
import { sortedSetOf } from '../../../types/sorted-set/structure/forms.ts';
import { streamOf } from '../../../types/stream/structure/packed-stream.ts';
import { StreamImage } from '../../../types/stream/structure/stream-image.ts';
import { Bytes } from '../../bytes/bytes.ts';
import type { Entry } from '../entry.ts';
import { ValueType } from '../entry-tags.ts';
import { inPieces } from './long-bytes.ts';
import type { ItemVisitor, ListImage, Pauses, TableImage, TableType, ValueImage } from './value-image.ts';

const NO_VALUE = Bytes.from('');
const NO_PAUSES: Pauses = [];

/** Reads the value where it lies, so nothing may run until the reading is over. */
export function liveImageOf(entry: Entry): ValueImage {
  const { type } = entry;
  if (type === ValueType.String) return { type, ...inPieces(entry.value) };
  if (type === ValueType.List) return liveList(entry);
  if (type === ValueType.Set) {
    return liveTable(type, membersOf(entry).size, NEVER, (visit) =>
      forEachMember(entry, (member) => visit(member, NO_VALUE, 0)),
    );
  }
  if (type === ValueType.SortedSet) {
    const set = sortedSetOf(entry);
    return liveTable(type, set.size, NEVER, (visit) =>
      set.forEach(0, set.size, (member, score) => visit(member, NO_VALUE, score)),
    );
  }
  if (type === ValueType.Hash) {
    const hash = new Hash(entry);
    return liveTable(type, hash.size, hash.earliestExpiry, (visit) => hash.forEach(visit));
  }
  if (entry.type === ValueType.Stream) return new StreamImage(streamOf(entry));
  if (entry.object instanceof ModuleValue) return entry.object.freeze();
  throw new Error(`A value of type ${type} cannot be read`);
}

function liveList(entry: Entry): ListImage {
  const runs = blocksIn(entry);
  return {
    type: ValueType.List,
    nodeCount: runs.length,
    walk: (visit) => {
      for (const run of runs) visit(rangeOf(run, 0, run.length));
      return NO_PAUSES;
    },
  };
}

function liveTable(
  type: TableType,
  size: number,
  earliestExpiry: number,
  forEach: (visit: ItemVisitor) => void,
): TableImage {
  const walk = (visit: ItemVisitor): Pauses => {
    forEach(visit);
    return NO_PAUSES;
  };
  return { type, size, earliestExpiry, walk };
}
