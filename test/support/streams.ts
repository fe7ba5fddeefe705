import { error } from './replies.ts';

export const MAX = '18446744073709551615';
export const INVALID_ID = error('ERR Invalid stream ID specified as stream command argument');

/** The steps that add the entries 1-0, 2-0 and so on. */
export const addAll = (key, count) =>
  Array.from({ length: count }, (_, index) => [['XADD', key, index + 1, 'n', index + 1]]);

/** Those entries as replies show them. */
export const entries = (...numbers) => numbers.map((number) => [`${number}-0`, ['n', String(number)]]);
