import type { RdbValueWriter } from '../rdb/value-writer.ts';
import type { Entry } from '../store/entry.ts';
import { finish } from '../store/sliced-work.ts';
import type { ValueCodec } from './data-type.ts';

/** Writes a live value in one go, after its RDB type and the writer's key. */
export function saveValue(writer: RdbValueWriter, codec: ValueCodec, entry: Entry): void {
  if (!codec.saveCompact?.(writer, entry)) finish(codec.save(writer, codec.imageOf(entry)));
}
