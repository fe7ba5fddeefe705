import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createServer } from '../../src/index.ts';
import { startEmbedded } from '../support/embedded.ts';
import { bytes, rdbFile, string, strings } from '../support/rdb-bytes.ts';
import { error, OK, status } from '../support/replies.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { freePort, KVFORGE_SERVER, startProcess } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

const LIBRARY = "#!lua name=lib\nredis.register_function('seven', function() return 7 end)";
const RULE = '3600 1';

async function start(directives, executable = KVFORGE_SERVER) {
  const server = await startProcess(executable, { 'enable-debug-command': 'yes', ...directives });
  onTestFinished(() => server.close());
  return { ...server, client: await TestClient.connect(server.port) };
}

/** With nothing but these flags, and without waiting for its data. */
async function launch(dir, ...flags) {
  const port = await freePort();
  const child = spawn(KVFORGE_SERVER, ['--bind', '127.0.0.1', '--port', port, ...flags], { cwd: dir, stdio: 'ignore' });
  const exited = once(child, 'close');
  onTestFinished(() => child.kill('SIGKILL'));
  const client = await waitFor(() => TestClient.connect(port));
  expect((await client.info('server')).process_id).toBe(`${child.pid}`);
  return { child, exited, client };
}

async function savedFolder(...requests) {
  const dir = scratchDirectory();
  const { server, client } = await startEmbedded({ config: { dir, 'enable-debug-command': true } });
  await client.transcript([...requests, 'SAVE'].map((request) => [request]));
  await server.close();
  return { dir, file: join(dir, 'dump.rdb') };
}

