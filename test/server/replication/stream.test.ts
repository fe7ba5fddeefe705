import { describe, expect, test } from 'vitest';
import { Bytes } from '../../../src/core/bytes/bytes.ts';
import {
  caughtUp,
  expectSameData,
  follow,
  startFakePrimary,
  startNode,
  startPair,
  startProxy,
  tap,
} from '../../support/replication.ts';
import { error, OK, push } from '../../support/replies.ts';
import { KVFORGE_SERVER } from '../../support/servers.ts';
import { encodeRequest, TestClient, waitFor } from '../../support/test-client.ts';

const ID = 'a'.repeat(40);

test('a server without replicas has nothing listening to its writes', async () => {
  const node = await startNode();
  await node.call('SET k v');
  expect(node.server.engine.effects.hasSinks).toBe(false);
  await node.shows({ master_repl_offset: '0', repl_backlog_active: '0', mem_total_replication_buffers: '0' });
});

describe('the stream', () => {
  test('has each unit whole, with SELECT only where the database changes', async () => {
    const primary = await startNode();
    const stream = await tap(primary);
    await primary.transcript([['SET a 1'], ['GET a'], ['DEL missing'], ['SADD s m'], ['SPOP s'], ['PUBLISH c m']]);
    await stream.expect('SELECT 0', 'SET a 1', 'SADD s m', 'SREM s m', 'PUBLISH c m');
    await primary.client.pipeline(['MULTI', 'INCR a', 'SELECT 2', 'INCR a', 'EXEC', 'MULTI', 'GET a', 'DEL a', 'EXEC']);
    await stream.expect('MULTI', 'INCR a', 'SELECT 2', 'INCR a', 'EXEC', 'DEL a');
    const script = "redis.call('incr', 'x') redis.set_repl(redis.REPL_AOF) redis.call('incr', 'y')";
    await primary.transcript([[['EVAL', script, 0]]]);
    await stream.expect('incr x');
  });

  test('has the deletions of expired and evicted keys', async () => {
    const primary = await startNode({ 'maxmemory-policy': 'allkeys-random' });
    await primary.transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['SET a v PX 1'], ['SET b v PX 1'], ['SET n 5 PX 1']]);
    const stream = await tap(primary);
    await primary.client.until('KEYS *', []);
    await primary.call('INCR n');
    await stream.expect('MULTI', 'SELECT 0', 'DEL n', 'INCR n', 'EXEC');
    await primary.transcript([['SCAN 0 MATCH a'], ['SCAN 0 MATCH b'], ['CONFIG SET maxmemory 1'], ['DBSIZE', 0]]);
    await stream.expect('DEL a', 'DEL b', 'DEL n');
  });

  test('has no deletion for an expired key that only a blocked client was looked at for', async () => {
    const primary = await startNode();
    const [stream, waiter] = [await tap(primary), await TestClient.connect(primary.port)];
    const deadline = Date.now() + 60_000;
    waiter.send('BLPOP k 0');
    await primary.shows({ blocked_clients: '1' });
    await primary.transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['SELECT 1'], ['RPUSH k v'], [`PEXPIREAT k ${deadline}`]]);
    await stream.expect('SELECT 1', 'RPUSH k v', `PEXPIREAT k ${deadline}`);
    primary.server.engine.databases.at(1).keyspace.find(Bytes.from('k')).expireAt(1);
    await primary.transcript([['SWAPDB 0 1'], ['SET other v']]);
    await stream.expect('SWAPDB 0 1', 'SET other v');
  });

  test('makes a primary evict nothing, once its backlog is full', async () => {
    const primary = await startNode({ 'repl-backlog-size': '16kb', 'maxmemory-policy': 'allkeys-random' });
    const write = () => primary.transcript([[['SETRANGE', 'k', 0, 'v'.repeat(10_000)]]]);
    (await tap(primary)).socket.pause();
    for (let count = 0; count < 3; count++) await write();
    const { used_memory: used, mem_not_counted_for_evict: uncounted } = await primary.client.info();
    await primary.transcript([[`CONFIG SET maxmemory ${used - uncounted + 30_000}`]]);
    for (let count = 0; count < 100; count++) await write();
    await primary.transcript([['CLIENT KILL TYPE replica', 1]]);
    await primary.shows({ evicted_keys: '0', mem_replication_backlog: '16384', mem_clients_slaves: '0' });
  });

  test('is kept once, however many replicas lag, and is dropped with one that lags too far', async () => {
    const primary = await startNode({ 'client-output-buffer-limit': 'replica 48mb 0 0', 'repl-backlog-size': '1mb' });
    const streams = [await tap(primary), await tap(primary), await tap(primary)];
    for (const { socket } of streams) socket.pause();
    const write = (megabytes) => primary.client.pipeline(Array(megabytes).fill(['SET', 'k', 'v'.repeat(2 ** 20)]));
    await write(30);
    const held = Number(await primary.field('mem_total_replication_buffers')) / 2 ** 20;
    expect(held).toBeGreaterThan(10);
    expect(held).toBeLessThan(31);
    await write(40);
    await primary.shows({ connected_slaves: '0', client_output_buffer_limit_disconnections: '3' });
    await primary.shows({ repl_backlog_histlen: String(2 ** 20), mem_clients_slaves: '0' });
  });
});

