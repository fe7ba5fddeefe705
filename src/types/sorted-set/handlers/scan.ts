import { Bytes } from '../../../core/bytes/bytes.ts';
import { BytesList } from '../../../core/bytes/bytes-list.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { DEFAULT_SCAN_COUNT, nameFilter } from '../../../core/handlers/shared/scanning.ts';
import { formatDouble, formatSignificant } from '../../../core/numbers/double.ts';
import { PackedSortedSet } from '../structure/packed.ts';
import { readSortedSet } from './sorted-sets.ts';

/** Only here, and only for a large set, does Redis print scores in full and not in their shortest form. */
const FULL_DIGITS = 17;

export const zscan: Handler<'zscan'> = ({ db }, { key, cursor, rest }) => {
  const set = readSortedSet(db, key);
  if (set === undefined) return ['0', []];
  const { pattern, count = DEFAULT_SCAN_COUNT } = rest();
  const matches = nameFilter(pattern);
  const isPacked = set instanceof PackedSortedSet;
  const found = new BytesList();
  const next = set.scan(cursor, count, (member, score) => {
    if (!matches(member)) return;
    found.push(member);
    found.pushLoose(Bytes.from(isPacked ? formatDouble(score) : formatSignificant(score, FULL_DIGITS)));
  });
  return [String(next), found.items];
};
