import type { Bytes } from '../bytes/bytes.ts';
import { type LongBytes, PIECE_BYTES } from '../store/frozen/long-bytes.ts';
import type { SlicedWork } from '../store/sliced-work.ts';
import type { LzfCompressor } from './lzf.ts';
import type { RdbOutput } from './output.ts';

/**
 * The compressed length must be written first. Up to this many compressed bytes are kept while it is measured, and the
 * rest is compressed a second time.
 */
const MOST_KEPT_BYTES = 8 * 1024 * 1024;

/** Each piece is compressed by itself. LZF needs no mark between them. */
export function* writeLongString(output: RdbOutput, string: LongBytes): SlicedWork {
  const { compressor } = output;
  const { length } = string;
  const kept: Bytes[] = [];
  const isMeasured = compressor !== undefined && length > PIECE_BYTES;
  const storedLength = isMeasured ? yield* measure(compressor, string, kept) : length;
  const packer = storedLength < length ? compressor : undefined;
  output.stringHead(length, packer && storedLength);
  let index = 0;
  for (const piece of string.pieces()) {
    output.bytes(packer === undefined ? piece : (kept.at(index++) ?? packer.compressAnyway(piece)));
    yield;
  }
}

function* measure(compressor: LzfCompressor, string: LongBytes, kept: Bytes[]): Generator<void, number> {
  let storedLength = 0;
  for (const piece of string.pieces()) {
    const packed = compressor.compressAnyway(piece);
    storedLength += packed.length;
    if (storedLength <= MOST_KEPT_BYTES) kept.push(packed.copy());
    yield;
  }
  return storedLength;
}
