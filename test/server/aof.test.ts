import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { persistenceFeature } from '../../src/features/persistence/feature.ts';
import { directDriver } from '../../src/hosts/executable/platform.ts';
import {
  aofFiles,
  aofPath,
  commands,
  folderWith,
  INCREMENT,
  MANIFEST,
  rewrite,
  rewriteEnds,
  startAppending,
} from '../support/aof.ts';
import { crashRounds } from '../support/crash-rounds.ts';
import { dump } from '../support/dump.ts';
import { error, OK } from '../support/replies.ts';
import { FIELD_EXPIRIES, IDLE_CONSUMER, SAMPLE_DATA } from '../support/sample-data.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { KVFORGE_SERVER, startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const LIBRARY = "#!lua name=lib\nredis.register_function('seven', function() return 7 end)";
const SET_A = commands('SET a 1');

async function restart(server, dir, directives = {}) {
  await server.close();
  return startAppending(dir, directives);
}

describe('writing', () => {
  test.each([
    ['increments', undefined],
    ['an RDB base', 'yes'],
    ['a base of commands', 'no'],
  ])('keeps every type in %s', async (_, preamble) => {
    const dir = scratchDirectory();
    const first = await startAppending(dir, { 'aof-use-rdb-preamble': preamble ?? 'yes' });
    await first.client.pipeline([
      ...SAMPLE_DATA,
      ...IDLE_CONSUMER,
      ...FIELD_EXPIRIES,
      ['FUNCTION', 'LOAD', LIBRARY],
      ...['XADD trimmed 1 f v', 'XGROUP CREATE trimmed g 0', 'XREADGROUP GROUP g c STREAMS trimmed >'],
      ...['XTRIM trimmed MAXLEN 0', 'XGROUP CREATE unused g $ MKSTREAM'],
    ]);
    const expected = await dump(first.client);
    if (preamble) await rewrite(first.client);
    const { client } = await restart(first, dir);
    expect(await dump(client)).toEqual(expected);
    await client.transcript([['FCALL seven 0', 7]]);
  });

  test('wraps units, and leaves out what is for replicas alone', async () => {
    const dir = scratchDirectory();
    const { client } = await startAppending(dir);
    const script = "redis.call('incr', 'a') redis.set_repl(redis.REPL_REPLICA) redis.call('incr', 'b')";
    await client.pipeline([['EVAL', script, 0], 'PUBLISH c m', 'MULTI', 'INCR a', 'SELECT 2', 'INCR a', 'EXEC']);
    expect(aofFiles(dir)[INCREMENT]).toBe(
      commands('SELECT 0', 'incr a', 'MULTI', 'INCR a', 'SELECT 2', 'INCR a', 'EXEC'),
    );
  });

  test('stamps the time when asked', async () => {
    const dir = scratchDirectory();
    const first = await startAppending(dir, { 'aof-timestamp-enabled': 'yes' });
    await first.client.call('SET a 1');
    expect(aofFiles(dir)[INCREMENT]).toMatch(/^#TS:\d{10}\r\n\*2/);
    await (await restart(first, dir)).client.transcript([['GET a', '1']]);
  });

  test('with always, sends nothing before the sync, and one sync serves many', async () => {
    const direct = directDriver();
    let unsyncedSends = 0;
    const open = (...args) => {
      const socket = direct.open(...args);
      const send = socket.write.bind(socket);
      socket.write = (chunk, length) => {
        if (!writer.file.isSynced || server.engine.effects.isUnitOpen) unsyncedSends++;
        send(chunk, length);
      };
      return socket;
    };
    const directives = { dir: scratchDirectory(), save: '', appendonly: 'yes', appendfsync: 'always' };
    const all = { ...directives, 'notify-keyspace-events': 'EA', 'busy-reply-threshold': 1 };
    const { server, port, close } = await startKvforge(all, { driver: { ...direct, open } });
    const { writer } = server.features.get(persistenceFeature).appendOnly;
    const [listener, ...clients] = await Promise.all(Array.from({ length: 21 }, () => TestClient.connect(port)));
    await Promise.all(clients.map((client) => client.call('PING')));
    let syncs = 0;
    const sync = writer.file.sync.bind(writer.file);
    writer.file.sync = (written) => {
      syncs++;
      sync(written);
    };
    await Promise.all(clients.map((client) => client.call('INCR n')));
    expect(syncs).toBeLessThan(clients.length / 2);

    await listener.call('SUBSCRIBE __keyevent@0__:del');
    await clients[0].call(['EVAL', "redis.call('del', 'n') for i = 1, 2e6 do end", 0]);
    await listener.expectNext(['message', '__keyevent@0__:del', 'n']);
    await clients[0].pipeline(['SETRANGE big 300000 x', 'GET big', 'INCR n', 'GET big', 'INCR n', 'QUIT']);
    await close();
    expect(unsyncedSends).toBe(0);
  });

  test('a few kills lose no confirmed write', { timeout: 180_000 }, () => crashRounds(4, 1));

  const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;
  test.runIf(hasPrlimit).each(['always', 'no'])('with %s, outlasts a file that cannot grow', async (policy) => {
    const dir = scratchDirectory();
    const server = await startAppending(dir, { appendfsync: policy }, KVFORGE_SERVER);
    const limitTo = (bytes) => execFileSync('prlimit', [`--pid=${server.child.pid}`, `--fsize=${bytes}:`]);
    const { client } = server;
    await client.call('SET a 1');
    const { size } = statSync(aofPath(dir, INCREMENT));
    limitTo(size + 10);
    const writer = await TestClient.connect(server.port);
    expect(await writer.call('INCR a').catch(() => 'dropped')).toBe(policy === 'always' ? 'dropped' : 2);
    await client.transcript([
      ['INCR a', error('MISCONF Errors writing to the AOF file: File too large')],
      ['GET a', '2'],
      ['SHUTDOWN', error('ERR Errors trying to SHUTDOWN. Check logs.')],
    ]);
    expect(await client.info('persistence')).toMatchObject({ aof_last_write_status: 'err' });
    expect(statSync(aofPath(dir, INCREMENT)).size).toBe(size);
    limitTo('unlimited');
    await client.until('INCR a', 3);
    await (await restart(server, dir)).client.transcript([['GET a', '3']]);
  });
});

describe('rewriting', () => {
  test('replaces the files, and keeps the writes made meanwhile', async () => {
    const dir = scratchDirectory();
    const first = await startAppending(dir);
    await first.client.pipeline(['SELECT 1', 'INCR a', 'BGREWRITEAOF', 'INCR a', 'SWAPDB 0 1', 'INCR a']);
    await rewriteEnds(first.client);
    const { [MANIFEST]: manifest, ...parts } = aofFiles(dir);
    expect(manifest).toBe('file appendonly.aof.2.base.rdb seq 2 type b\nfile appendonly.aof.2.incr.aof seq 2 type i\n');
    expect(Object.keys(parts)).toHaveLength(2);
    const size = Object.values(parts).join('').length;
    expect(await first.client.info('persistence')).toMatchObject({ aof_current_size: String(size) });
    await (await restart(first, dir)).client.transcript([['GET a', '2'], ['SELECT 1'], ['GET a', '1']]);
  });

  test('keeps the replaced files while aof-disable-auto-gc is on', async () => {
    const dir = scratchDirectory();
    const { client } = await startAppending(dir, { 'aof-disable-auto-gc': 'yes' });
    await rewrite(client);
    expect(aofFiles(dir)[MANIFEST].match(/\d\S+(?= seq \d type h)/g)).toEqual(['1.incr.aof', '1.base.rdb']);
    expect(Object.keys(aofFiles(dir))).toHaveLength(5);
    await client.transcript([['CONFIG SET aof-disable-auto-gc no', OK]]);
    expect(aofFiles(dir)[MANIFEST]).not.toContain('type h');
    expect(Object.keys(aofFiles(dir))).toHaveLength(3);
  });

  test('begins by itself when the file has grown', async () => {
    const { client } = await startAppending(scratchDirectory(), { 'auto-aof-rewrite-min-size': '1kb' });
    await client.call(['SET', 'a', 'x'.repeat(2000)]);
    await waitFor(async () => expect((await client.info('persistence')).aof_rewrites).toBe('1'));
  });

  test('loses nothing by failing, and then tries less often', async () => {
    const dir = scratchDirectory();
    const first = await startAppending(dir, { 'auto-aof-rewrite-min-size': 1 });
    const obstacle = aofPath(dir, 'appendonly.aof.2.base.rdb');
    mkdirSync(obstacle);
    await first.client.call(['SET', 'a', 'x'.repeat(2000)]);
    await waitFor(() => expect(first.logged.join()).toContain('triggered the limit'));
    await rewriteEnds(first.client, 'err');
    await first.client.transcript([['APPEND a y'], ['DEBUG LOADAOF'], ['STRLEN a', 2001]]);
    expect(await first.client.info('persistence')).toMatchObject({ aof_rewrites_consecutive_failures: '3' });
    rmSync(obstacle, { recursive: true });
    await rewrite(first.client);
    await (await restart(first, dir)).client.transcript([['STRLEN a', 2001]]);
  });

  test.each([
    ['alone', ['INCR a', 'CONFIG SET appendonly yes', 'INCR a']],
    ['in a transaction', ['MULTI', 'INCR a', 'CONFIG SET appendonly yes', 'INCR a', 'EXEC']],
    ['during a save', ['INCR a', 'BGSAVE', 'CONFIG SET appendonly yes', 'INCR a']],
    [
      'twice',
      ['CONFIG SET appendonly yes', 'INCR a', 'CONFIG SET appendonly no', 'INCR a', 'CONFIG SET appendonly yes'],
    ],
  ])('follows appendonly being switched on %s', async (_, requests) => {
    const dir = folderWith({ [INCREMENT]: commands('SET stale 1') });
    const first = await startAppending(dir, { appendonly: 'no' });
    await first.client.pipeline(requests);
    await rewriteEnds(first.client);
    await first.client.transcript([['INCR a', 3], ['CONFIG SET appendonly no'], ['INCR a']]);
    await (await restart(first, dir)).client.transcript([['MGET a stale', ['3', null]]]);
  });

  test('moves to a new dir, and until then keeps the old one whole', async () => {
    const [old, dir] = [scratchDirectory(), scratchDirectory()];
    const first = await startAppending(old, { 'enable-protected-configs': 'yes' });
    await first.client.pipeline(['INCR a', ['CONFIG', 'SET', 'dir', dir], 'INCR a', 'BGREWRITEAOF', 'INCR a']);
    await rewriteEnds(first.client);
    await first.client.transcript([['INCR a', 4]]);
    await (await restart(first, dir)).client.transcript([['GET a', '4']]);
    await (await startAppending(old)).client.transcript([['GET a', '3']]);
  });

  test('is counted, like saves, until CONFIG RESETSTAT', async () => {
    const dir = scratchDirectory();
    const { client } = await startAppending(dir);
    mkdirSync(aofPath(dir, 'appendonly.aof.2.base.rdb'));
    await client.pipeline(['SAVE', 'DEBUG RELOAD', 'BGREWRITEAOF']);
    await rewriteEnds(client, 'err');
    const counts = (count) => ({ rdb_saves: count, aof_rewrites: count, aof_rewrites_consecutive_failures: count });
    expect(await client.info('persistence')).toMatchObject(counts('1'));
    await client.call('CONFIG RESETSTAT');
    expect(await client.info('persistence')).toMatchObject({ ...counts('0'), aof_last_bgrewrite_status: 'err' });
  });

  test('stays off if it cannot be switched on', async () => {
    const dir = scratchDirectory();
    writeFileSync(join(dir, 'appendonlydir'), '');
    const { client } = await startAppending(dir, { appendonly: 'no' });
    await client.transcript([['CONFIG SET appendonly yes', error(/Unable to turn on AOF/)]]);
    expect(await client.info('persistence')).toMatchObject({ aof_enabled: '0' });
  });

  test('ends a WAITAOF when it is switched off', async () => {
    const { client, port } = await startAppending(scratchDirectory(), { appendonly: 'no', appendfsync: 'no' });
    await client.pipeline(['SET a 1', 'CONFIG SET rdb-key-save-delay 100000000 appendonly yes']);
    client.send('WAITAOF 1 0 0');
    const other = await TestClient.connect(port);
    await waitFor(async () => expect((await other.info('clients')).blocked_clients).toBe('1'));
    await other.transcript([['CONFIG SET appendonly no', OK]]);
    await client.expectNext(error(/^ERR WAITAOF cannot be used when numlocal is set/));
  });
});

describe('loading', () => {
  test('lets nothing expire until it is over', async () => {
    const dir = folderWith({
      [INCREMENT]: commands(
        ...['SET a 1 PXAT 1000', 'INCR a', 'PERSIST a', 'RPUSH l x', 'PEXPIREAT l 1000', 'RPUSH l y'],
        ...['HSET h f 1', 'HPEXPIREAT h 1000 FIELDS 1 f', 'HINCRBY h f 1', 'HPERSIST h FIELDS 1 f'],
      ),
    });
    await (await startAppending(dir)).client.transcript([
      ['GET a', '2'],
      ['EXISTS l', 0],
      ['HGET h f', '2'],
    ]);
  });

  test('is bound by no limit or rule for clients, and is not counted', async () => {
    const dir = folderWith({
      [INCREMENT]: commands(
        ...['SETRANGE big 2000000 x', ['EVAL', "redis.call('set', 'a', 1)", 0], 'XGROUP CREATE s g $ MKSTREAM'],
        ...['XADD s MAXLEN = 5 LIMIT 9 1 LIMIT v', 'XADD s 2 f v', 'XADD s NOMKSTREAM LIMIT 1 MINID = 2 3 f v'],
        'XTRIM s MAXLEN = 1 LIMIT 100',
      ),
    });
    const limits = { maxmemory: 1, 'proto-max-bulk-len': '1mb', 'rename-command': ['XGROUP', ''] };
    const { client } = await startAppending(dir, limits);
    await client.transcript([
      ['STRLEN big', 2_000_001],
      ['GET a', '1'],
      ['XRANGE s - +', [['3-0', ['f', 'v']]]],
      ['XPENDING s g - + 1', []],
    ]);
    expect(await client.info('commandstats')).not.toHaveProperty('cmdstat_xadd');
  });

  test.each([
    ['a command', commands('SET a 2').slice(0, -1)],
    ['a transaction', commands('MULTI', 'SET a 2')],
    ['a time stamp', '#TS:12'],
    ['a huge word', '*1\r\n$999999999999\r\n'],
  ])('drops %s that is cut off, if it may', async (_, tail) => {
    const dir = folderWith({ [INCREMENT]: SET_A + tail });
    const before = aofFiles(dir);
    await expect(startAppending(dir, { 'aof-load-truncated': 'no' })).rejects.toThrow(
      `Unexpected end of file reading the append only file ${aofPath(dir, INCREMENT)} at offset ${SET_A.length}`,
    );
    expect(aofFiles(dir)).toEqual(before);
    await (await startAppending(dir)).client.transcript([['INCR a', 2]]);
    expect(aofFiles(dir)).toMatchObject({
      [INCREMENT]: SET_A + commands('SELECT 0', 'INCR a'),
      'appendonly.aof.cut': tail,
    });
  });

  test.each([
    [`!${SET_A}`, /Bad file format .*\/first at offset 27: expected '\*'/],
    [SET_A.replaceAll('\r', ''), /first at offset 29: a line ends in LF alone/],
    [SET_A.replace('$1', '$2'), /first at offset 46: a word is longer or shorter/],
    [commands('NOSUCH\x1b'), /Unknown command 'NOSUCH\\x1b' .*first at offset 27/],
    [commands('SET a'), /Wrong number of arguments for 'set' .*first at offset 27/],
    [commands('SELECT 99'), /No database 99 .*first at offset 27/],
    [commands('SHUTDOWN'), /administrative command 'shutdown'/],
    [commands('EXEC'), /Unexpected EXEC/],
    ['*1', /first at offset 27: later files follow it/],
  ])('refuses %j, and changes nothing', async (damage, message) => {
    const dir = folderWith({ first: SET_A + damage, second: SET_A });
    const before = aofFiles(dir);
    await expect(startAppending(dir)).rejects.toThrow(message);
    expect(aofFiles(dir)).toEqual(before);
  });

  test.each([
    [{ first: 'REDIS0011\x00\x01k' }, /RDB part of the AOF .*first at offset \d+/],
    [{ [MANIFEST]: 'file gone seq 1 type i\n' }, /gone cannot be opened: No such file or directory/],
    [{ [MANIFEST]: '# note\nfile a seq x type i\n' }, /manifest: Invalid AOF manifest file format, at line 2/],
  ])('refuses the files %j', (files, message) => expect(startAppending(folderWith(files))).rejects.toThrow(message));

  test.each(['utf8', 'utf16le'])('reads a manifest that an editor saved as %s', async (encoding) => {
    const manifest = Buffer.from('\ufeffFILE first Seq 1 TYPE I\r\n\r\n', encoding).toString('latin1');
    const dir = folderWith({ first: SET_A, [MANIFEST]: manifest });
    await (await startAppending(dir)).client.transcript([['GET a', '1']]);
  });

  test('takes over a single file with an RDB preamble, also after a crash half-way', async () => {
    const dir = scratchDirectory();
    const single = join(dir, 'appendonly.aof');
    const old = await startAppending(dir, { appendonly: 'no' });
    await old.client.transcript([['SET a 1'], ['SAVE']]);
    writeFileSync(single, readFileSync(join(dir, 'dump.rdb'), 'latin1') + commands('INCR a'), 'latin1');
    const upgraded = await restart(old, dir);
    await upgraded.client.transcript([['GET a', '2']]);
    expect(existsSync(single)).toBe(false);
    await upgraded.close();
    renameSync(aofPath(dir, 'appendonly.aof'), single);
    writeFileSync(aofPath(dir, MANIFEST), 'file appendonly.aof seq 1 type b\n');
    await (await startAppending(dir)).client.transcript([['GET a', '2']]);
  });

  test.each(['aof-rdb-base', 'aof-command-base'])('opens the stored %s', async (name) => {
    const stored = join(import.meta.dirname, '../fixtures/stored', name);
    const dir = scratchDirectory();
    cpSync(stored, aofPath(dir), { recursive: true });
    const { client } = await startAppending(dir);
    expect(await dump(client)).toEqual(JSON.parse(readFileSync(join(stored, '../aof-data.json'), 'utf8')));
    await client.transcript([['FCALL seven 0', 7]]);
  });
});
