import { expect, test } from 'vitest';
import { Random } from '../../src/core/store/random.ts';
import { encodeAsCommands } from '../../src/features/persistence/aof/command-form.ts';
import { persistenceFeature } from '../../src/features/persistence/feature.ts';
import { beginRdb } from '../../src/features/persistence/rdb-encoder.ts';
import { Snapshot } from '../../src/features/persistence/snapshot/snapshot.ts';
import { folderWith, startAppending } from '../support/aof.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';

const KB = 1024;
const COUNT = 3100;
const FAR = 4_102_444_800_000;

const range = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const word = (index) => `${Math.imul(index, 0x9e3779b1).toString(36)}:${index}`.padEnd(60, '.');
const noise = (length) => {
  const random = new Random([length]);
  return Buffer.from(range(length, () => random.below(256))).toString('latin1');
};

/** Each is a few hundred kilobytes under the key `big`, with a command that changes it. The tables are resizing. */
const VALUES = {
  string: [[['SET', 'big', range(COUNT * 2, word).join()]], 'SETRANGE big 370000 changed'],
  noise: [[['SET', 'big', noise(300 * KB)]], 'APPEND big changed'],
  list: [[['RPUSH', 'big', ...range(COUNT, word)]], 'RPOP big'],
  set: [[['SADD', 'big', ...range(COUNT, word)]], 'SPOP big 500'],
  zset: [[['ZADD', 'big', ...range(COUNT, (index) => [index / 4, word(index)]).flat()]], 'RENAME big other'],
  hash: [
    [
      ['HSET', 'big', ...range(COUNT * 2, word)],
      ['HPEXPIREAT', 'big', FAR, 'FIELDS', 500, ...range(500, (index) => word(index * 2))],
    ],
    'UNLINK big',
  ],
  stream: [
    [
      ...range(COUNT, (index) => ['XADD', 'big', `${index}-1`, 'f', word(index)]),
      ...['XGROUP CREATE big g 0', 'XREADGROUP GROUP g c COUNT 700 STREAMS big >'],
    ],
    'XACK big g 699-1',
  ],
};

const ENCODERS = {
  rdb: ({ features }, sink) => beginRdb(features.get(persistenceFeature).parts, sink),
  commands: ({ engine, parts }, sink) =>
    encodeAsCommands(sink, [], { dataTypes: engine.dataTypes, payloads: parts.payloads }),
};

const start = () => startAppending(scratchDirectory(), { appendonly: 'no' });

function beginSnapshot(server, form) {
  const chunks = [];
  const encoder = ENCODERS[form](server, (chunk) => chunks.push(chunk));
  const visits = { isOpen: false, pauses: 0 };
  const snapshot = new Snapshot(server.engine, {
    entry: (db, entry) => encoder.entry(db, entry),
    *frozenKey(frozen) {
      visits.isOpen = String(frozen.key) === 'big';
      for (const _ of encoder.frozenKey(frozen)) yield visits.pauses++;
      visits.isOpen = false;
    },
  });
  const finish = () => {
    while (snapshot.step(32));
    encoder.end();
    return Buffer.concat(chunks);
  };
  return { snapshot, visits, finish };
}

const fingerprint = (client) => client.pipeline(['DEBUG DIGEST', 'SELECT 0', 'PEXPIRETIME big', 'XPENDING big g']);

async function fingerprintOf(file) {
  return fingerprint((await startAppending(folderWith({ base: file.toString('latin1') }))).client);
}

/** Gives every block a new place, and poisons the old one. */
function moveAllBlocks({ engine: { store, databases } }) {
  const pages = store.arena.allPages;
  for (const page of pages) store.arena.startDraining(page);
  for (const owner of [...databases.inUse.map(({ keyspace }) => keyspace), ...store.objects()]) {
    for (const _ of owner.compact());
  }
  store.arena.reclaim();
  for (const page of pages) store.arena.stopDraining(page);
}

const CASES = Object.keys(VALUES).flatMap((type) => Object.keys(ENCODERS).map((form) => [type, form]));

