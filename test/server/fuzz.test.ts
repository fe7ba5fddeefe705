import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { GRAMMARS } from '../../generated/grammars.ts';
import { REDIS_VERSION } from '../../src/core/server/version.ts';
import { isOlder } from '../../src/tools/fuzzer/requests/grammar.ts';
import { selectCommands } from '../../src/tools/fuzzer/requests/selection.ts';
import { fuzzPorts, ownServer, tamperedServer } from '../support/fuzzing.ts';
import { freePort } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

/** A server that runs `to` when it is asked for `from`. */
const confusing = (from, to) => tamperedServer(([name, ...rest]) => [name === from ? to : name, ...rest]);
const ofKind = (findings, kind) => findings.filter((finding) => finding.kind === kind);

async function pipelineTo(port, requests) {
  const client = await TestClient.connect(port);
  return client.pipeline(requests).finally(() => client.close());
}

test.each([2, 3])(
  'two correct servers agree in RESP%i, despite chance and time, and are left empty',
  async (protocol) => {
    const ports = [await ownServer(), await ownServer()];
    const report = await fuzzPorts(ports, { protocol, seed: protocol, count: 4000 });
    // Only a command that is newer than the version that the server reports may be left out.
    const newer = selectCommands(GRAMMARS, {}).filter(({ since }) => isOlder(REDIS_VERSION, since));
    expect(report).toMatchObject({ commands: 4000, findings: [], leftOut: newer.map(({ name }) => name) });
    expect(report.errors / report.commands).toBeLessThan(0.4);
    for (const port of ports) expect(await pipelineTo(port, ['RANDOMKEY'])).toEqual([null]);
  },
);

test('a seed repeats its requests, and the chosen commands are all that is sent', async () => {
  const sentWith = async (seed) => {
    const sent = [];
    const port = await tamperedServer((request) => sent.push(request) && request);
    await fuzzPorts([port], { seed, count: 300, commands: ['SADD', 'xgroup create'] });
    return sent.filter(([name]) => !['INFO', 'DBSIZE', 'CLIENT', 'HELLO', 'FLUSHALL'].includes(name));
  };
  const sent = await sentWith(5);
  expect(new Set(sent.map(([name]) => name))).toEqual(new Set(['SADD', 'XGROUP']));
  expect(await sentWith(5)).toEqual(sent);
  expect(await sentWith(6)).not.toEqual(sent);
});

test('nothing that administers, subscribes or runs code is chosen', () => {
  const names = selectCommands(GRAMMARS, {}).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['set', 'blpop', 'xgroup|create', 'multi', 'flushdb', 'publish']));
  expect(
    names.filter((name) => /^(shutdown|debug|config|client|quit|hello|migrate|eval|fcall)|subscribe/.test(name)),
  ).toEqual([]);
});

