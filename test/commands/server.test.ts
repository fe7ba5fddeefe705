import { describe, expect, test } from 'vitest';
import {
  arity,
  error,
  itemsOf,
  map,
  OK,
  objectOf,
  SYNTAX,
  set,
  status,
  unordered,
  useServer,
} from '../support/harness.ts';

const { transcript, call, info, configure } = useServer();
const flags = (...names) => set(...names.map(status));

describe('COMMAND', () => {
  test('INFO gives flags, categories and key specs', () =>
    transcript([
      [
        'COMMAND INFO strlen nosuchverb',
        [
          [
            'strlen',
            2,
            flags('readonly', 'fast'),
            1,
            1,
            1,
            flags('@read', '@string', '@fast'),
            set(),
            set(
              map({
                flags: flags('RO'),
                begin_search: map({ type: 'index', spec: map({ index: 1 }) }),
                find_keys: map({ type: 'range', spec: map({ lastkey: 0, keystep: 1, limit: 0 }) }),
              }),
            ),
            set(),
          ],
          null,
        ],
      ],
    ]));

  test.each([
    ['mset', [1, -1, 2]],
    ['rename', [1, 2, 1]],
    ['OBJECT|Encoding', [2, 2, 1]],
    ['ping', [0, 0, 0]],
  ])('INFO derives the key range of %s', async (name, range) => {
    expect((await call(['COMMAND', 'INFO', name]))[0].slice(3, 6)).toEqual(range);
  });

  test('COUNT, LIST and DOCS agree', async () => {
    const names = (await call('COMMAND')).map(([name]) => name).sort();
    expect(await call('COMMAND COUNT')).toBe(names.length);
    expect((await call('COMMAND LIST')).filter((name) => !name.includes('|')).sort()).toEqual(names);
    expect(Object.keys(objectOf(await call('COMMAND DOCS'))).sort()).toEqual(names);
  });

  test('LIST filters', async () => {
    await transcript([
      ['COMMAND LIST FILTERBY PATTERN INCR*', unordered('incr', 'incrby', 'incrbyfloat')],
      ['COMMAND LIST FILTERBY PATTERN config|*et', unordered('config|get', 'config|set')],
      ['COMMAND LIST FILTERBY MODULE none', []],
      ['COMMAND LIST FILTERBY ACLCAT none', []],
      ['COMMAND LIST FILTERBY COLOUR red', SYNTAX],
    ]);
    expect(await call('COMMAND LIST FILTERBY ACLCAT String')).toContain('append');
  });

  test('DOCS gives the argument tree', async () => {
    const docs = objectOf(objectOf(await call('COMMAND DOCS getex nosuchverb')).getex);
    expect(docs).toMatchObject({ since: '6.2.0', group: 'string' });
    const [key, expiration] = docs.arguments.map(objectOf);
    expect(key).toMatchObject({ name: 'key', type: 'key', key_spec_index: 0 });
    expect(itemsOf(expiration.flags)).toEqual([status('optional')]);
    expect(expiration.arguments.map((branch) => objectOf(branch).token)).toEqual([
      'EX',
      'PX',
      'EXAT',
      'PXAT',
      'PERSIST',
    ]);
  });

  test('GETKEYS and GETKEYSANDFLAGS', () =>
    transcript([
      ['COMMAND GETKEYS MSET a 1 b 2', ['a', 'b']],
      ['COMMAND GETKEYS OBJECT ENCODING k', ['k']],
      ['COMMAND GETKEYSANDFLAGS SET k v', [['k', flags('OW', 'update')]]],
      ['COMMAND GETKEYSANDFLAGS SET k v get', [['k', flags('RW', 'access', 'update')]]],
      ['COMMAND GETKEYS NOPE k', error('ERR Invalid command specified')],
      ['COMMAND GETKEYS PING k', error('ERR The command has no key arguments')],
      ['COMMAND GETKEYS GET a b', error('ERR Invalid number of arguments specified for command')],
    ]));
});

test.each(['COMMAND', 'CONFIG', 'CLIENT', 'OBJECT', 'DEBUG'])('%s HELP lists its subcommands', async (name) => {
  const lines = (await call([name, 'help'])).map((line) => line.status);
  expect(lines[0]).toBe(`${name} <subcommand> [<arg> [value] [opt] ...]. Subcommands are:`);
  expect(lines.at(-2)).toBe('HELP');
});

test('CONFIG REWRITE needs a file', () =>
  transcript([['CONFIG REWRITE', error('ERR The server is running without a config file')]]));

test('CONFIG SET changes all of its directives or none', async () => {
  await configure({ hz: 20, timeout: 0 });
  await transcript([
    ['CONFIG SET hz 30 timeout -1', error(/^ERR CONFIG SET failed \(possibly related to argument 'timeout'\)/)],
    ['CONFIG GET hz', map({ hz: '20' })],
    ['CONFIG SET hz 30 timeout 500', OK],
    ['CONFIG GET timeou?', map({ timeout: '500' })],
    ['CONFIG SET hz', arity('config|set')],
    ['CONFIG SET hz 1 timeout', SYNTAX],
  ]);
});

test('INFO counts what happened since CONFIG RESETSTAT', async () => {
  await transcript([['CONFIG RESETSTAT', OK], ['SET k v EX 100'], ['GET k'], ['GET nope'], ['GET', arity('get')]]);
  await transcript([['INCR k', error(/^ERR/)]]);
  expect(await info()).toMatchObject({
    keyspace_hits: '1',
    keyspace_misses: '1',
    total_error_replies: '2',
    errorstat_ERR: 'count=2',
    cmdstat_get: expect.stringMatching(/^calls=2,usec=\d+,usec_per_call=[\d.]+,rejected_calls=1,failed_calls=0$/),
    cmdstat_incr: expect.stringMatching(/rejected_calls=0,failed_calls=1$/),
    db0: expect.stringMatching(/^keys=1,expires=1,avg_ttl=\d+/),
  });
  expect(await info('default')).not.toHaveProperty('cmdstat_get');
  expect(await info('nosuchsection')).toEqual({});
});

test("TIME is the machine's", async () => {
  const before = Date.now();
  const [seconds, microseconds] = (await call('TIME')).map(Number);
  expect(seconds * 1000 + microseconds / 1000).toBeGreaterThan(before - 10);
  expect(seconds * 1000 + microseconds / 1000).toBeLessThan(Date.now() + 10);
});

test('SHUTDOWN refuses what makes no sense', () =>
  transcript([
    ['SHUTDOWN ABORT', error('ERR No shutdown in progress.')],
    ['SHUTDOWN ABORT NOW', SYNTAX],
    ['SHUTDOWN SAVE NOSAVE', SYNTAX],
  ]));

test('INFO counts the reads and writes of sockets', async () => {
  const counts = async () => {
    const { total_reads_processed: reads, total_writes_processed: writes } = await info('stats');
    return [Number(reads), Number(writes)];
  };
  const [reads, writes] = await counts();
  await call(['PING']);
  const after = await counts();
  expect(after[0]).toBeGreaterThanOrEqual(reads + 2);
  expect(after[1]).toBeGreaterThanOrEqual(writes + 2);
});