describe('a replica', () => {
  test('hides what has expired, and keeps it for the primary to decide', async () => {
    const [primary, replica] = [await startNode(), await startNode()];
    const proxy = await startProxy(primary);
    await follow(replica, proxy);
    const fields = Array.from({ length: 600 }, (_, index) => [`f${index}`, 1]).flat();
    await primary.transcript([[['HSET', 'h', 'stays', 1, ...fields]], ['SET n 5'], ['SET gone v']]);
    await caughtUp(primary, replica);
    const before = Number(await primary.field('master_repl_offset'));
    const soon = Date.now() + 300;
    const expiring = [
      ['PEXPIREAT', 'n', soon],
      ['PEXPIREAT', 'gone', soon],
      ['HPEXPIREAT', 'h', soon, 'FIELDS', 600, ...fields.filter((word) => word !== 1)],
    ];
    const length = Buffer.concat(expiring.map(encodeRequest)).length;
    proxy.allow(length);
    // The primary renews two just in time, and the replica hears of that only after the time has passed.
    await primary.client.pipeline([...expiring, 'INCR n', 'PERSIST n', 'HPERSIST h FIELDS 1 f7']);
    await replica.shows({ slave_repl_offset: String(before + length) });
    await replica.client.until('GET n', null);
    await replica.transcript([
      ['EXISTS n gone', 0],
      ['KEYS *', ['h']],
      ['SCAN 0', ['0', ['h']]],
      ['RANDOMKEY', 'h'],
      ['HGET h f7', null],
      ['HGETALL h', ['stays', '1']],
      ['HRANDFIELD h -3', ['stays', 'stays', 'stays']],
      ['DEBUG RELOAD', OK],
      ['DBSIZE', 3],
      ['HLEN h', 601],
    ]);
    proxy.allow();
    await primary.client.until('HLEN h', 2);
    await primary.transcript([['GET gone', null]]);
    await expectSameData(primary, replica);
    await replica.transcript([['GET n', '6']]);
    await replica.shows({ expired_keys: '0', expired_subkeys: '0' });
  });

  test('that is writable expires its own keys, and once promoted all', async () => {
    const { primary, replica } = await startPair({}, { 'replica-read-only': false });
    await primary.transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['SET theirs 5 PX 1'], ['SET reused 5 PX 1']]);
    await caughtUp(primary, replica);
    await replica.transcript([['SET own v PX 1']]);
    await replica.client.until('DBSIZE', 2);
    await replica.transcript([['INCR reused', 1], ['REPLICAOF NO ONE']]);
    await replica.client.until('DBSIZE', 1);
  });

  test("that is writable leaves a key to the primary once a full sync has made it the primary's", async () => {
    const [primary, replica] = [await startNode(), await startNode({ 'replica-read-only': false })];
    await primary.call('SET k theirs EX 1000');
    await replica.transcript([['REPLICAOF 127.0.0.1 0'], ['SET k own EX 1000']]);
    expect(await replica.field('slave_expires_tracked_keys')).toBe('1');
    await follow(replica, primary);
    expect(await replica.field('slave_expires_tracked_keys')).toBe('0');
  });

  test('evicts nothing, unless it is told to', async () => {
    const { primary, replica } = await startPair({}, { maxmemory: 1, 'maxmemory-policy': 'allkeys-random' });
    await primary.call('SET k v');
    await expectSameData(primary, replica);
    await replica.transcript([['CONFIG SET replica-ignore-maxmemory no'], ['DBSIZE', 0]]);
  });

  test('tells its own clients of what the primary does', async () => {
    const { primary, replica } = await startPair({}, { 'notify-keyspace-events': 'E$' });
    const [listener, reader] = [await TestClient.connect(replica.port, 3), await TestClient.connect(replica.port)];
    await listener.transcript([['CLIENT TRACKING ON'], ['GET k'], ['SUBSCRIBE news']]);
    reader.send('XREAD BLOCK 0 STREAMS s $');
    await replica.transcript([['WATCH k']]);
    await replica.shows({ blocked_clients: '1' });
    await primary.transcript([['PUBLISH news hello', 0], ['SET k v'], ['XADD s 1-1 f v']]);
    await listener.expectNext(push('message', 'news', 'hello'));
    await listener.expectNext(push('invalidate', ['k']));
    await reader.expectNext([['s', [['1-1', ['f', 'v']]]]]);
    await replica.transcript([['MULTI'], ['EXEC', { nullArray: true }]]);
  });

  test('obeys its primary past its own limits and renamings', async () => {
    const { primary, replica } = await startPair({}, { 'proto-max-bulk-len': '1mb', 'rename-command': ['APPEND', ''] });
    await primary.transcript([[['SET', 'k', 'v'.repeat(2 ** 21)]], ['APPEND k v'], ['SETBIT bits 20000000 1']]);
    await expectSameData(primary, replica);
  });

  test('stands still during a pause', async () => {
    const { primary, replica } = await startPair();
    await replica.call('CLIENT PAUSE 100000 WRITE');
    await primary.call('SET k v');
    await replica.shows({ slave_read_repl_offset: await primary.field('master_repl_offset') });
    await replica.transcript([['GET k', null], ['CLIENT UNPAUSE']]);
    await expectSameData(primary, replica);
  });

  test('reports a command that fails, and stops if it is told to', async () => {
    const [primary, replica] = [await startNode(), await startNode({}, KVFORGE_SERVER)];
    await follow(replica, primary);
    await primary.transcript([['DEBUG REPLICATE nonsense'], ['SET k v']]);
    await replica.logs(/== CRITICAL == .*'nonsense' failed: ERR unknown command/);
    await replica.transcript([['CONFIG SET propagation-error-behavior panic-on-replicas']]);
    await primary.call('DEBUG REPLICATE incr k');
    expect((await replica.exited)[0]).toBe(1);
  });
});

