// Builds pieces of RDB by hand, as binary strings, to get what no current server writes.
import { Crc64 } from '../../src/core/rdb/crc64.ts';

export const bytes = (...values) => String.fromCharCode(...values);
export const littleEndian = (value, width) =>
  bytes(...Array.from({ length: width }, (_, index) => Number((BigInt(value) >> BigInt(index * 8)) & 255n)));
export const bigEndian = (value, width) => [...littleEndian(value, width)].reverse().join('');
export const length = (value) => (value >= 0 && value < 64 ? bytes(value) : bytes(0x81) + bigEndian(value, 8));
export const string = (text) => length(text.length) + text;
export const strings = (...texts) => texts.map(string).join('');

const withChecksum = (text) => text + Crc64.of(Buffer.from(text, 'latin1'), 0, text.length).toString('latin1');
export const payload = (body, version = 9) => withChecksum(body + littleEndian(version, 2));
export const rdbFile = (body, version = 12) => {
  const text = `REDIS${String(version).padStart(4, '0')}${body}\xff`;
  return Buffer.from(version < 5 ? text : withChecksum(text), 'latin1');
};

/** Takes short strings and integers. */
export function listpack(...elements) {
  const body = elements
    .map((item) => (typeof item === 'string' ? bytes(0x80 | item.length) + item : `\xf4${littleEndian(item, 8)}`))
    .map((element) => element + bytes(element.length))
    .join('');
  return string(`${littleEndian(body.length + 7, 4)}${littleEndian(elements.length, 2)}${body}\xff`);
}

function ziplistContent(item) {
  if (typeof item === 'string') {
    if (item.length < 64) return bytes(item.length) + item;
    return (item.length < 2 ** 14 ? bigEndian(0x4000 | item.length, 2) : `\x80${bigEndian(item.length, 4)}`) + item;
  }
  if (item >= 0 && item <= 12) return bytes(0xf1 + item);
  const width = [1, 2, 3, 4, 8].find((width) => BigInt.asIntN(width * 8, BigInt(item)) === BigInt(item));
  return bytes({ 1: 0xfe, 2: 0xc0, 3: 0xf0, 4: 0xd0, 8: 0xe0 }[width]) + littleEndian(item, width);
}

export function ziplist(...items) {
  let [body, last] = ['', ''];
  for (const item of items) {
    last = (last.length < 254 ? bytes(last.length) : `\xfe${littleEndian(last.length, 4)}`) + ziplistContent(item);
    body += last;
  }
  const header = littleEndian(body.length + 11, 4) + littleEndian(10 + body.length - last.length, 4);
  return string(`${header}${littleEndian(items.length, 2)}${body}\xff`);
}

/** Each value is followed by two unused bytes. */
export function zipmap(...pairs) {
  const size = (text) => (text.length < 254 ? bytes(text.length) : `\xfe${littleEndian(text.length, 4)}`);
  const body = pairs.map(([field, value]) => `${size(field)}${field}${size(value)}\x02${value}??`).join('');
  return string(`${bytes(pairs.length)}${body}\xff`);
}

export const intset = (width, ...values) =>
  string(littleEndian(width, 4) + littleEndian(values.length, 4) + values.map((n) => littleEndian(n, width)).join(''));

const rawId = (ms) => bigEndian(ms, 8) + bigEndian(0, 8);

/** A stream in the first of the three layouts, with the entries 5-0, 6-0 (deleted) and 7-0, and one group. */
export function oldStream({ size = 2, last = 7, distance = 2, pending = [5], holders = [['alice', [5]]] } = {}) {
  const node = listpack(2, 1, 1, 'f', 0, 2, 0, 0, 'a', 4, 3, 1, 0, 'b', 4, 0, distance, 0, 1, 'g', 'c', 6);
  const time = littleEndian(1_700_000_000_000, 8);
  return [
    bytes(15, 1) + string(rawId(5)) + node + bytes(size, last, 0),
    bytes(1) + string('group') + bytes(5, 0),
    bytes(pending.length) + pending.map((ms) => rawId(ms) + time + bytes(3)).join(''),
    bytes(holders.length) +
      holders.map(([name, ids]) => string(name) + time + bytes(ids.length) + ids.map(rawId).join('')).join(''),
  ].join('');
}

const FAR = 4_102_444_800_000;
const ZIPLIST_ITEMS = ['a', 0, 12, -1, 300, -70_000, 2 ** 30, -(2n ** 63n), 'm'.repeat(300), 'n'.repeat(17_000), ''];

/** Name, value, and the first version of Redis that reads it. */
export const OLD_VALUES = [
  ['plain list', bytes(1, 3) + strings('a', 'b') + bytes(0xc1, 0x00, 0x80)],
  ['ziplist', bytes(10) + ziplist(...ZIPLIST_ITEMS)],
  ['list of ziplists', bytes(14, 3) + ziplist('a', 1) + ziplist() + ziplist(2)],
  ['list with a plain node', bytes(18, 2, 1) + string('plain') + bytes(2) + listpack('a', -5)],
  ['intset', bytes(11) + intset(8, -5, 2n ** 62n)],
  ['scores as text', `${bytes(3, 3) + strings('a', '1.5', 'b')}\xfe${string('c')}\xff`],
  ['sorted set in a ziplist', bytes(12) + ziplist('a', 1, 7, '2.5')],
  ['zipmap', bytes(9) + zipmap(['a', '1'], ['b', 'v'.repeat(300)])],
  ['hash in a ziplist', bytes(13) + ziplist('a', 1, 2, 'b')],
  ['first stream', oldStream()],
  ['early timed hash', bytes(22, 2) + length(FAR) + strings('a', '1') + length(0) + strings('b', '2'), '7.4'],
  ['early timed listpack', bytes(23) + listpack('a', 1, FAR, 'b', 2, 0), '7.4'],
];