describe('a planted fault', () => {
  test('in a reply is shrunk to a transcript that shows it', async () => {
    const ports = [await ownServer(), await confusing('ZREVRANK', 'ZRANK')];
    const { findings } = await fuzzPorts(ports, { commands: ['zadd', 'zrem', 'zcard', 'zrevrank'], count: 800 });
    expect(findings).toMatchObject([{ kind: 'difference', command: 'zrevrank', isRepeatable: true }]);
    const [{ transcript }] = findings;
    expect(transcript.length).toBeLessThanOrEqual(3);
    expect(transcript.join(' ').split(' ').length).toBeLessThanOrEqual(12);
    const [right, wrong] = await Promise.all(ports.map((port) => pipelineTo(port, transcript)));
    expect(wrong.at(-1)).not.toEqual(right.at(-1));
  });

  test('that no reply shows is found in the data', async () => {
    const ports = [await ownServer(), await confusing('LPUSH', 'RPUSH')];
    const { findings } = await fuzzPorts(ports, { commands: ['lpush'], count: 100 });
    expect(ofKind(findings, 'data')).toMatchObject([{ command: 'lrange' }]);
    expect(ofKind(findings, 'data')[0].transcript.slice(-2)).toEqual([
      'SELECT 0',
      expect.stringMatching(/^LRANGE list:\d 0 -1$/),
    ]);
  });

  test.each([
    ['a relative expiry', ['setex'], /^SETEX \S+ 10000000 \w+$/, 'PSETEX'],
    ['SPOP', ['sadd', 'spop'], /^SPOP \S+$/, 'SRANDMEMBER'],
  ])('in %s is not hidden by keeping the servers in step', async (_what, commands, target, name) => {
    const port = await tamperedServer((request) => (target.test(request.join(' ')) ? request.with(0, name) : request));
    const { findings } = await fuzzPorts([await ownServer(), port], { commands, count: 200 });
    expect(findings).not.toEqual([]);
  });

  test('that breaks the spec is found with one server', async () => {
    const { findings } = await fuzzPorts([await confusing('STRLEN', 'GET')], { commands: ['strlen'], count: 20 });
    expect(findings).toMatchObject([
      { kind: 'invalid', command: 'strlen', transcript: [expect.stringMatching(/^STRLEN /)] },
    ]);
  });

  test.each([
    ['dies', ({ die }) => die(), { kind: 'lost', isRepeatable: false }],
    ['drops the connection', ({ socket }) => socket.destroy(), { kind: 'lost', transcript: ['GETDEL'] }],
    ['stalls', () => {}, { kind: 'stalled', command: 'getdel', message: expect.stringContaining('within 2 s') }],
    ['sends no RESP', ({ socket }) => socket.write('?\r\n'), { kind: 'garbled', transcript: ['GETDEL'] }],
  ])('by which a server %s is reported', async (_what, act, finding) => {
    const port = await tamperedServer((request, means) => (request[0] === 'GETDEL' ? void act(means) : request));
    const { findings } = await fuzzPorts([port], { commands: ['set', 'getdel'], count: 40, timeoutMs: 2000 });
    expect(findings).toMatchObject([finding]);
  });
});

describe('kvforge fuzz', () => {
  const executable = join(import.meta.dirname, '../../dist/kvforge');
  const run = (...words) =>
    new Promise((resolve) => {
      execFile(executable, ['fuzz', ...words.map(String)], (failure, stdout, stderr) =>
        resolve({ status: failure?.code ?? 0, stdout, stderr }),
      );
    });

  test('erases data only when told to', async () => {
    const [empty, used] = [await ownServer(), await ownServer()];
    await pipelineTo(used, ['SELECT 3', 'SET precious 1']);
    const words = ['--port', empty, '--against', used, '--count', 50, '--seed', 7, '--resp', 2, '--groups', 'List,SET'];
    expect(await run(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(`${used} holds data`) });
    expect((await pipelineTo(used, ['SELECT 3', 'GET precious']))[1]).toBe('1');
    expect(await run(...words, '--erase')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/seed 7, RESP2: 50 commands \(\d+ refused\), 0 findings\n$/),
    });
  });

  test('exits 1 with findings', async () => {
    const port = await confusing('STRLEN', 'GET');
    const { status, stdout } = await run('--port', port, '--commands', 'strlen', '--count', 20, '--seed', 1, '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({ seed: 1, commands: 20, findings: [{ kind: 'invalid' }] });
  });

  test('exits 2 and names the cause if it cannot run', async () => {
    const port = await freePort();
    const cases = [
      [[], "required option '--port"],
      [['--port', 70_000], 'from 1 to 65535'],
      [['--port', port], 'refused the connection'],
      [['--port', port, '--against', port], 'the same server'],
      [['--port', port, '--groups', 'lists'], 'the groups are bitmap'],
      [['--port', port, '--commands', 'shutdown'], 'it administers the server'],
    ];
    for (const [words, cause] of cases) {
      expect(await run(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    }
  });
});
