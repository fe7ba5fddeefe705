import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SystemClock } from '../../src/core/server/background/system-clock.ts';
import { Random } from '../../src/core/store/random.ts';
import { Disk } from '../../src/features/persistence/disk/disk.ts';
import { persistenceFeature } from '../../src/features/persistence/feature.ts';
import { beginRdb } from '../../src/features/persistence/rdb-encoder.ts';
import { BackgroundFile } from '../../src/features/persistence/snapshot/background-file.ts';
import { Snapshot } from '../../src/features/persistence/snapshot/snapshot.ts';
import { directDriver } from '../../src/hosts/executable/platform.ts';
import { nodePlatform } from '../../src/hosts/node/platform.ts';
import { NODE_TIMERS } from '../../src/hosts/node/real-time.ts';
import { dump } from '../support/dump.ts';
import { loaderFor, rdbOf } from '../support/rdb.ts';
import { error, status } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const SMALL_LIMITS = { 'hash-max-listpack-entries': 3, 'set-max-listpack-entries': 3, 'zset-max-listpack-entries': 3 };

/** `$s`, `$l` and so on are keys that mostly have one type, `$k` is any key, `$d` a database, `$n` a small number. */
const WRITES = `
  SET $s $n; SET $k $n PX 5$n; SETNX $s $n; GETSET $s $n; GETDEL $s; GETEX $s PX 5$n; MSET $s $n $s $n; APPEND $s $n$n$n
  INCR $s; INCRBYFLOAT $s 0.5; SETRANGE $s $n0 x; SETBIT $s $n 1; BITFIELD $s INCRBY u8 0 $n; BITOP XOR $s $s $s
  PFADD $p $n; PFCOUNT $p; PFMERGE $p $p; PFDEBUG TODENSE $p; GEOADD $z $n $n $n
  GEOSEARCHSTORE $z $z FROMLONLAT 0 0 BYRADIUS 9000 km; RPUSH $l $n $n $n; LPUSH $l $n; LPOP $l; LSET $l 0 $n; LREM $l 0 $n
  LINSERT $l BEFORE $n x; LTRIM $l 1 -1; LMOVE $l $l LEFT RIGHT; LMPOP 2 $l $l RIGHT; SORT $l ALPHA STORE $l
  SADD $e $n $n; SADD $e x$n y$n; SREM $e $n; SPOP $e; SPOP $e 2; SMOVE $e $e $n; SUNIONSTORE $e $e $e; SINTERSTORE $e $e $e
  ZADD $z $n $n $n $n; ZINCRBY $z 1 $n; ZREM $z $n; ZPOPMIN $z; ZMPOP 1 $z MAX; ZREMRANGEBYRANK $z 0 0
  ZUNIONSTORE $z 2 $z $z; ZRANGESTORE $z $z 0 1; HSET $h $n $n $n $n; HSETNX $h $n $n; HDEL $h $n; HINCRBY $h $n 1
  HPEXPIRE $h 3$n FIELDS 2 $n $n; HPERSIST $h FIELDS 1 $n; HGET $h $n; HRANDFIELD $h; XADD $x * f $n; XTRIM $x MAXLEN 1
  XADD $x 1-$n f v; XDEL $x 1-$n; XGROUP CREATE $x g 0 MKSTREAM; XGROUP SETID $x g 0; XGROUP CREATECONSUMER $x g $n
  XGROUP DELCONSUMER $x g $n; XREADGROUP GROUP g $n STREAMS $x >; XREADGROUP GROUP g $n STREAMS $x 0; XACK $x g 1-$n
  XCLAIM $x g $n 0 1-$n FORCE; XAUTOCLAIM $x g $n 0 0; XSETID $x 99999999999999-$n; DEL $k; UNLINK $k; RENAME $k $k
  RENAMENX $k $k; MOVE $k $d; COPY $k $k DB $d REPLACE; PEXPIRE $k 5$n; PEXPIRE $k -1; PERSIST $k; GET $k; SELECT $d
  EVAL return(redis.call(ARGV[1],KEYS[1])) 1 $k DEL`
  .trim()
  .split(/\s*[;\n]\s*/);

