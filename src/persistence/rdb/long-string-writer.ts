import type { Bytes } from '../../resp/bytes.ts';
import type { Steps } from '../../store/steps.ts';
import { type EntryFinder, eachPieceOfString } from '../value-steps.ts';
import type { Compressor } from './lzf.ts';
import type { RdbOutput } from './output.ts';

/** The compressed length comes first, so pieces beyond this are compressed twice and not held. */
const MOST_KEPT_BYTES = 8 * 1024 * 1024;

/** Each piece is compressed by itself. LZF needs no mark between them. */
export function* writeLongString(output: RdbOutput, find: EntryFinder): Steps {
  const { compressor } = output;
  const { length } = find();
  const kept: Bytes[] = [];
  const storedLength = compressor === undefined ? length : yield* measure(compressor, find, kept);
  const packer = storedLength < length ? compressor : undefined;
  output.stringHead(length, packer && storedLength);
  yield* eachPieceOfString(find, (piece, index) => {
    output.bytes(packer === undefined ? piece : (kept.at(index) ?? packer.compressAnyway(piece)));
  });
}

function* measure(compressor: Compressor, find: EntryFinder, kept: Bytes[]): Generator<void, number> {
  let storedLength = 0;
  yield* eachPieceOfString(find, (piece) => {
    const packed = compressor.compressAnyway(piece);
    storedLength += packed.length;
    if (storedLength <= MOST_KEPT_BYTES) kept.push(packed.copy());
  });
  return storedLength;
}
