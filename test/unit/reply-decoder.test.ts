import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OK } from '../../src/core/resp/reply.ts';
import { ReplyDecoder } from '../../src/core/resp/reply-decoder.ts';
import { ProtocolError } from '../../src/core/resp/request-decoder.ts';
import { holds } from '../support/properties.ts';
import { plain } from '../support/replies.ts';
import { chunksOf, mangled, wireValue } from '../support/wire-values.ts';

function decode(binary, size, decoder = new ReplyDecoder()) {
  const replies = [];
  try {
    for (const chunk of chunksOf(binary, size)) {
      decoder.feed(chunk);
      for (let reply = decoder.next(); reply !== undefined; reply = decoder.next()) replies.push(plain(reply));
    }
  } catch (thrown) {
    if (!(thrown instanceof ProtocolError)) throw thrown;
    return { replies, offset: decoder.offset, error: thrown.message };
  }
  return { replies, offset: decoder.offset };
}

test('any replies decode the same whole, byte by byte and in chunks', () => {
  holds(
    fc.property(fc.array(wireValue, { maxLength: 4 }), fc.integer({ min: 2, max: 20 }), (values, size) => {
      const wire = values.map((value) => value.wire).join('');
      const expected = { replies: values.map((value) => value.plain), offset: wire.length };
      for (const each of [undefined, 1, size]) expect(decode(wire, each)).toEqual(expected);
    }),
  );
});

test('no part of a reply is taken for a whole one', () => {
  holds(
    fc.property(wireValue, fc.nat(), ({ wire }, place) => {
      expect(decode(wire.slice(0, 1 + (place % (wire.length - 1))))).toMatchObject({ replies: [] });
    }),
  );
});

test('mangled bytes give replies or a protocol error, however they are split', () => {
  holds(
    fc.property(mangled(wireValue.map(({ wire }) => wire)), (wire) => {
      expect(decode(wire, 1)).toEqual(decode(wire));
    }),
    300,
  );
});

test('the null bulk string is null, or what the caller chooses', () => {
  expect(decode('$-1\r\n_\r\n').replies).toEqual([null, null]);
  expect(decode('$-1\r\n_\r\n', 1, new ReplyDecoder(OK)).replies).toEqual([{ status: 'OK' }, null]);
});

test.each([
  ['$-2\r\n', 'invalid length "-2"'],
  ['~-1\r\n', 'invalid length "-1"'],
  ['*4294967296\r\n', 'invalid length "4294967296"'],
  ['$1\r\nab\r\n', 'a string does not end after the 1 bytes announced'],
  ['=2\r\nab\r\n', 'a verbatim string has no format'],
  ['=600000000\r\n', 'a text is longer than 268435456 bytes'],
  [':9223372036854775808\r\n', 'not a RESP value: ":" followed by "9223372036854775808"'],
  ['(12x\r\n', 'not a RESP value: "(" followed by "12x"'],
  [',1.2.3\r\n', 'not a RESP value: "," followed by "1.2.3"'],
  ['#x\r\n', 'not a RESP value: "#" followed by "x"'],
])('%j is refused', (wire, error) => {
  expect(decode(wire)).toEqual({ replies: [], offset: 0, error });
});

test('nesting has a limit', () => {
  expect(decode('*1\r\n'.repeat(10_001)).error).toBe('a reply is nested more than 10000 deep');
});
