import { Bytes } from '../../../core/bytes/bytes.ts';
import type { EntryRecipe } from '../../../core/data-types/data-type.ts';
import { bad } from '../../../core/rdb/errors.ts';
import { RdbType } from '../../../core/rdb/format.ts';
import type { RdbInput, RdbReading } from '../../../core/rdb/input.ts';
import { writeLongString } from '../../../core/rdb/long-string-writer.ts';
import type { PackedElements } from '../../../core/rdb/packed/elements.ts';
import { ListpackReader } from '../../../core/rdb/packed/listpack.ts';
import { ZiplistReader } from '../../../core/rdb/packed/ziplist.ts';
import { MOST_COMPACT_ELEMENTS, type RdbValueReader } from '../../../core/rdb/value-reader.ts';
import type { RdbValueWriter } from '../../../core/rdb/value-writer.ts';
import type { Entry } from '../../../core/store/entry.ts';
import type { LongBytes } from '../../../core/store/frozen/long-bytes.ts';
import { inPieces, PIECE_BYTES } from '../../../core/store/frozen/long-bytes.ts';
import type { SlicedWork } from '../../../core/store/sliced-work.ts';
import { finish } from '../../../core/store/sliced-work.ts';
import { isWithin } from '../structure/limits.ts';
import { listWithRoomFor } from '../structure/list.ts';
import type { ListImage } from '../structure/list-image.ts';
import { PackedList } from '../structure/packed-list.ts';
import { Quicklist } from '../structure/quicklist.ts';

/** What a node of `RdbType.ListQuicklist2` holds. */
const NodeContent = { Plain: 1, Listpack: 2 } as const;
/** Redis puts no element of this size into a listpack. */
const PLAIN_ELEMENT_BYTES = 2 ** 30;

export function* saveList(writer: RdbValueWriter, list: ListImage): SlicedWork {
  const { output, listpack } = writer;
  writer.begin(RdbType.ListQuicklist2);
  output.unsigned(list.nodeCount);
  const visit = (elements: Bytes[]): void => {
    if (elements.length === 1 && elements[0].length > PIECE_BYTES) {
      finish(saveLongElement(writer, inPieces(elements[0])));
      return;
    }
    for (const element of elements) listpack.add(element);
    output.unsigned(NodeContent.Listpack);
    output.string(listpack.finish());
  };
  yield* list.walk(visit, (element) => saveLongElement(writer, element));
}

function saveLongElement({ output, listpack }: RdbValueWriter, element: LongBytes): SlicedWork {
  const isPacked = element.length < PLAIN_ELEMENT_BYTES;
  output.unsigned(isPacked ? NodeContent.Listpack : NodeContent.Plain);
  if (!isPacked) return writeLongString(output, element);
  listpack.addLong(element);
  return writeLongString(output, listpack.finishLong());
}

export function* loadList(reader: RdbValueReader, entry: Entry, rdbType: number): RdbReading<boolean> {
  const { input } = reader;
  const fill = reader.settings['list-max-listpack-size'];
  const nodeCount = rdbType === RdbType.ListZiplist ? 1 : yield* input.once(() => input.count());
  PackedList.emptyIn(entry);
  if (rdbType !== RdbType.List && nodeCount > 1) entry.setObject(new Quicklist(entry.store, fill));
  const push = (element: Bytes): void => listWithRoomFor(entry, [element], fill).push('right', element);
  let hasElements = false;
  yield* input.times(nodeCount, () => {
    const node = readNode(input, rdbType);
    if (node instanceof Bytes) push(node);
    const count = node instanceof Bytes ? 1 : reader.each(node, push);
    hasElements ||= count > 0;
  });
  return hasElements;
}

function readNode(input: RdbInput, rdbType: number): Bytes | PackedElements {
  if (rdbType === RdbType.List) return input.string();
  if (rdbType !== RdbType.ListQuicklist2) return new ZiplistReader(input.string());
  const kind = input.count();
  if (kind === NodeContent.Plain) return input.string();
  return kind === NodeContent.Listpack ? new ListpackReader(input.string()) : bad(`unknown kind of list node ${kind}`);
}

export function loadCompactList(reader: RdbValueReader, rdbType: number): EntryRecipe | undefined {
  const { input, settings } = reader;
  if (rdbType !== RdbType.ListQuicklist2) return undefined;
  if (input.count() !== 1 || input.count() !== NodeContent.Listpack) return undefined;
  const packed = input.string();
  const elements = reader.compactElements(packed, MOST_COMPACT_ELEMENTS);
  if (elements === undefined) return undefined;
  if (!isWithin(settings['list-max-listpack-size'], packed.length, elements.length)) return undefined;
  return (makeEntry) => PackedList.make(makeEntry, elements);
}