describe('WAIT', () => {
  test("counts the replicas that have this client's last write", async () => {
    const { primary } = await startPair();
    const [slow, proxy, other] = [await startNode(), await startProxy(primary), await TestClient.connect(primary.port)];
    await follow(slow, proxy);
    await other.transcript([['SET k 0'], ['WAIT 2 0', 2]]);
    proxy.allow(0);
    await primary.transcript([
      [['EVAL', "redis.call('incr', 'k')", 0]],
      ['WAIT 1 0', 1],
      ['WAIT 2 20', 1],
      [['EVAL', "return redis.call('wait', 2, 0)", 0], 1],
    ]);
    await other.transcript([['WAIT 2 0', 2]]);
    primary.client.send('WAIT 2 0');
    proxy.allow();
    await primary.client.expectNext(2);
  });

  test('WAITAOF counts those that have synced it to their files', async () => {
    const { primary, replica } = await startPair();
    await primary.transcript([['SET k v'], ['WAIT 1 0', 1], ['WAITAOF 0 1 20', [0, 0]]]);
    await replica.call('CONFIG SET appendfsync always appendonly yes');
    await primary.transcript([['WAITAOF 0 1 0', [0, 1]]]);
    await replica.call('CONFIG SET appendfsync no');
    await primary.transcript([['SET k w'], ['WAIT 1 0', 1], ['WAITAOF 0 1 20', [0, 0]]]);
    await replica.transcript([['WAITAOF 0 0 0', error(/^ERR WAITAOF cannot be used with replica instances/)]]);
  });

  test('min-replicas-to-write lets writes in while enough replicas are there', async () => {
    const { primary, replica } = await startPair({ 'min-replicas-to-write': 1 });
    await primary.transcript([['SET k v', OK]]);
    await replica.call('REPLICAOF NO ONE');
    await primary.client.until('SET k v', error(/^NOREPLICAS/));
  });
});