const range = (count, item) => Array.from({ length: count }, (_, index) => item(index));

async function start(directives = {}, options = {}) {
  const clock = Object.assign(new SystemClock(NODE_TIMERS), { now: 1000, unixTimeAt: () => clock.now });
  const all = { 'enable-debug-command': 'yes', ...SMALL_LIMITS, ...directives };
  const { server, port, logged } = await startKvforge(all, { clock, ...options });
  onTestFinished(() => server.close());
  return { server, engine: server.engine, logged, clock, client: await TestClient.connect(port) };
}

/** It is read at a time before any expiry, and a key that is there twice is an error. */
async function contentOf(rdb) {
  const { server, client } = await start();
  expect(loaderFor(server, rdb).step()).toBe('done');
  return dump(client);
}

function workload(seed, { client, clock }) {
  const random = new Random([seed]);
  const pick = (items) => items[random.below(items.length)];
  const word = (_, kind) => {
    if (kind === 'n' || kind === 'd') return random.below(kind === 'n' ? 6 : 3);
    return `${kind === 'k' ? pick('slezhxp') : kind}:${random.below(8)}`;
  };
  const send = (lines) => client.pipeline(lines.map((line) => line.replace(/\$([a-z])/g, word)));
  const write = (count) => send(range(count, () => pick(WRITES)));
  const upheavals = [
    () => send(['SWAPDB $d $d']),
    () => send([pick(['FLUSHDB', 'FLUSHDB ASYNC', 'FLUSHALL'])]),
    () => send([`DEBUG POPULATE ${random.below(1500)} filler 100`]),
    () => send([`DEL ${range(1500, (index) => `filler:${index}`).join(' ')}`]),
    () => send(['MEMORY PURGE']),
    () => {
      clock.now += 20;
    },
    async () => {
      const limit = Number((await client.info('memory')).used_memory) - 3000;
      await send([`CONFIG SET maxmemory ${limit} maxmemory-policy allkeys-random`, 'PING', 'CONFIG SET maxmemory 0']);
    },
  ];
  return { random, write, upset: () => pick(upheavals)() };
}

test.each(range(12, (seed) => seed))('a snapshot under random writes is the state at its start (%i)', async (seed) => {
  const subject = await start({}, { seed });
  const { server, engine, client, logged } = subject;
  const { random, write, upset } = workload(seed, subject);
  await client.call('DEBUG POPULATE 600 filler 100');
  await write(1500);
  const words = range(1200, (index) => `${index}`.padEnd(70, '.'));
  await client.pipeline([
    ['RPUSH', 'l:0', ...words],
    ['SADD', 'e:0', ...words],
    ['SETRANGE', 's:0', 200_000, 'large'],
  ]);
  // One that is given up leaves keys half marked.
  const abandoned = new Snapshot(engine, {
    entry: () => undefined,
    *frozenKey() {
      yield;
    },
  });
  abandoned.step(seed * 20 + 1);
  if (seed % 3 === 0) while (abandoned.step(100));
  await write(100);
  abandoned.cancel();

  const expected = rdbOf(server);
  const chunks = [];
  const encoder = beginRdb(server.features.get(persistenceFeature).parts, (chunk) => chunks.push(chunk));
  const snapshot = new Snapshot(engine, encoder);
  do {
    await write(random.below(60));
    if (random.below(4) === 0) await upset();
  } while (snapshot.step(1 + random.below(30)));
  encoder.end();

  const content = await contentOf(Buffer.concat(chunks));
  expect(content).toEqual(await contentOf(expected));
  expect(Object.keys(content)).toHaveLength(snapshot.keyCount);
  expect(logged.filter((line) => /internal error/i.test(line))).toEqual([]);
  await client.call('FLUSHALL');
  while (engine.store.garbage.step());
  expect([engine.store.garbage.bytes, engine.store.arena.usedBytes]).toEqual([0, 0]);
});