test.each(CASES)('a large %s is written as %s in steps, whatever else happens', async (type, form) => {
  const { server, client } = await start();
  const [making, change] = VALUES[type];
  await client.pipeline([...making, ['PEXPIREAT', 'big', FAR], 'SELECT 1', 'DEBUG POPULATE 100 key 2000']);
  const expected = await fingerprint(client);

  for (const interruption of [undefined, change]) {
    const { snapshot, visits, finish } = beginSnapshot(server, form);
    while (!visits.isOpen) snapshot.step(1);
    if (interruption === undefined) {
      // Reading a random member moves a resize on.
      const reads = ['SRANDMEMBER big', 'HRANDFIELD big'].flatMap((read) => range(40, () => read));
      const touches = range(100, (index) => `PERSIST key:${index}`);
      await client.pipeline(['SELECT 1', ...touches, 'SELECT 0']);
      for (let pause = 0; visits.isOpen; pause++) {
        if (pause % 8 === 0) moveAllBlocks(server);
        if (pause < 4) await client.pipeline(reads);
        snapshot.step(1);
      }
      expect(visits.pauses).toBeGreaterThan(3);
    } else {
      await client.pipeline(['SWAPDB 0 1', 'SET key:1 changed', 'FLUSHDB', 'SELECT 1']);
      expect(visits.isOpen).toBe(true);
      expect(await client.call(interruption)).not.toHaveProperty('error');
      expect(visits.isOpen).toBe(true);
    }
    expect(await fingerprintOf(finish())).toEqual(expected);
  }
});

const pick = (random, choices) => choices[random.below(choices.length)];

/** Each gives a command that changes `big`. */
const CHANGES = {
  string: (random) =>
    pick(random, [
      `SETRANGE big ${random.below(400_000)} changed`,
      `SETBIT big ${random.below(3e6)} 1`,
      'APPEND big x',
      `BITFIELD big INCRBY u16 ${random.below(3e6)} 7`,
    ]),
  list: (random, member) =>
    pick(random, [
      `LSET big ${random.below(100)} ${member}`,
      `LSET big -${1 + random.below(900)} x`,
      `LINSERT big BEFORE ${member} new`,
      `LREM big 1 ${member}`,
      'LPOP big 9',
      'RPOP big 9',
      `LPUSH big ${member}`,
      `RPUSH big ${member}`,
      'LTRIM big 20 -20',
    ]),
  set: (random, member) =>
    pick(random, [`SREM big ${member}`, 'SPOP big 20', ['SADD', 'big', ...range(40, () => `new${random.below(1e6)}`)]]),
  zset: (random, member) =>
    pick(random, [
      `ZREM big ${member}`,
      `ZINCRBY big 77 ${member}`,
      'ZPOPMIN big 9',
      'ZREMRANGEBYRANK big 50 70',
      ['ZADD', 'big', ...range(40, () => [1, `new${random.below(1e6)}`]).flat()],
    ]),
  hash: (random, member) =>
    pick(random, [
      `HDEL big ${member}`,
      `HSET big ${member} short`,
      `HSET big ${member} ${member.toUpperCase()}`,
      `HPERSIST big FIELDS 1 ${member}`,
      `HPEXPIREAT big ${FAR - 5} FIELDS 1 ${member}`,
      ['HSET', 'big', ...range(80, () => `new${random.below(1e6)}`)],
    ]),
  stream: (random) => {
    const id = `${random.below(COUNT)}-1`;
    const consumer = pick(random, ['c', 'c', 'd', 'e']);
    return pick(random, [
      `XDEL big ${id}`,
      `XACK big g ${id}`,
      `XACK big g ${range(90, (index) => `${parseInt(id, 10) + index}-1`).join(' ')}`,
      'XADD big * f new',
      `XTRIM big MINID ${random.below(COUNT / 3)}`,
      `XCLAIM big g ${consumer} 0 ${id} FORCE`,
      `XREADGROUP GROUP g ${consumer} COUNT 30 STREAMS big >`,
      `XAUTOCLAIM big g ${consumer} 0 ${id}`,
      `XGROUP DELCONSUMER big g ${pick(random, ['d', 'e'])}`,
      `XGROUP CREATE big h ${id}`,
      'XGROUP DESTROY big h',
    ]);
  },
};

const CHANGING = CASES.filter(([type]) => type in CHANGES).flatMap((pair) => [1, 2].map((seed) => [...pair, seed]));

