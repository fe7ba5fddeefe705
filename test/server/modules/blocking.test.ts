import { describe, expect, test } from 'vitest';
import { PROBE, probe, startWith } from '../../support/modules.ts';
import { error, OK } from '../../support/replies.ts';
import { waitFor } from '../../support/test-client.ts';

const blockedCount = (client, count) =>
  waitFor(async () => expect((await client.info('clients')).blocked_clients).toBe(String(count)));

function deferred() {
  const handles = {};
  handles.promise = new Promise((resolve, reject) => Object.assign(handles, { resolve, reject }));
  return handles;
}

/** Takes the key's value, or waits for one. */
const take = ({ redis, block }, { key, words: [timeoutMs = 0] }) =>
  redis.getdel(key) ?? block({ keys: [key], timeoutMs: Number(timeoutMs), timedOut: 'late' });

describe('on keys', () => {
  test('clients are served in their order, and count once', async () => {
    const { client, connect, propagated } = await startWith(probe({ block: take }));
    const waiters = [await connect(), await connect()];
    for (const [index, waiter] of waiters.entries()) {
      waiter.send('PROBE.BLOCK k');
      await blockedCount(client, index + 1);
    }
    await client.transcript([
      ['MODULE UNLOAD probe', error(/the module has blocked clients/)],
      ['SET k one'],
      ['SET k two'],
    ]);
    expect(await Promise.all(waiters.map((waiter) => waiter.read()))).toEqual(['one', 'two']);
    expect(propagated.flat()).toEqual(['SET k one', 'DEL k', 'SET k two', 'DEL k']);
    expect((await client.info('commandstats'))['cmdstat_probe.block']).toMatch(/^calls=2,/);
    await client.transcript([['MODULE UNLOAD probe', OK]]);
  });

  test('the wait ends by its time-out, or with the connection', async () => {
    const { client, connect } = await startWith(probe({ block: take }));
    await client.transcript([
      ['PROBE.BLOCK k 1', 'late'],
      ['PROBE.BLOCK k -1', error(/timeoutMs must be/)],
    ]);
    const waiter = await connect();
    waiter.send('PROBE.BLOCK k');
    await blockedCount(client, 1);
    await waiter.close();
    await client.until('MODULE UNLOAD probe', OK);
  });

  test('a handler may change the key that it waits for, but not wake itself for ever', async () => {
    const block = ({ redis, block }, { key, words: [member] }) => {
      if (member === undefined) redis.incr(key);
      else redis.sadd(key, member);
      return block({ keys: [key], timedOut: null });
    };
    const { client, connect } = await startWith(probe({ block }));
    const [restless, calm] = [await connect(), await connect()];
    restless.send('PROBE.BLOCK count');
    calm.send('PROBE.BLOCK set me');
    await blockedCount(client, 2);
    await client.call('SET count 0');
    expect((await restless.read()).error).toMatch(/changed a key that a client waits for and blocked again, 100 times/);
    await client.transcript([['GET count', '100'], ...Array(120).fill(['SREM set me', 1])]);
    await blockedCount(client, 1);
  });

  test('two handlers cannot wake each other for ever', async () => {
    const block = ({ redis, block }, { key, words: [other] }) => {
      if (redis.exists('go') === 1) redis.incr(other);
      return block({ keys: [key], timedOut: null });
    };
    const { client, connect } = await startWith(probe({ block }));
    const [first, second] = [await connect(), await connect()];
    first.send('PROBE.BLOCK a b');
    second.send('PROBE.BLOCK b a');
    await blockedCount(client, 2);
    await client.call('MSET go 1 a 0');
    expect((await first.read()).error).toMatch(/changed a key that a client waits for and blocked again, 100 times/);
    await client.transcript([['MGET a b', ['100', '100']]]);
    await blockedCount(client, 1);
  });

  test('a later wait for another key is refused, because that key could not wake it', async () => {
    const block = ({ redis, block }, { key }) => block({ keys: [redis.get(key) ?? key], timedOut: null });
    const { client, connect } = await startWith(probe({ block }));
    const waiter = await connect();
    waiter.send('PROBE.BLOCK k');
    await blockedCount(client, 1);
    await client.call('SET k other');
    expect((await waiter.read()).error).toMatch(/block can name only keys that the request's first wait has named/);
    await client.transcript([['MODULE UNLOAD probe', OK]]);
  });
});

describe('on a promise', () => {
  test('others are served meanwhile, later requests wait, and the time counts', async () => {
    const gate = deferred();
    const block = async ({ redis }, { key }) => {
      const value = await gate.promise;
      redis.set(key, value);
      return redis.incr(key);
    };
    const { client, connect, propagated } = await startWith(probe({ block }));
    const waiter = await connect();
    const replies = waiter.pipeline(['PROBE.BLOCK k', 'GET k']);
    await blockedCount(client, 1);
    await client.call('DEBUG SLEEP 0.02');
    gate.resolve(41);
    expect(await replies).toEqual([42, '42']);
    expect(propagated).toEqual([['SET k 41', 'INCR k']]);
    const [, microseconds] = /^calls=1,usec=(\d+)/.exec((await client.info('commandstats'))['cmdstat_probe.block']);
    expect(Number(microseconds)).toBeGreaterThanOrEqual(20_000);
  });

  test('a rejection is an error reply', async () => {
    const block = async (_, { words: [how] }) => {
      await null;
      if (how === 'refuse') throw new PROBE.CommandError('DENIED no');
      return how === 'misfit' ? Symbol() : null.x;
    };
    const { client } = await startWith(probe({ block }));
    await client.transcript([
      ['PROBE.BLOCK k refuse', error('DENIED no')],
      ['PROBE.BLOCK k misfit', error(/does not fit/)],
      ['PROBE.BLOCK k bug', error(/^ERR module 'probe' failed in 'probe.block': Cannot read/)],
    ]);
    expect((await client.info('commandstats'))['cmdstat_probe.block']).toMatch(/failed_calls=3$/);
  });

  test('a client that stops waiting aborts the signal, and never gets the late reply', async () => {
    const [gate, signals] = [deferred(), []];
    const { client, connect } = await startWith(probe({ block: ({ signal }) => signals.push(signal) && gate.promise }));
    const waiter = await connect();
    const id = await waiter.call('CLIENT ID');
    waiter.send('PROBE.BLOCK k');
    await client.until(`CLIENT UNBLOCK ${id}`, 1);
    await waiter.expectNext(error(/^UNBLOCKED/));
    expect(signals[0].aborted).toBe(true);
    waiter.send('BLPOP list 0');
    await blockedCount(client, 1);
    gate.resolve('late');
    await client.call('RPUSH list item');
    await waiter.expectNext(['list', 'item']);
  });

  test('it can follow a wait for a key', async () => {
    const gate = deferred();
    let runs = 0;
    const block = ({ block }, { key }) => (++runs === 1 ? block({ keys: [key], timedOut: null }) : gate.promise);
    const { client, connect } = await startWith(probe({ block }));
    const reply = (await connect()).call('PROBE.BLOCK k');
    await blockedCount(client, 1);
    await client.transcript([['SET k 1'], ['SET k 2']]);
    gate.resolve('done');
    expect([await reply, runs]).toEqual(['done', 2]);
  });
});

test.each([
  ['a wait for a key', take],
  ['an async handler, before it starts', async ({ redis }) => redis.set('ran', 1)],
  ['a promise', () => Promise.reject(new Error('late'))],
])('where nothing may block, %s is refused', async (_, block) => {
  const write = ({ redis }) => redis.call('PROBE.BLOCK', 'k');
  const { client } = await startWith(probe({ block, write }));
  await client.transcript([
    ['MULTI'],
    ['PROBE.BLOCK k'],
    ['EXEC', [error('ERR Blocking module command called from transaction')]],
    [
      ['EVAL', "return redis.pcall('PROBE.BLOCK', 'k')", 0],
      error('ERR Blocking module command called from Lua script'),
    ],
    ['PROBE.WRITE k', error('ERR Blocking module command called from a module')],
    ['DBSIZE', 0],
  ]);
});

test('a command needs the BLOCKING flag to block', async () => {
  const { client } = await startWith(probe({ read: async () => 1 }));
  await client.transcript([['PROBE.READ k', error(/needs BLOCKING in its command_flags/)]]);
});

test('a promise that is refused has its signal aborted', async () => {
  const signals = [];
  const wait = ({ signal }) => new Promise(() => signals.push(signal));
  const { client } = await startWith(probe({ read: wait, block: wait }));
  await client.transcript([['PROBE.READ k', error(/needs BLOCKING/)], ['MULTI'], ['PROBE.BLOCK k'], ['EXEC']]);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
});
