import { itemsByIndex, itemsInBatches } from '../../../core/bytes/lazy-list.ts';
import { NumberList } from '../../../core/bytes/number-list.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { rangeOf } from '../structure/list.ts';
import { indexIn, spanIn } from './indexes.ts';
import { readList } from './lists.ts';

export const llen: Handler<'llen'> = ({ db }, { key }) => readList(db, key)?.length ?? 0;

export const lindex: Handler<'lindex'> = ({ db }, { key, index }) => {
  const list = readList(db, key);
  if (list === undefined) return null;
  const resolved = indexIn(list.length, index());
  return resolved === undefined ? null : list.at(resolved);
};

export const lrange: Handler<'lrange'> = ({ db }, { key, start, stop }) => {
  const list = readList(db, key);
  if (list === undefined) return [];
  const { first, count } = spanIn(list.length, start, stop);
  return itemsInBatches(count, (from, to) => rangeOf(list, first + from, to - from));
};

export const lpos: Handler<'lpos'> = ({ db }, { key, element, rank = 1, count, maxlen = 0 }) => {
  const list = readList(db, key);
  const indexes = new NumberList();
  let skips = Math.abs(rank) - 1;
  list?.search(element, rank > 0 ? 'left' : 'right', maxlen || list.length, (distance) => {
    if (skips-- > 0) return true;
    indexes.push(rank > 0 ? distance : list.length - 1 - distance);
    return indexes.length !== (count ?? 1);
  });
  if (count === undefined) return indexes.length > 0 ? indexes.at(0) : null;
  return itemsByIndex(indexes.length, (index) => indexes.at(index));
};
