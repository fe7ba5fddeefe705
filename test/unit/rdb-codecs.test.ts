import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { Crc64 } from '../../src/core/rdb/crc64.ts';
import { RdbInput } from '../../src/core/rdb/input.ts';
import { decompress, LzfCompressor } from '../../src/core/rdb/lzf.ts';
import { RdbOutput } from '../../src/core/rdb/output.ts';
import { ListpackBuilder, ListpackReader } from '../../src/core/rdb/packed/listpack.ts';
import { bufferSource } from '../../src/core/rdb/source.ts';
import { weightOf } from '../../src/core/store/listpack-weight.ts';
import { holds } from '../support/properties.ts';

const noise = fc.uint8Array({ maxLength: 100 }).map((array) => Buffer.from(array).toString('latin1'));
const repetitive = fc
  .array(fc.tuple(noise, fc.nat(120)), { maxLength: 6 })
  .map((runs) => runs.map(([text, count]) => text.repeat(count)).join(''));
const integer = fc.tuple(fc.bigInt(-(2n ** 64n), 2n ** 64n), fc.nat(64)).map(([n, bits]) => String(n >> BigInt(bits)));
const word = fc.oneof(noise, repetitive, integer);

function crcBitByBit(buffer) {
  let crc = 0n;
  for (const byte of buffer) {
    crc ^= BigInt(byte);
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1n) ^ (crc & 1n ? 0x95ac9329ac4bc9b5n : 0n);
  }
  return crc;
}

test('the checksum has the published check value', () => {
  expect(Crc64.of(Buffer.from('123456789'), 0, 9).readBigUInt64LE()).toBe(0xe9c6d914c4b8d9can);
});

test('the checksum does not depend on how its input is cut', () => {
  holds(
    fc.property(noise, fc.nat(), (text, seed) => {
      const [buffer, crc, cut] = [Buffer.from(text, 'latin1'), new Crc64(), seed % (text.length + 1)];
      crc.update(buffer, 0, cut);
      crc.update(buffer, cut, buffer.length);
      expect(crc.digest().readBigUInt64LE()).toBe(crcBitByBit(buffer));
    }),
  );
});

test('compression is undone, keeps to its limit, and does not depend on earlier strings', () => {
  const compressor = new LzfCompressor();
  holds(
    fc.property(word, fc.nat(300), (text, slack) => {
      const [input, limit] = [Bytes.from(`..${text}`).slice(2), (text.length >> 1) + slack];
      const packed = compressor.compress(input, limit);
      expect(packed?.toString()).toBe(new LzfCompressor().compress(input, limit)?.toString());
      if (packed === undefined) return;
      expect(packed.length).toBeLessThanOrEqual(limit);
      expect(decompress(packed, text.length, (length) => Bytes.of(Buffer.alloc(length + 3)).slice(3)).toString()).toBe(
        text,
      );
    }),
    300,
  );
  expect(compressor.compress(Bytes.from('ab'.repeat(5000)), 200)).toBeDefined();
});

test('a listpack gives back its elements, and has the size that Redis gives it', () => {
  const builder = new ListpackBuilder();
  holds(
    fc.property(fc.array(word), (words) => {
      for (const text of words) builder.add(Bytes.from(text));
      const packed = builder.finish();
      const reader = new ListpackReader(packed);
      expect(words.map(() => String(reader.next()))).toEqual(words);
      expect(reader.next()).toBeUndefined();
      expect(packed.length).toBe(words.reduce((sum, text) => sum + weightOf(Bytes.from(text)), 7));
    }),
  );
});

test('strings and numbers come back as they were written', () => {
  holds(
    fc.property(fc.array(fc.tuple(word, fc.bigInt(0n, 2n ** 64n - 1n), fc.nat(64))), (rows) => {
      const chunks = [];
      const output = new RdbOutput((chunk) => chunks.push(chunk), new LzfCompressor(), false);
      const narrowed = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
      const values = rows.map(([text, n, bits]) => [
        text,
        narrowed(n >> BigInt(bits)),
        narrowed(BigInt.asIntN(bits, n)),
      ]);
      for (const [text, unsigned, signed] of values) {
        output.string(Bytes.from(text));
        output.unsigned(unsigned);
        output.int64(signed);
      }
      output.end();
      const input = new RdbInput(bufferSource(Buffer.concat(chunks)));
      expect(values.map(() => [input.string().toString(), input.unsigned(), input.int64()])).toEqual(values);
    }),
  );
});
