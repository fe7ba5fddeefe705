import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { Statistics } from '../../src/core/engine/diagnostics/statistics.ts';
import { WordCopier } from '../../src/core/engine/keyspace/word-copier.ts';
import { ReplySender } from '../../src/core/network/reply-sender.ts';
import { ChunkPool } from '../../src/core/resp/output-buffer.ts';
import { Encoded } from '../../src/core/resp/reply.ts';
import { ReplyBufferPolicy } from '../../src/core/resp/reply-buffer.ts';
import { holds } from '../support/properties.ts';

const step = fc.oneof(
  fc.record({ add: fc.constantFrom(0, 10, 900, 1020, 5000, 16_380, 40_000, 70_000, 1_200_000) }),
  fc.record({ messages: fc.array(fc.record({ size: fc.constantFrom(1, 70, 1000, 9000), isOurs: fc.boolean() })) }),
  fc.record({ flush: fc.boolean() }),
  fc.constantFrom({ read: true }, { shrink: true }),
);

test('replies arrive whole and in order, however the buffers change and the socket stalls', () => {
  holds(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      let [expected, received, stalls, now] = ['', '', false, 0];
      let onRead = null;
      const shared = new WordCopier();
      const socket = {
        unsentBytes: 0,
        whenDrained(callback) {
          onRead = callback;
        },
      };
      const write = (chunk, length) => {
        expect(socket.unsentBytes).toBeLessThan(2 ** 20);
        received += chunk.toString('latin1', 0, length);
        if (stalls) socket.unsentBytes += length;
      };
      const owner = { admitsOutput: () => true, onDrained: () => sender.flush() };
      const parts = {
        chunks: new ChunkPool(2),
        replyBufferPolicy: new ReplyBufferPolicy(() => true),
        statistics: new Statistics(() => undefined),
      };
      const sender = new ReplySender(Object.assign(socket, { write }), owner, parts);
      for (const [index, { add, messages, flush, read, shrink }] of [
        ...steps,
        { flush: false },
        { read: true },
      ].entries()) {
        if (add !== undefined) {
          const text = String.fromCharCode(65 + index).repeat(add);
          sender.add(Bytes.from(text), 2);
          expected += `$${add}\r\n${text}\r\n`;
        } else if (messages !== undefined) {
          for (const [place, { size, isOurs }] of messages.entries()) {
            const text = String.fromCharCode(97 + place).repeat(size);
            const message = new Encoded(shared.copy(text));
            if (isOurs) sender.add(message, 2);
            if (isOurs) expected += text;
          }
        } else if (flush !== undefined) {
          stalls = flush;
          sender.flush();
        } else if (read && socket.unsentBytes > 0) {
          socket.unsentBytes = 0;
          onRead();
        } else if (shrink) {
          now += 10_000;
          sender.shrink(now);
        }
        expect(sender.unsentBytes).toBe(expected.length - received.length + socket.unsentBytes);
      }
      expect(received === expected).toBe(true);
    }),
  );
});
