import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LogDamage, LogReader } from '../../src/tools/validator/log-reader.ts';
import { loggedRequest, record } from '../support/logs.ts';
import { holds } from '../support/properties.ts';
import { plain } from '../support/replies.ts';
import { binaryText, chunksOf, mangled, wireValue } from '../support/wire-values.ts';

function read(log, size, limits) {
  const records = [];
  const reader = new LogReader(({ request, replies, ...place }) => {
    records.push({ ...place, request: request.map(String), replies: replies.map(plain) });
  }, limits);
  try {
    for (const chunk of chunksOf(log, size)) reader.feed(chunk);
    reader.end();
  } catch (thrown) {
    if (!(thrown instanceof LogDamage)) throw thrown;
    return { records, damage: { record: thrown.record, offset: thrown.offset, cause: thrown.message } };
  }
  return { records };
}

const between = (item, maxLength) => fc.array(item, { minLength: 1, maxLength });
const logsOf = (replyCount) =>
  between(fc.tuple(between(binaryText, 4), between(wireValue, replyCount)), 4).map((pairs) => {
    let log = '';
    const records = pairs.map(([request, replies], index) => {
      const offset = log.length;
      log += loggedRequest(request) + replies.map(({ wire }) => wire).join('');
      return { number: index + 1, offset, request, replies: replies.map((reply) => reply.plain) };
    });
    return { log, records };
  });

const PING = record('PING', '+PONG');

test('a log reads the same whole, byte by byte and in chunks', () => {
  holds(
    fc.property(logsOf(3), fc.integer({ min: 2, max: 40 }), ({ log, records }, size) => {
      for (const each of [undefined, 1, size]) expect(read(log, each)).toEqual({ records });
    }),
  );
});

test('a log cut inside a record gives the records before it, and the offset', () => {
  holds(
    fc.property(logsOf(1), fc.nat(), ({ log, records }, place) => {
      const end = place % log.length;
      const { number, offset } = records.findLast((each) => each.offset <= end);
      const cause = expect.stringContaining(`cut off at offset ${end},`);
      expect(read(log.slice(0, end), 7)).toEqual({
        records: records.slice(0, number - 1),
        damage: end === offset ? undefined : { record: number, offset, cause },
      });
    }),
    300,
  );
});

test('a mangled log gives records or a message with an offset, however it is split', () => {
  holds(
    fc.property(mangled(logsOf(2).map(({ log }) => log)), (log) => {
      const whole = read(log);
      expect(read(log, 1)).toEqual(whole);
      if (whole.damage !== undefined) expect(whole.damage.cause).toMatch(/at offset \d+/);
    }),
    300,
  );
});

test('a byte-order mark and blank lines between records do not matter', () => {
  const { records, damage } = read(`\xef\xbb\xbf${PING}\r\n${PING}\n`, 1);
  expect(damage).toBeUndefined();
  expect(records.map(({ offset, request }) => [offset, request])).toEqual([
    [3, ['PING']],
    [PING.length + 5, ['PING']],
  ]);
});

test.each([
  ['UTF-16', Buffer.from(`\ufeff${PING}`, 'utf16le').toString('latin1'), 'offset 0: it is saved as UTF-16'],
  ['UTF-16 without a mark', Buffer.from(PING, 'utf16le').toString('latin1'), 'offset 0: it is saved as UTF-16'],
  ['gzip', gzipSync(PING).toString('latin1'), 'offset 0: it is compressed with gzip'],
  ['LF line ends', PING.replaceAll('\r', ''), 'offset 0: a line does not end in CR LF'],
  ['plain RESP', '*1\r\n$4\r\nPING\r\n', 'offset 0: expected the length of a word, found "*"'],
  ['a wrong length', `${PING}3\r\nPING\r\n`, `offset ${PING.length}: a word does not end after the 3 bytes`],
  ['no words', record([], '+OK'), 'offset 0: a request has no words'],
  ['a bad value', record('PING', '*2 :1 ?'), 'offset 35: not a RESP value'],
  ['a huge length', '2000000000\r\n', 'the record at offset 0 is over the limit of 1073741824 bytes'],
])('%s is named', (_, log, cause) => {
  expect(read(log).damage.cause).toContain(cause);
});

test.each([undefined, 1])('the limits are on each record, not on the log (chunks of %s)', (size) => {
  const limits = { bytes: 100, values: 6 };
  const causeOf = (log) => read(PING.repeat(20) + log, size, limits).damage?.cause;
  const over = `the record at offset ${PING.length * 20} is over the limit of`;
  expect(causeOf(record('A B', '*3 :1 :2 :3'))).toBeUndefined();
  expect(causeOf(record('A B', '*4 :1 :2 :3 :4'))).toBe(`${over} 6 values`);
  expect(causeOf(record('A B C D E F G', ':1'))).toBe(`${over} 6 values`);
  expect(causeOf(record('A', `$100 ${'x'.repeat(100)}`))).toBe(`${over} 100 bytes`);
});
