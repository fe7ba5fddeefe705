import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Buffer as ServerBuffer } from '../../src/core/bytes/buffer.ts';
import { NumberBuffer } from '../../src/core/bytes/number-buffer.ts';
import { PORTABLE_BUFFER, PortableBuffer } from '../../src/core/bytes/portable-buffer.ts';
import { holds } from '../support/properties.ts';

/** Many of these begin, continue or break a UTF-8 sequence. */
const edgyByte = fc.constantFrom(0, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xf0, 0xf4);
const bytes = fc.array(fc.oneof(edgyByte, fc.nat(255)), { maxLength: 24, size: 'max' });
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom('a', 'F', '0', '9', 'g', 'é', '\ud83d', '\ude00') }),
);
const offset = fc.nat(26);

/** Does the same to a view into each kind of buffer, and compares the results and the whole memory afterwards. */
function expectSame(content, act) {
  const [ours, nodes] = [PORTABLE_BUFFER, Buffer].map((kind) => {
    const whole = kind.from([1, 2, 3, ...content, 4, 5]);
    try {
      const result = act(whole.subarray(3, -2), kind);
      return [result instanceof Uint8Array ? [...result] : result, [...whole]];
    } catch (error) {
      return [error.name, [...whole]];
    }
  });
  expect(ours).toEqual(nodes);
}

test("on Node the server uses Node's Buffer", () => {
  expect(ServerBuffer).toBe(Buffer);
});

test('bytes become the same text, even if they are malformed', () => {
  const encoding = fc.constantFrom('utf8', 'latin1', 'hex', 'utf16le');
  holds(
    fc.property(bytes, encoding, offset, offset, (content, name, start, end) =>
      expectSame(content, (buffer) => [buffer.toString(), buffer.toString(name), buffer.toString(name, start, end)]),
    ),
  );
  const long = 'aé€😀'.repeat(50_000);
  expect(PORTABLE_BUFFER.from(long).toString() === long).toBe(true);
});

test('text becomes the same bytes, and is cut short in the same way', () => {
  holds(
    fc.property(bytes, text, fc.constantFrom('utf8', 'latin1'), offset, (content, given, encoding, at) => {
      expectSame(content, (_, kind) => kind.from(given, encoding));
      expectSame(content, (_, kind) => kind.from(given.replace(/[^ -~]/g, '?'), 'hex'));
      expectSame(content, (buffer) => buffer.write(given, encoding));
      expectSame(content, (buffer) => buffer.write(given, at, encoding));
      expectSame(content, (buffer) => buffer.write(given, at, Math.min(3, buffer.length), encoding));
    }),
  );
});

test('copying, joining, comparing and searching give the same results', () => {
  holds(
    fc.property(bytes, bytes, offset, offset, offset, (content, more, at, from, to) => {
      const other = Uint8Array.from(more);
      const [start, end] = [from, to].map((each) => Math.min(each, content.length));
      expectSame(content, (buffer) => buffer.copy(buffer, at, start, to));
      expectSame(content, (buffer, kind) => kind.from(more).copy(buffer, at));
      expectSame(content, (buffer, kind) => kind.concat([buffer, other]));
      expectSame(content, (buffer, kind) => kind.concat([other, buffer], at));
      expectSame(content, (buffer, kind) => [buffer.equals(other), buffer.equals(kind.from(buffer))]);
      expectSame(content, (buffer) => [buffer.compare(other), buffer.compare(other, 0, other.length, start, end)]);
      expectSame(content, (buffer) => [buffer.indexOf(more[0] ?? 0, at), buffer.includes('A'), buffer.indexOf(other)]);
      expectSame(content, (buffer) => buffer.indexOf(buffer.subarray(start, start + 2), at - 13));
      expectSame(content, (buffer) => buffer.swap16());
      expectSame(content, (buffer) => buffer.slice(start, end).fill(at));
      expectSame(content, (buffer, kind) => kind.from(buffer.buffer, buffer.byteOffset, buffer.length).fill(at));
      expectSame(content, (_, kind) => kind.alloc(at, from));
    }),
  );
  expect(PORTABLE_BUFFER.alloc(4).subarray(1)).toBeInstanceOf(PortableBuffer);
});

test('every number is read and written in the same way, and refused out of bounds', () => {
  const readers = Object.getOwnPropertyNames(NumberBuffer.prototype).filter((name) => name.startsWith('read'));
  holds(
    fc.property(bytes, offset, fc.integer({ min: 1, max: 6 }), (content, at, size) => {
      for (const reader of readers) {
        const writer = reader.replace('read', 'write');
        expectSame(content, (buffer) => buffer[reader](at, size));
        const value = Buffer.from([...content, ...Array(8).fill(0x81)])[reader](0, size);
        if (writer in NumberBuffer.prototype && !Number.isNaN(value)) {
          expectSame(content, (buffer) => buffer[writer](value, at, size));
        }
      }
    }),
  );
});
