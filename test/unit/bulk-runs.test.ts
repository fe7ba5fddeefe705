import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { withWords } from '../../src/core/bytes/word-buffer.ts';
import { encodeReply } from '../../src/core/resp/encoder.ts';
import { ChunkPool, OutputBuffer } from '../../src/core/resp/output-buffer.ts';
import { holds } from '../support/properties.ts';

test('an array of views is encoded alike whatever buffers they lie in', () => {
  const sources = [7, 11].map((step) =>
    withWords(Buffer.from(Array.from({ length: 1000 }, (_, index) => index * step)).subarray(3)),
  );
  const view = fc
    .tuple(fc.constantFrom(...sources), fc.nat(700), fc.nat(245))
    .map(([source, start, length]) => new Bytes(source, start, start + length));
  const other = fc.oneof(
    fc.constant(null),
    view.map((bytes) => bytes.copy()),
  );
  const items = fc.array(fc.oneof({ arbitrary: view, weight: 20 }, other), { maxLength: 800, size: 'max' });
  const line = (item) => (item === null ? '$-1\r\n' : `$${item.length}\r\n${item}\r\n`);
  holds(
    fc.property(items, fc.nat(1), (reply, pooledChunks) => {
      const output = new OutputBuffer(new ChunkPool(pooledChunks));
      encodeReply(output, reply, 2);
      expect(output.takeAll().toString()).toBe(`*${reply.length}\r\n${reply.map(line).join('')}`);
    }),
  );
});
