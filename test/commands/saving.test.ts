import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import {
  arity,
  error,
  NULL_ARRAY,
  OK,
  onlyKvforge,
  QUEUED,
  SYNTAX,
  status,
  useServer,
  waitFor,
} from '../support/harness.ts';

const dir = mkdtempSync(join(tmpdir(), 'kvforge-test-'));
const file = join(dir, 'dump.rdb');
afterAll(() => rmSync(dir, { recursive: true }));
const { call, transcript, info, configure } = useServer({ dir });

const STARTED = status('Background saving started');
const SAVING = error('ERR Background save already in progress');
const MISCONF = error(expect.stringMatching(/^MISCONF Redis is configured to save RDB snapshots/));
const field = async (name) => (await info('persistence'))[name];
const becomes = (name, value) => waitFor(async () => expect(await field(name)).toBe(value));
const saveEnds = () => becomes('rdb_bgsave_in_progress', '0');

afterEach(async () => {
  rmSync(file, { recursive: true, force: true });
  await transcript([['CONFIG SET rdb-key-save-delay 0 save ""'], ['FLUSHALL']]);
  await saveEnds();
  await transcript([['SAVE', OK]]);
  rmSync(file);
});

test('SAVE writes the file, and counts as the last save', async () => {
  const [before, saves] = [Math.floor(Date.now() / 1000), Number(await field('rdb_saves'))];
  await transcript([['MSET a 1 b 2'], ['SAVE', OK], ['SAVE NOW', arity('save')]]);
  expect(readdirSync(dir)).toEqual(['dump.rdb']);
  expect(await call('LASTSAVE')).toBeGreaterThanOrEqual(before - 1);
  expect(await info('persistence')).toMatchObject({ rdb_changes_since_last_save: '0', rdb_saves: `${saves + 1}` });
});

test('BGSAVE leaves the changes made since it began unsaved', async () => {
  await transcript([['SET a 1'], ['BGSAVE NOW', SYNTAX]]);
  expect(await call('BGSAVE SCHEDULE')).toEqual(STARTED);
  await transcript([['MSET a 2 b 2']]);
  await saveEnds();
  expect(await info('persistence')).toMatchObject({ rdb_changes_since_last_save: '2', rdb_last_bgsave_status: 'ok' });
});

test('one save runs at a time, and FLUSHALL ends it', async () => {
  await configure({ 'rdb-key-save-delay': 100_000_000 });
  await transcript([
    ['SET a 1'],
    ['BGSAVE', STARTED],
    ['BGSAVE', SAVING],
    ['BGSAVE SCHEDULE', SAVING],
    ['SAVE', SAVING],
    ['FLUSHALL', OK],
  ]);
  await saveEnds();
  await waitFor(() => expect(readdirSync(dir)).toEqual([]));
  expect(await field('rdb_last_bgsave_status')).toBe('ok');
});

test('in a transaction, BGSAVE waits for its end and SAVE is refused', async () => {
  await transcript([
    ['MULTI'],
    ['BGSAVE', QUEUED],
    ['SET a 1', QUEUED],
    ['EXEC', [status('Background saving scheduled'), OK]],
    ['MULTI'],
    ['SAVE', error('ERR Command not allowed inside a transaction')],
    ['DISCARD'],
  ]);
  await becomes('rdb_changes_since_last_save', '0');
});

test('a rule starts a save once it has both its changes and its seconds', async () => {
  await configure({ save: '1000 1 1 3' });
  await transcript([['MSET a 1 b 2 c 3']]);
  await becomes('rdb_changes_since_last_save', '0');
  expect(existsSync(file)).toBe(true);
});

test('FLUSHALL saves only where there are rules', async () => {
  await transcript([['FLUSHALL']]);
  expect(existsSync(file)).toBe(false);
  await configure({ save: '1000 1' });
  await transcript([['FLUSHALL']]);
  expect(existsSync(file)).toBe(true);
});

test('after a failed BGSAVE writes are refused, until a save works', async () => {
  await configure({ save: '1000 1' });
  mkdirSync(file);
  await transcript([['SET a 1'], ['SAVE', error(expect.stringMatching(/^ERR ?$/))], ['SET a 1', OK], ['BGSAVE']]);
  await becomes('rdb_last_bgsave_status', 'err');
  await transcript([
    ['SET a 2', MISCONF],
    ['PING', MISCONF],
    ['GET a', '1'],
    [['EVAL', "return redis.call('set', 'a', 2)", 0], MISCONF],
    [['EVAL', "return redis.call('get', 'a')", 0], '1'],
    [['EVAL', '#!lua\nreturn 1', 0], MISCONF],
    [['EVAL', '#!lua flags=no-writes\nreturn 1', 0], 1],
    ['CONFIG SET stop-writes-on-bgsave-error no'],
    ['SET a 2', OK],
    ['MULTI'],
    ['CONFIG SET stop-writes-on-bgsave-error yes'],
    ['EXEC'],
    ['SET a 3', MISCONF],
    ['SHUTDOWN', error('ERR Errors trying to SHUTDOWN. Check logs.')],
  ]);
  expect(readdirSync(dir)).toEqual(['dump.rdb']);
  rmSync(file, { recursive: true });
  await transcript([['BGSAVE', STARTED]]);
  await becomes('rdb_last_bgsave_status', 'ok');
  await transcript([['SET a 3', OK]]);
});

describe('DEBUG RELOAD', () => {
  test('keeps keys, expiries and databases, and breaks a WATCH', () =>
    transcript([
      ['SELECT 3'],
      ['SET a 1 PXAT 99999999999999'],
      ['RPUSH list x y'],
      ['WATCH a'],
      ['DEBUG RELOAD', OK],
      ['MULTI'],
      ['EXEC', NULL_ARRAY],
      ['PEXPIRETIME a', 99999999999999],
      ['LRANGE list 0 -1', ['x', 'y']],
      ['DEBUG RELOAD SOON', error('ERR DEBUG RELOAD only supports the MERGE, NOFLUSH and NOSAVE options.')],
    ]));

  test('goes back to the file with NOSAVE, and lays it over the data with MERGE', () =>
    transcript([
      ['MSET a 1 b 1'],
      ['SAVE'],
      ['MSET a 2 c 2'],
      ['DEBUG RELOAD nosave noflush merge', OK],
      ['MGET a b c', ['1', '1', '2']],
      ['DEBUG RELOAD NOSAVE', OK],
      ['MGET a b c', ['1', '1', null]],
      ['SET c 2'],
      ['DEBUG RELOAD', OK],
    ]));

  // Redis exits, or is left with a part of the data.
  onlyKvforge('changes nothing if it fails', () => {
    const failed = error('ERR Error trying to load the RDB dump, check server logs.');
    return transcript([
      ['MSET a 1 b 1'],
      ['DEBUG RELOAD NOSAVE', failed],
      ['SAVE'],
      ['DEL a'],
      ['DEBUG RELOAD NOSAVE NOFLUSH', failed],
      ['MGET a b', [null, '1']],
    ]);
  });
});
