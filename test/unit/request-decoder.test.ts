import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { addInt64, toInt64, writeDecimal } from '../../src/core/numbers/integer.ts';
import { ProtocolError } from '../../src/core/resp/request-decoder.ts';
import { RequestQueue } from '../../src/core/resp/request-queue.ts';
import { holds } from '../support/properties.ts';
import { encodeRequest } from '../support/test-client.ts';

const LIMITS = { 'proto-max-bulk-len': 512 * 1024 * 1024 };
const binary = (maxLength) =>
  fc.uint8Array({ maxLength, size: 'max' }).map((bytes) => Buffer.from(bytes).toString('latin1'));
const requests = fc.array(fc.array(fc.oneof(binary(12), binary(300)), { minLength: 1 }), { maxLength: 50 });
const cuts = fc.array(fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 4000 })), { minLength: 1 });

/** Feeds the stream through one buffer that is wiped after each piece, taking at most `appetite` requests a piece. */
function decode(stream, sizes, { looksAhead = false, appetite = Number.POSITIVE_INFINITY } = {}) {
  const [decoder, shared, found] = [new RequestQueue(LIMITS), Buffer.alloc(4000), []];
  const take = (most) => {
    for (let taken = 0; taken < most; taken++) {
      if (looksAhead) decoder.lookAhead();
      const argv = decoder.next();
      if (argv === undefined) return;
      found.push(argv.map(String));
    }
  };
  try {
    for (let at = 0, piece = 0; at < stream.length; piece++) {
      const start = piece % 3;
      const length = stream.copy(shared, start, at, at + sizes[piece % sizes.length]);
      at += length;
      decoder.feed(shared, length, start);
      take(appetite);
      decoder.release();
      shared.fill(0, start, start + length);
    }
    take(Number.POSITIVE_INFINITY);
  } catch (thrown) {
    if (!(thrown instanceof ProtocolError)) throw thrown;
    found.push(thrown.message);
  }
  return found;
}

const manner = fc.record({ looksAhead: fc.boolean(), appetite: fc.constantFrom(0, 1, 1000) });

test('any split of the bytes gives the same requests', () => {
  holds(
    fc.property(requests, cuts, manner, (sent, sizes, options) => {
      expect(decode(Buffer.concat(sent.map(encodeRequest)), sizes, options)).toEqual(sent);
    }),
    300,
  );
});

test('mangled bytes give requests or a protocol error, the same for any split', () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...Buffer.from('*$\r\n-09 "\\\0'))), { minLength: 1 });
  holds(
    fc.property(requests, damage, cuts, manner, (sent, edits, sizes, options) => {
      const stream = Buffer.concat(sent.map(encodeRequest));
      for (const [at, byte] of edits) stream[at % stream.length] = byte;
      expect(decode(stream, sizes, options)).toEqual(decode(stream, [4000]));
    }),
    500,
  );
});

test('announcing a huge request allocates nothing', () => {
  const decoder = new RequestQueue(LIMITS);
  const before = process.memoryUsage().arrayBuffers;
  for (const piece of ['*2000000000\r\n$500000000\r\nab', 'cd', 'ef']) {
    decoder.feed(Buffer.from(piece), piece.length);
    expect(decoder.next()).toBeUndefined();
    decoder.release();
  }
  expect(decoder.heldBytes).toBe(6);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1_000_000);
});

test('64-bit integers are read, added and written like bigints', () => {
  const int64 = fc.oneof(
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    fc.bigInt(-(2n ** 54n), 2n ** 54n),
    fc.bigInt(-9n, 2n ** 31n),
  );
  holds(
    fc.property(int64, int64, (left, right) => {
      const sum = addInt64(toInt64(Bytes.from(String(left))), toInt64(Bytes.from(String(right))));
      expect(sum).toBe(toInt64(Bytes.from(String(left + right))));
      expect(sum === undefined).toBe(BigInt.asIntN(64, left + right) !== left + right);
      const buffer = Buffer.alloc(20);
      if (sum !== undefined)
        expect(buffer.toString('latin1', 0, writeDecimal(buffer, 0, sum))).toBe(String(left + right));
    }),
    2000,
  );
});

test('large arguments survive the reuse and the shrinking of their room', () => {
  const sizes = fc.array(fc.array(fc.constantFrom(1, 33_000, 70_000), { minLength: 1, maxLength: 3 }), {
    maxLength: 6,
  });
  const pieces = fc.array(fc.tuple(fc.constantFrom(9, 20_000, 33_002, 65_536), fc.option(fc.boolean())), {
    minLength: 1,
  });
  holds(
    fc.property(sizes, pieces, (lengths, steps) => {
      let letter = 0;
      const sent = lengths.map((request) => request.map((length) => String.fromCharCode(65 + letter++).repeat(length)));
      const [stream, shared] = [Buffer.concat(sent.map(encodeRequest)), Buffer.alloc(65_536)];
      const [decoder, found] = [new RequestQueue(LIMITS), []];
      for (let at = 0, step = 0; at < stream.length; step++) {
        const [size, isResting] = step < 100 ? steps[step % steps.length] : [shared.length, null];
        const length = stream.copy(shared, 0, at, at + size);
        at += length;
        decoder.feed(shared, length);
        for (let argv = decoder.next(); argv !== undefined; argv = decoder.next()) found.push(argv.map(String));
        decoder.release();
        shared.fill(0, 0, length);
        if (isResting !== null) decoder.shrink(isResting);
      }
      decoder.shrink(true);
      expect(found).toEqual(sent);
      expect(decoder.memoryBytes).toBe(0);
    }),
  );
});