test('whatever a command changes, it has announced', async () => {
  const subject = await start({}, { seed: 1 });
  const { engine, clock } = subject;
  const announced = new Set();
  const unannounced = new Set();
  const observer = {
    beforeChange: (db, key) => announced.add(`${db} ${key}`),
    changed: (db, key) => announced.has(`${db} ${key}`) || unannounced.add(engine.caller.current?.lastCommand.name),
  };
  engine.effects.setObserving(observer, true);
  engine.answered.add(() => announced.clear());
  const { write } = workload(1, subject);
  for (let round = 0; round < 20; round++, clock.now += 10) await write(1000);
  expect(engine.effects.dirty).toBeGreaterThan(5000);
  expect([...unannounced]).toEqual([]);
});

test('a visitor that throws fails the snapshot, and not the command', async () => {
  const { engine, client } = await start();
  await client.call('MSET a 1 b 2');
  const snapshot = new Snapshot(engine, {
    entry() {
      throw new Error('no room');
    },
  });
  expect(await client.call('INCR a')).toBe(2);
  expect(() => snapshot.step(1)).toThrow('no room');
});

test('BGSAVE writes its moment, with no memory for old values, and flushed keys do not count as used', async () => {
  const dir = scratchDirectory();
  const { server, engine, client } = await start({ dir });
  await client.call('DEBUG POPULATE 3000 key 100');
  const [expected, usedBefore] = [rdbOf(server), engine.store.usedBytes];
  await client.pipeline(['CONFIG SET rdb-key-save-delay 300', 'BGSAVE']);
  await client.pipeline(range(1500, (index) => ['SET', `key:${index}`, 'y'.repeat(100)]));
  expect(engine.store.usedBytes).toBeLessThanOrEqual(usedBefore);
  await client.call('FLUSHDB');
  expect(engine.store.usedBytes).toBeLessThan(usedBefore / 10);
  await waitFor(async () => expect((await client.info('persistence')).rdb_bgsave_in_progress).toBe('0'));
  expect(await contentOf(readFileSync(join(dir, 'dump.rdb')))).toEqual(await contentOf(expected));
});

test('BGSAVE waits for a job of another kind only if it is told to', async () => {
  const dir = scratchDirectory();
  const { server, client } = await start({ dir });
  const { jobs, parts } = server.features.get(persistenceFeature);
  await client.call('SET a 1');
  jobs.start('aof', {
    open: (events) => new BackgroundFile(new Disk(nodePlatform(directDriver())), join(dir, 'base'), false, events),
    encode: (sink) => beginRdb(parts, sink),
    keyDelayMs: () => 1e6,
  });
  await client.transcript([
    ['BGSAVE', error(expect.stringMatching(/^ERR Another child process is active/))],
    ['BGSAVE SCHEDULE', status('Background saving scheduled')],
  ]);
  jobs.cancel();
  await waitFor(() => expect(readdirSync(dir)).toEqual(['dump.rdb']));
});

test('a client that asks during a load evicts nothing', async () => {
  const { server, engine, client } = await start({ 'maxmemory-policy': 'allkeys-random' });
  await client.call('DEBUG POPULATE 100');
  server.features.get(persistenceFeature).loading.begin();
  await client.transcript([['CONFIG SET maxmemory 1'], ['INFO']]);
  expect(engine.statistics.evictedKeys).toBe(0);
  server.features.get(persistenceFeature).loading.end();
  await client.until('DBSIZE', 0);
});

test('a background file keeps its order when writers outrun the disk', async () => {
  const path = join(scratchDirectory(), 'file');
  const pieces = range(40, (index) => Buffer.alloc(1_000_003, index));
  const failure = await new Promise((onEnd) => {
    const file = new BackgroundFile(new Disk(nodePlatform(directDriver())), path, true, {
      onProgress: () => undefined,
      onEnd,
    });
    for (const piece of pieces) file.write(piece);
    expect(file.isBehind).toBe(true);
    file.finish();
  });
  expect(failure).toBeUndefined();
  expect(readFileSync(path).equals(Buffer.concat(pieces))).toBe(true);
});
