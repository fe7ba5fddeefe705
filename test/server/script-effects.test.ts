import { expect, onTestFinished, test } from 'vitest';
import { PropagationTarget } from '../../src/core/engine/keyspace/effects.ts';
import { startKvforge } from '../support/servers.ts';
import { TestClient, waitFor } from '../support/test-client.ts';

async function start() {
  const { server, port, close } = await startKvforge({ 'enable-debug-command': 'yes' });
  onTestFinished(close);
  const units = [];
  server.engine.effects.addSink((unit) => units.push(unit.map(({ db, argv, target }) => [db, argv.join(' '), target])));
  return { client: await TestClient.connect(port), units };
}

test('a script propagates as one unit of its effects, even if it fails', async () => {
  const { client, units } = await start();
  await client.call([
    'EVAL',
    `redis.call('sadd', 's', 'm') redis.call('get', 'none') redis.call('spop', 's')
    redis.call('select', 3) redis.call('incr', 'n') redis.call('publish', 'c', 'm') error('late')`,
    0,
  ]);
  expect(units).toEqual([
    [
      [0, 'sadd s m', PropagationTarget.All],
      [0, 'SREM s m', PropagationTarget.All],
      [3, 'incr n', PropagationTarget.All],
      [3, 'PUBLISH c m', PropagationTarget.Replicas],
    ],
  ]);
});

test('set_repl chooses the target until the script ends, but cannot hold back an expiry', async () => {
  const { client, units } = await start();
  await client.transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['SET old v PX 1']]);
  await waitFor(async () => expect(await client.call('KEYS old')).toEqual([]));
  units.length = 0;
  await client.transcript([
    [
      [
        'EVAL',
        `redis.set_repl(redis.REPL_AOF) redis.call('incr', 'a') redis.call('publish', 'c', 'm')
      redis.set_repl(redis.REPL_REPLICA) redis.call('incr', 'r')
      redis.set_repl(redis.REPL_NONE) redis.call('incr', 'none') redis.call('get', 'old')`,
        0,
      ],
    ],
    ['DEL none'],
  ]);
  expect(units).toEqual([
    [
      [0, 'incr a', PropagationTarget.Aof],
      [0, 'incr r', PropagationTarget.Replicas],
      [0, 'DEL old', PropagationTarget.All],
    ],
    [[0, 'DEL none', PropagationTarget.All]],
  ]);
});

test('changes to libraries propagate, and those to the script cache do not', async () => {
  const { client, units } = await start();
  const library = '#!lua name=a\nredis.register_function("f", function() end)';
  await client.pipeline([
    ['SCRIPT', 'LOAD', 'return'],
    'SCRIPT FLUSH',
    ['FUNCTION', 'LOAD', library],
    'FCALL f 0',
    'FUNCTION DELETE b',
    'FUNCTION DELETE a',
  ]);
  expect(units.flat().map(([, request]) => request)).toEqual([`FUNCTION LOAD ${library}`, 'FUNCTION DELETE a']);
});
