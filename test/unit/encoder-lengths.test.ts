import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { formatDouble } from '../../src/core/numbers/double.ts';
import { freeze } from '../../src/core/resp/encoder.ts';
import { Double } from '../../src/core/resp/reply.ts';

const encoded = (reply, protocol) => freeze(reply, protocol).bytes.toString();
const bulk = (text) => `$${text.length}\r\n${text}\r\n`;

test('bulk strings of every short length, from buffers of their own, across the ends of chunks', () => {
  const texts = Array.from({ length: 130 }, (_, length) => '0123456789\xff\r\n'.repeat(10).slice(0, length));
  const views = texts.map((text) => Bytes.from(`<${text}>`).slice(1, text.length + 1));
  expect(encoded(views, 2)).toBe(`*130\r\n${texts.map(bulk).join('')}`);
});

test.each([0, -0, 1, -1, 9, 10, 1.5, 999_999_999, 1e9, 2 ** 31 - 1, 2 ** 31, Infinity])('the double %d', (value) => {
  expect(encoded(new Double(value), 2)).toBe(bulk(formatDouble(value)));
  expect(encoded(new Double(value), 3)).toBe(`,${formatDouble(value)}\r\n`);
});
