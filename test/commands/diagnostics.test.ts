import { describe, expect, test } from 'vitest';
import {
  between,
  error,
  map,
  OK,
  objectOf,
  onlyKvforge,
  pairsOf,
  since,
  status,
  useServer,
  verbatim,
  waitFor,
} from '../support/harness.ts';

const { transcript, call, connect, configure, blocked, info } = useServer();

describe('SLOWLOG', () => {
  const requests = async () => (await call('SLOWLOG GET -1')).map((entry) => entry[3]);

  test('keeps the latest commands over the threshold, with their client', async () => {
    await configure({ 'slowlog-log-slower-than': 20_000, 'slowlog-max-len': 2 });
    await transcript([
      ['CLIENT SETNAME slowpoke'],
      ...[0.021, 0.022, 0.023].map((seconds) => [['DEBUG', 'SLEEP', seconds]]),
    ]);
    await transcript([['SLOWLOG LEN', 2]]);
    const [newest, older] = await call('SLOWLOG GET');
    const second = between(Date.now() / 1000 - 60, Date.now() / 1000 + 1);
    expect(newest).toEqual([
      older[0] + 1,
      second,
      between(20_000, 6e7),
      expect.any(Array),
      expect.stringMatching(/^127\.0\.0\.1:\d+$/),
      'slowpoke',
    ]);
    await configure({ 'slowlog-log-slower-than': -1 });
    await transcript([
      ['SLOWLOG GET 0', []],
      ['SLOWLOG GET -2', error('ERR count should be greater than or equal to -1')],
      ['SLOWLOG RESET', OK],
      ['SLOWLOG LEN', 0],
    ]);
  });

  test('shortens long requests, hides passwords, and lists the commands of a transaction', async () => {
    await configure({ 'slowlog-log-slower-than': 0 });
    const members = Array.from({ length: 40 }, (_, index) => String(index));
    await transcript([['SLOWLOG RESET'], [['SADD', 'x'.repeat(130), ...members]], ['MULTI'], ['INCR n'], ['EXEC']]);
    await call('AUTH someone secret');
    expect(await requests()).toEqual([
      ['AUTH', '(redacted)', '(redacted)'],
      ['INCR', 'n'],
      ['MULTI'],
      ['SADD', `${'x'.repeat(128)}... (2 more bytes)`, ...members.slice(0, 29), '... (11 more arguments)'],
      ['SLOWLOG', 'RESET'],
    ]);
  });

  since('7.2')('lists a blocked command once, when it is answered', async () => {
    await configure({ 'slowlog-log-slower-than': 0 });
    const pops = async () => (await requests()).filter(([name]) => name === 'BLPOP');
    const waiter = await blocked('BLPOP list 0');
    expect(await pops()).toEqual([]);
    await call('RPUSH list a');
    await waiter.read();
    expect(await pops()).toEqual([['BLPOP', 'list', '0']]);
  });
});

describe('LATENCY', () => {
  test('records delays over the threshold', async () => {
    await configure({ 'latency-monitor-threshold': 30 });
    await transcript([['LATENCY RESET'], ['DEBUG SLEEP 0.04']]);
    await configure({ 'latency-monitor-threshold': 0 });
    const delay = between(30, 60_000);
    expect(await call('LATENCY LATEST')).toContainEqual(['command', expect.any(Number), delay, delay]);
    expect(await call('LATENCY HISTORY command')).toContainEqual([expect.any(Number), delay]);
    await transcript([
      ['LATENCY GRAPH command', verbatim(/^command - high \d+ ms, low \d+ ms \(all time high \d+ ms\)\n-+\n/)],
      ['LATENCY DOCTOR', verbatim(/command: /)],
      ['LATENCY RESET command other', 1],
      ['LATENCY HISTORY command', []],
      ['LATENCY GRAPH command', error("ERR No samples available for event 'command'")],
    ]);
  });

  onlyKvforge('DOCTOR counts the delays of each event', async () => {
    await configure({ 'latency-monitor-threshold': 30 });
    await transcript([['DEBUG SLEEP 0.04'], ['LATENCY DOCTOR', verbatim(/command: held clients up \d+ time/)]]);
  });

  test('HISTOGRAM and INFO latencystats show how long commands took', async () => {
    await configure({ 'latency-tracking-info-percentiles': '0 50 100' });
    await transcript([['CONFIG RESETSTAT'], ['DEBUG SLEEP 0'], ['DEBUG SLEEP 0'], ['DEBUG SLEEP 0.02'], ['CLIENT ID']]);
    const found = objectOf(await call('LATENCY HISTOGRAM debug client get nosuchverb'));
    expect(Object.keys(found)).toEqual(['debug', 'client|id']);
    const { calls, histogram_usec: steps } = objectOf(found.debug);
    expect(calls).toBe(3);
    expect((Array.isArray(steps) ? pairsOf(steps) : steps.map).at(-1)).toEqual([between(20_000, 6e7), 3]);
    const [, low, high] = /^p0=([\d.]+),p50=[\d.]+,p100=([\d.]+)$/.exec((await info()).latency_percentiles_usec_debug);
    expect([Number(low), Number(high)]).toEqual([between(0, Number(high)), between(20_000, 6e7)]);
    await transcript([['LATENCY HISTOGRAM get', map({})]]);
  });
});

describe('MONITOR', () => {
  async function monitor() {
    const client = await connect();
    await client.transcript([['MONITOR', OK]]);
    return client;
  }
  const nextLine = async (client) =>
    (await client.read()).status.replace(/^\d+\.\d{6} /, '').replace(/127\.0\.0\.1:\d+/, 'peer');

  since('7.2')('shows commands in the order they run, escaped and without passwords', async () => {
    const watcher = await monitor();
    await transcript([['SELECT 2'], ['SET "a\\"b" "\\r\\n\\xff"'], ['CONFIG GET hz'], ['MULTI'], ['INCR n'], ['EXEC']]);
    await call(['EVAL', "redis.call('GET', 'n')", 0]);
    await call('AUTH secret');
    const expected = [
      '[2 peer] "SELECT" "2"',
      '[2 peer] "SET" "a\\"b" "\\r\\n\\xff"',
      '[2 peer] "MULTI"',
      '[2 peer] "INCR" "n"',
      '[2 peer] "EXEC"',
      `[2 peer] "EVAL" "redis.call('GET', 'n')" "0"`,
      '[2 lua] "GET" "n"',
      '[2 peer] "AUTH" "(redacted)"',
    ];
    for (const line of expected) expect(await nextLine(watcher)).toBe(line);
  });

  test('a monitor is kept from the keys until RESET', async () => {
    await (await monitor()).transcript([
      ['GET k', error("ERR Replica can't interact with the keyspace")],
      ['RESET', status('RESET')],
      ['GET k', null],
    ]);
    await transcript([['MULTI'], ['MONITOR'], ['EXEC', [error("ERR MONITOR isn't allowed for DENY BLOCKING client")]]]);
  });
});

test.each(['SLOWLOG', 'LATENCY'])('%s HELP', async (name) => {
  expect(await call([name, 'HELP'])).toContainEqual(status('HELP'));
});

test('INFO gives the rate of commands', () =>
  waitFor(async () => expect(Number((await info('stats')).instantaneous_ops_per_sec)).toBeGreaterThan(0)));
