import { Bytes } from '../../../core/bytes/bytes.ts';
import type { Handler } from '../../../core/engine/commands/handler.ts';
import { STRING_TYPE } from '../entry-tags.ts';
import { readString } from './strings.ts';

export const get: Handler<'get'> = ({ db }, { key }) => readString(db, key) ?? null;

export const strlen: Handler<'strlen'> = ({ db }, { key }) => readString(db, key)?.length ?? 0;

export const mget: Handler<'mget'> = ({ db }, { keys }) =>
  keys.map((key) => {
    const entry = db.read(key);
    return entry?.type === STRING_TYPE ? entry.value : null;
  });

export const getrange: Handler<'getrange'> = ({ db }, { key, start, end }) => {
  const value = readString(db, key) ?? Bytes.EMPTY;
  if (start < 0 && end < 0 && start > end) return Bytes.EMPTY;
  // Unlike a list's, an end before the start of the string still means its first byte.
  const fromStart = (offset: number): number => Math.max(offset < 0 ? value.length + offset : offset, 0);
  const [first, last] = [fromStart(Number(start)), Math.min(fromStart(Number(end)), value.length - 1)];
  return first > last ? Bytes.EMPTY : value.slice(first, last + 1);
};

export const substr: Handler<'substr'> = getrange;
