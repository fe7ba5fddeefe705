import { expect, test } from 'vitest';
import { Random } from '../../src/core/store/random.ts';
import { rewrite, startAppending } from '../support/aof.ts';
import { objectOf } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';

const STREAMS = 250;

/** `$i` is one of a few IDs, so that deleting, trimming and lowering the last ID run into each other. */
const WRITES = `
  XADD $s $i f v; XADD $s $i g w; XADD $s $i f v; XDEL $s $i; XTRIM $s MINID $i; XTRIM $s MAXLEN 0; XSETID $s $i
  XGROUP CREATE $s $g 0 MKSTREAM; XGROUP SETID $s $g $i ENTRIESREAD 1; XREADGROUP GROUP $g $g STREAMS $s >
  XCLAIM $s $g other 0 $i FORCE; XACK $s $g $i`
  .trim()
  .split(/\s*[;\n]\s*/);

const range = (count, item) => Array.from({ length: count }, (_, index) => item(index));

async function streamsOf(client) {
  const replies = await client.pipeline(range(STREAMS, (index) => `XINFO STREAM s${index} FULL COUNT 0`));
  return replies.map((reply) => {
    if (reply.error) return reply;
    const { 'radix-tree-keys': _keys, 'radix-tree-nodes': _nodes, groups, ...rest } = objectOf(reply);
    const timeless = (consumer) => [objectOf(consumer).name, objectOf(consumer).pending];
    return { ...rest, groups: groups.map(objectOf).map((it) => ({ ...it, consumers: it.consumers.map(timeless) })) };
  });
}

test.each(['yes', 'no'])('streams of any history survive a rewrite (RDB preamble: %s)', async (preamble) => {
  const directives = { 'aof-use-rdb-preamble': preamble, 'stream-node-max-entries': 3 };
  const { client, logged } = await startAppending(scratchDirectory(), directives);
  const random = new Random([7]);
  const words = { i: () => `${random.below(8)}-1`, g: () => `g${random.below(2)}` };
  const fill = (line, index) => line.replace(/\$(.)/g, (_, kind) => words[kind]?.() ?? `s${index % STREAMS}`);
  await client.pipeline(range(STREAMS * 40, (index) => fill(WRITES[random.below(WRITES.length)], index)));
  const expected = await streamsOf(client);
  await rewrite(client);
  await client.call('DEBUG LOADAOF');
  expect(logged.filter((line) => line.startsWith('Replaying'))).toEqual([]);
  expect(await streamsOf(client)).toEqual(expected);
});