describe('a primary that is not well', () => {
  async function emptyRdb() {
    return (await tap(await startNode())).rdb;
  }

  test.each([
    ['an error in place of the RDB', () => '-ERR no luck\r\n', /gave up the sync: ERR no luck/],
    ['something else', () => 'HTTP/1.1 400\r\n', /in place of a snapshot/],
    ['a line without end', () => 'x'.repeat(70_000), /longer than 65536 bytes/],
    ['a damaged RDB', (rdb) => `$${rdb.length}\r\n${rdb.replace('redis-bits', 'redis-bats')}`, /Wrong RDB checksum/],
    ['an RDB that is too new', (rdb) => `$${rdb.length}\r\n${rdb.replace(/\d{4}/, '0099')}`, /version 99/],
    ['too much after the RDB', (rdb) => `$${rdb.length + 2}\r\n${rdb}..`, /goes on after the end/],
  ])('sends %s, and the data stays', async (_, payload, cause) => {
    const rdb = await emptyRdb();
    const primary = await startFakePrimary((socket) =>
      socket.write(`+FULLRESYNC ${ID} 0\r\n${payload(rdb)}`, 'latin1'),
    );
    const replica = await startNode({ 'repl-diskless-load': 'swapdb' });
    await replica.transcript([['SET k v'], [`REPLICAOF 127.0.0.1 ${primary.port}`]]);
    await replica.logs(cause);
    await replica.transcript([['GET k', 'v']]);
  });

  test('sends what is not RESP, and is asked for a full sync', async () => {
    const [rdb, requests] = [await emptyRdb(), []];
    const primary = await startFakePrimary((socket, request) => {
      if (requests.push(request) === 1)
        socket.write(`+FULLRESYNC ${ID} 0\r\n$${rdb.length}\r\n${rdb}*1\r\n!\r\n`, 'latin1');
    });
    await (await startNode()).call(`REPLICAOF 127.0.0.1 ${primary.port}`);
    await waitFor(() => expect(requests[1]).toEqual(['PSYNC', '?', '-1']));
  });

  test('knows only SYNC, and sends a byte at a time', async () => {
    const rdb = await emptyRdb();
    const primary = await startFakePrimary(async (socket, [name]) => {
      const text = name === 'PSYNC' ? '-ERR unknown\r\n' : `\n\n$${rdb.length}\r\n${rdb}${encodeRequest('SET k v')}`;
      for (const byte of text)
        await new Promise((resolve) => socket.write(byte, 'latin1', () => setImmediate(resolve)));
    });
    const replica = await startNode({ 'repl-diskless-load': 'swapdb' });
    await follow(replica, primary);
    await replica.client.until('GET k', 'v');
  });
});
