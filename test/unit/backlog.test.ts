import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bytes } from '../../src/core/bytes/bytes.ts';
import { Backlog } from '../../src/features/replication/backlog.ts';
import { IncomingRdb } from '../../src/features/replication/replica/incoming-rdb.ts';
import { holds } from '../support/properties.ts';
import { encodeRequest } from '../support/test-client.ts';

/** Lengths are often near the size of a block, or where one more digit is needed. */
const word = fc
  .tuple(fc.oneof(fc.nat(12), fc.integer({ min: 95, max: 105 }), fc.integer({ min: 65_480, max: 65_540 })), fc.nat(255))
  .map(([length, first]) => Buffer.from(Array.from({ length }, (_, index) => first + index)).toString('latin1'));
const step = fc.oneof(
  fc.record({ command: fc.array(word, { minLength: 1, maxLength: 4 }) }),
  fc.record({ raw: word }),
  fc.record({ keep: fc.nat(150_000) }),
  fc.record({ shift: fc.nat(2 ** 40) }),
);

test('a backlog holds the end of what was appended', () => {
  const property = fc.property(fc.nat(2 ** 45), fc.array(step, { maxLength: 12 }), (origin, steps) => {
    const backlog = new Backlog(origin);
    let [model, end] = [Buffer.alloc(0), origin];
    for (const { command, raw, keep, shift = 0 } of steps) {
      const added = command ? encodeRequest(command) : Buffer.from(raw ?? '', 'latin1');
      if (command) backlog.appendCommand(command.map(Bytes.from));
      else backlog.append(Bytes.of(added));
      backlog.shift(shift);
      end += added.length + shift;
      model = Buffer.concat([model, added]);
      if (keep !== undefined) backlog.trim(end - keep);
      if (keep !== undefined) model = model.subarray(Math.max(model.length - keep, 0));

      const pieces = [];
      for (let at = backlog.start; at < backlog.end; at += pieces.at(-1).length) pieces.push(backlog.read(at));
      expect([backlog.start, backlog.end]).toEqual([end - model.length, end]);
      expect(Buffer.concat(pieces).equals(model)).toBe(true);
      expect(backlog.memoryBytes).toBeLessThanOrEqual(model.length + 2 * 65_536);
    }
  });
  holds(property, 60);
});

test('a payload ends at its length or its mark, however it is cut up', () => {
  const mark = 'ab'.repeat(20);
  const content = fc
    .array(fc.constantFrom('a', 'b', '\n', `${mark.slice(0, -1)}!`))
    .map((parts) => `${parts.join('')}.`);
  const cuts = fc.infiniteStream(fc.integer({ min: 1, max: 90 }));
  const property = fc.property(content, fc.boolean(), cuts, (rdb, hasEofMark, lengths) => {
    const chunks = [];
    const connection = { take: () => chunks.shift(), putBack: (rest) => rest.length > 0 && chunks.unshift(rest) };
    const incoming = new IncomingRdb(connection, hasEofMark ? `$EOF:${mark}` : `$${rdb.length}`);
    let [unsent, read] = [rdb + (hasEofMark ? mark : 'stream'), ''];
    for (let next = incoming.next(); next !== 'end'; next = incoming.next()) {
      if (next !== 'starved') {
        read += next.toString('latin1');
        continue;
      }
      expect(unsent).not.toBe('');
      const length = lengths.next().value;
      chunks.push(Buffer.from(unsent.slice(0, length), 'latin1'));
      unsent = unsent.slice(length);
    }
    expect([read, chunks.join('') + unsent]).toEqual([rdb, hasEofMark ? '' : 'stream']);
  });
  holds(property);
});