test.each(CHANGING)(
  'a %s that keeps changing is written as %s as it was at the start, seed %i',
  async (type, form, seed) => {
    const random = new Random([seed, 2, 3, 4]);
    const { server, client } = await start();
    const twin = await start();
    const both = async (commands) => {
      await client.pipeline(commands);
      // Popping is random and IDs tell the time, so the twin follows only where they play no part.
      if (!['set', 'stream'].includes(type)) await twin.client.pipeline(commands);
    };
    await both(VALUES[type][0]);
    // The second round freezes a value that has thawed.
    for (let round = 0; round < 2; round++) {
      const expected = await fingerprintOf(beginSnapshot(server, form).finish());
      const { snapshot, finish } = beginSnapshot(server, form);
      for (let step = 0; step < seed * 6; step++) {
        await both(range(random.below(12), () => CHANGES[type](random, word(random.below(COUNT)))));
        if (random.below(4) === 0) moveAllBlocks(server);
        snapshot.step(1);
      }
      if (round === 1 && seed === 2) await both(['DEL big']);
      while (server.engine.store.garbage.step());
      expect(await fingerprintOf(finish())).toEqual(expected);
    }
    if (!['set', 'stream'].includes(type)) expect(await fingerprint(client)).toEqual(await fingerprint(twin.client));
    await client.call('FLUSHALL');
    const { garbage, arena, copyOnWrite } = server.engine.store;
    while (garbage.step());
    expect([arena.usedBytes, copyOnWrite.bytes]).toEqual([0, 0]);
  },
);

test.each(Object.keys(ENCODERS))(
  'long chunks of a stream are written as %s in steps while they change',
  async (form) => {
    const { server, client } = await start();
    await client.pipeline([
      'CONFIG SET stream-node-max-entries 0 stream-node-max-bytes 0',
      ...VALUES.stream[0],
      ['XADD', 'big', '*', noise(100 * KB), noise(300 * KB)],
    ]);
    const expected = await fingerprint(client);
    const { snapshot, visits, finish } = beginSnapshot(server, form);
    while (!visits.isOpen) snapshot.step(1);
    for (let step = 1; step < 12; step++) {
      await client.pipeline([`XDEL big ${COUNT - step}-1`, 'XADD big * f new']);
      moveAllBlocks(server);
      snapshot.step(1);
    }
    expect(await fingerprintOf(finish())).toEqual(expected);
    expect(visits.pauses).toBeGreaterThan(5);
  },
);

test('a large value outlasts a flush until it is written', async () => {
  const { server, client } = await start();
  await client.pipeline(VALUES.hash[0]);
  const expected = await fingerprint(client);
  const { snapshot, visits, finish } = beginSnapshot(server, 'rdb');
  while (!visits.isOpen) snapshot.step(1);
  await client.pipeline(['FLUSHALL', 'SET big again']);
  while (server.engine.store.garbage.step());
  expect(visits.isOpen).toBe(true);
  expect(await fingerprintOf(finish())).toEqual(expected);
});

test('keys that change in the middle of a large value do not wait for it', async () => {
  const { server, client } = await start();
  await client.pipeline([...VALUES.list[0], 'SELECT 1', `DEBUG POPULATE 20 key ${KB * KB}`]);
  const expected = await fingerprint(client);
  const { snapshot, visits, finish } = beginSnapshot(server, 'rdb');
  while (!visits.isOpen) snapshot.step(1);
  await client.pipeline(['SELECT 1', ...range(20, (index) => `DEL key:${index}`)]);
  expect(visits.isOpen).toBe(true);
  expect(await fingerprintOf(finish())).toEqual(expected);
});

test('a string whose compressed form is too long to keep is compressed twice, to the same bytes', async () => {
  const { server, client } = await start();
  await client.call(['SET', 'big', `${noise(60 * KB)}${'0'.repeat(9 * KB)}`.repeat(145)]);
  const expected = await fingerprint(client);
  const file = beginSnapshot(server, 'rdb').finish();
  expect(file.length / KB / KB).toBeGreaterThan(8.2);
  expect(file.length / KB / KB).toBeLessThan(9.2);
  expect(await fingerprintOf(file)).toEqual(expected);
});