describe('the executable', () => {
  test('saves by default, and starts with its keys and functions', async () => {
    const dir = scratchDirectory();
    const first = await launch(dir);
    await first.client.until('PING', status('PONG'));
    await first.client.transcript([['SET a 1'], [['FUNCTION', 'LOAD', LIBRARY]]]);
    first.child.kill('SIGTERM');
    expect(await first.exited).toEqual([0, null]);
    const { client } = await start({ dir });
    expect(await client.pipeline(['GET a', 'FCALL seven 0'])).toEqual(['1', 7]);
    expect(await client.info()).toMatchObject({ rdb_last_load_keys_loaded: '1', rdb_changes_since_last_save: '0' });
  });

  test.each([
    ['SHUTDOWN', { save: RULE }, ['dump.rdb']],
    ['SHUTDOWN NOSAVE', { save: RULE }, []],
    ['SHUTDOWN', {}, []],
    ['SHUTDOWN SAVE', {}, ['dump.rdb']],
    ['SIGINT', { 'shutdown-on-sigint': 'save' }, ['dump.rdb']],
    ['SIGTERM', { save: RULE, 'shutdown-on-sigterm': 'nosave' }, []],
  ])('during a BGSAVE, %s with %j leaves %j', async (how, directives, files) => {
    const { client, child, exited, dir } = await start({ ...directives, 'rdb-key-save-delay': 100_000_000 });
    await client.transcript([['SET a 1'], ['BGSAVE'], ['CONFIG SET rdb-key-save-delay 0']]);
    if (how.startsWith('SIG')) child.kill(how);
    else client.send(how);
    expect(await exited).toEqual([0, null]);
    expect(readdirSync(dir)).toEqual(files);
  });

  test('skips an empty collection in the file, and logs that', async () => {
    const dir = scratchDirectory();
    writeFileSync(join(dir, 'dump.rdb'), rdbFile(bytes(2) + string('empty') + bytes(0) + bytes(0) + strings('k', 'v')));
    const { client, output } = await start({ dir });
    expect(await client.call('KEYS *')).toEqual(['k']);
    expect(output()).toContain('1 live keys and 0 expired ones, empty keys skipped: 1');
  });

  test('stays up if it cannot save or is told to, unless it is forced', async () => {
    const { client, child, exited, dir, output } = await start({ save: RULE });
    await client.call('DEBUG PAUSE-CRON 1');
    child.kill('SIGTERM');
    await client.until('SHUTDOWN ABORT', OK);
    await client.call('DEBUG PAUSE-CRON 0');
    mkdirSync(join(dir, 'dump.rdb'));
    child.kill('SIGTERM');
    await waitFor(() => expect(output()).toContain("Error trying to save the DB, can't exit"));
    await client.transcript([['PING', status('PONG')]]);
    client.send('SHUTDOWN FORCE');
    expect(await exited).toEqual([0, null]);
  });

  test('a second Ctrl-C gives the last save up', async () => {
    const { client, child, exited, dir } = await start({ save: RULE, 'rdb-key-save-delay': 100_000_000 });
    await client.call('SET a 1');
    child.kill('SIGINT');
    await waitFor(() => expect(readdirSync(dir)).toContain(`temp-${child.pid}.rdb`));
    child.kill('SIGINT');
    expect(await exited).toEqual([1, null]);
    expect(readdirSync(dir)).toEqual([]);
  });

  test('answers LOADING while it loads, and a shutdown then leaves the file alone', async () => {
    const { dir, file } = await savedFolder('DEBUG POPULATE 100000');
    const before = readFileSync(file);
    const slowly = ['--key-load-delay', '1000', '--loading-process-events-interval-bytes', '1024'];
    const { client, exited } = await launch(dir, ...slowly);
    await client.transcript([['GET key:1', error('LOADING Redis is loading the dataset in memory')]]);
    await client.transcript([['CONFIG SET appendonly yes', error(/^LOADING/)], ['CONFIG SET hz 20']]);
    await waitFor(async () => expect(Number((await client.info()).loading_loaded_bytes)).toBeGreaterThan(0));
    expect(await client.info()).toMatchObject({ loading: '1', loading_total_bytes: `${before.length}` });
    client.send('SHUTDOWN SAVE');
    expect(await exited).toEqual([0, null]);
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  test.runIf(process.platform === 'linux')(
    'gives MISCONF while a file cannot grow, and recovers by itself',
    async () => {
      const limited = join(scratchDirectory(), 'limited');
      writeFileSync(limited, `#!/bin/sh\nulimit -f 64\nexec '${KVFORGE_SERVER}' "$@"\n`, { mode: 0o755 });
      const { client, dir } = await start({ save: '1 1', rdbcompression: false }, limited);
      await client.transcript([['SAVE'], [['SET', 'large', 'x'.repeat(200_000), 'PX', 100_000]]]);
      await client.until('SET a 1', error(expect.stringMatching(/^MISCONF/)));
      expect(readdirSync(dir)).toEqual(['dump.rdb']);
      await client.call('CONFIG SET rdbcompression yes');
      await client.until('SET a 1', OK);
    },
  );
});

describe('a damaged file', () => {
  test.each([
    ['cut off', (bytes) => bytes.subarray(0, -20)],
    ['empty', () => Buffer.alloc(0)],
    ['with a wrong checksum', (bytes) => Buffer.concat([bytes.subarray(0, -8), Buffer.from('12345678')])],
    ['with a byte-order mark', (bytes) => Buffer.concat([Buffer.from('\ufeff'), bytes])],
  ])('%s is named with an offset, and left alone', async (_, damage) => {
    const { dir, file } = await savedFolder('DEBUG POPULATE 100');
    const damaged = damage(readFileSync(file));
    writeFileSync(file, damaged);
    await expect(createServer({ config: { dir, save: RULE } })).rejects.toThrow(`${file}: Bad RDB data at offset`);
    expect([readdirSync(dir), readFileSync(file)]).toEqual([['dump.rdb'], damaged]);
  });

  test('ends the executable', async () => {
    const { dir, file } = await savedFolder();
    writeFileSync(file, 'REDIS0010');
    await expect(start({ dir, save: RULE })).rejects.toThrow(/Fatal error loading .*dump\.rdb.* offset 9/);
    expect(readFileSync(file, 'latin1')).toBe('REDIS0010');
  });
});

describe('an embedded server', () => {
  test('neither reads nor writes a file unless it is asked to', async () => {
    const { dir, file } = await savedFolder('SET a 1');
    const [before, cwd] = [readFileSync(file), process.cwd()];
    process.chdir(dir);
    const { server, client } = await startEmbedded().finally(() => process.chdir(cwd));
    await client.transcript([['DBSIZE', 0], ['FLUSHALL'], ['SET b 1']]);
    await server.close();
    expect(readFileSync(file)).toEqual(before);
  });

  test('with rules saves when it closes, and says so if it cannot', async () => {
    const config = { dir: join(scratchDirectory(), 'données'), dbfilename: 'é.rdb', save: RULE };
    mkdirSync(config.dir);
    const first = await createServer({ config });
    await first.client().set('a', '1');
    await first.close();
    expect(readdirSync(config.dir)).toEqual(['é.rdb']);
    const second = await createServer({ config });
    expect(await second.client().get('a')).toBe('1');
    rmSync(config.dir, { recursive: true });
    await expect(second.close()).rejects.toThrow('could not save');
    await second.close();
  });

  test('a pinned version that would lose field expiries fails the save, and keeps the file', async () => {
    const { dir, file } = await savedFolder('HSET h f v');
    const before = readFileSync(file);
    const { client } = await startEmbedded({ config: { dir, 'rdb-version': '11' } });
    const refused = error(expect.stringMatching(/^ERR RDB version 11 cannot hold/));
    await client.transcript([['HEXPIRE h 1000 FIELDS 1 f'], ['SAVE', refused], ['BGSAVE', refused]]);
    expect([readdirSync(dir), readFileSync(file)]).toEqual([['dump.rdb'], before]);
  });
});
