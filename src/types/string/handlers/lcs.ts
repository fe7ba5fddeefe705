import { Bytes } from '../../../core/bytes/bytes.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { STRING_TYPE } from '../entry-tags.ts';

const NOT_STRINGS = new ReplyError('ERR The specified keys must contain string values');
const TABLE_TOO_LARGE = new ReplyError('ERR Insufficient memory, transient memory for LCS exceeds proto-max-bulk-len');

/** Bytes that follow each other in both strings. */
interface Run {
  inFirst: number;
  inSecond: number;
  length: number;
}

export const lcs: Handler<'lcs'> = ({ db, settings }, { key1, key2, rest }) => {
  const entries = [db.read(key1), db.read(key2)];
  if (entries.some((entry) => entry !== undefined && entry.type !== STRING_TYPE)) throw NOT_STRINGS;
  const [first, second] = entries.map((entry) => entry?.value ?? Bytes.EMPTY);
  const { len, idx, minMatchLen = 0, withmatchlen } = rest();
  const tableBytes = (first.length + 1) * (second.length + 1) * Uint32Array.BYTES_PER_ELEMENT;
  if (tableBytes > settings['proto-max-bulk-len']) throw TABLE_TOO_LARGE;

  const runs = commonRuns(first, second);
  const total = runs.reduce((sum, { length }) => sum + length, 0);
  if (len) return total;
  if (!idx) return runs.reduce((text, { inFirst, length }) => first.slice(inFirst, inFirst + length) + text, '');
  const matches = runs
    .filter(({ length }) => length >= minMatchLen)
    .map(({ inFirst, inSecond, length }) => {
      const spans = [
        [inFirst, inFirst + length - 1],
        [inSecond, inSecond + length - 1],
      ] as const;
      return withmatchlen ? ([...spans, length] as const) : spans;
    });
  return { matches, len: total };
};

/** The longest common subsequence, last run first. */
function commonRuns(first: Bytes, second: Bytes): Run[] {
  const width = second.length + 1;
  const lengths = prefixLengths(first, second);
  const runs: Run[] = [];
  for (let row = first.length, column = second.length; row > 0 && column > 0; ) {
    if (first.at(row - 1) === second.at(column - 1)) {
      const grown = runs.at(-1)?.inFirst === row && runs.at(-1)?.inSecond === column ? runs.pop() : undefined;
      runs.push({ inFirst: --row, inSecond: --column, length: (grown?.length ?? 0) + 1 });
    } else if (lengths[(row - 1) * width + column] > lengths[row * width + column - 1]) {
      row--;
    } else {
      column--;
    }
  }
  return runs;
}

/** The length of the longest common subsequence of each pair of prefixes, a row for each prefix of `first`. */
function prefixLengths(first: Bytes, second: Bytes): Uint32Array {
  const width = second.length + 1;
  const lengths = new Uint32Array((first.length + 1) * width);
  for (let row = 1; row <= first.length; row++) {
    for (let column = 1, cell = row * width + 1; column < width; column++, cell++) {
      const isSame = first.at(row - 1) === second.at(column - 1);
      lengths[cell] = isSame ? lengths[cell - width - 1] + 1 : Math.max(lengths[cell - width], lengths[cell - 1]);
    }
  }
  return lengths;
}
