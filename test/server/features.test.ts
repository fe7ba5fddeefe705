import { expect, onTestFinished, test } from 'vitest';
import { COMMANDS } from '../../generated/index.ts';
import { ALL_FEATURES } from '../../src/features/all.ts';
import { OK } from '../support/replies.ts';
import { startKvforge } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

/** A command of each feature. */
const SAMPLES = {
  'core commands': 'DBSIZE',
  string: 'SET string 1',
  list: 'RPUSH list 1',
  set: 'SADD set 1',
  hash: 'HSET hash 1 1',
  'sorted-set': 'ZADD zset 1 1',
  stream: 'XADD stream * 1 1',
  scripting: ['EVAL', 'return 1', 0],
  memory: 'MEMORY STATS',
  tracking: 'CLIENT TRACKING on',
  migration: 'DUMP string',
  persistence: 'SAVE',
  replication: 'ROLE',
  modules: 'MODULE LIST',
  acl: 'ACL WHOAMI',
  cluster: 'READONLY',
};
const ALSO_LOST = { persistence: ['replication', 'cluster'], replication: ['cluster'] };

async function start(features) {
  const running = await startKvforge({}, { features });
  onTestFinished(running.close);
  return { ...running, client: await TestClient.connect(running.port) };
}

test.each(ALL_FEATURES)(
  'without $name, a server has all other commands, and resets, restarts and stops',
  async (removed) => {
    const { server, client, logged } = await start(ALL_FEATURES.filter((feature) => feature !== removed));
    const replies = await client.pipeline(Object.values(SAMPLES));
    const errors = Object.keys(SAMPLES).map((name, index) => [name, replies[index]?.error ?? '']);
    const lost = [removed.name, ...(ALSO_LOST[removed.name] ?? [])].filter((name) => name in SAMPLES);
    expect(errors.filter(([, error]) => error.startsWith('ERR unknown')).map(([name]) => name)).toEqual(lost);
    server.reset();
    await server.restart(async () => undefined);
    expect(logged.filter((line) => /internal error/i.test(line))).toEqual([]);
  },
);

test('the features together have every command of the specs', async () => {
  const { server } = await start(ALL_FEATURES);
  expect(server.engine.commands.all.map(({ name }) => name)).toEqual(COMMANDS.map(({ name }) => name));
});

test("a feature is told each step of the server's life, and its commands load on first use", async () => {
  const steps = [];
  const note = (step) => (detail) => void steps.push(detail === undefined ? step : `${step} ${detail}`);
  const group = { names: ['lolwut'], load: () => note('commands')() ?? { lolwut: () => 7 } };
  const install = ({ commandGroups }) => {
    commandGroups.add(group, {});
    return Object.fromEntries(
      ['open', 'listen', 'load', 'start', 'stop', 'reset', 'close'].map((step) => [step, note(step)]),
    );
  };
  const { server, client } = await start([...ALL_FEATURES, { name: 'probe', install }]);
  expect(await client.pipeline(['SET k v', 'LOLWUT', 'LOLWUT'])).toEqual([OK, 7, 7]);
  server.reset();
  await server.restart(async () => undefined);
  await server.close();
  expect(steps.join(', ')).toBe(
    'open, listen, load, start, commands, reset durable, reset volatile, stop, reset volatile, listen, start, stop, close',
  );
});
