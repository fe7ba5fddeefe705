import { freemem } from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { KVFORGE_SERVER, startProcess } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

const GB = 2 ** 30;
const ROUNDS_PER_BATCH = 4;
const ELEMENTS = 150;
const textOf = (round, index, length) => `${round}:${index}:`.padEnd(length, '.');

/** About 90 KB in values of every type, each too large for a packed form. */
function writes(round) {
  const elements = Array.from({ length: ELEMENTS }, (_, index) => textOf(round, index, 80));
  return [
    ['MSET', ...elements.slice(0, 30).flatMap((_, index) => [`string:${round}:${index}`, textOf(round, index, 1000)])],
    ['HSET', `hash:${round}`, ...elements.flatMap((element, index) => [index, element])],
    ['RPUSH', `list:${round}`, ...elements],
    ['SADD', `set:${round}`, ...elements],
    ['ZADD', `zset:${round}`, ...elements.flatMap((element, index) => [index, element])],
    ['XADD', `stream:${round % 100}`, '*', 'field', textOf(round, 0, 1000)],
  ];
}

test.runIf(freemem() > 10 * GB)(
  'the executable holds 8 GB of every type with no flags for Node',
  async () => {
    const server = await startProcess(KVFORGE_SERVER, {});
    onTestFinished(server.close);
    const client = await TestClient.connect(server.port);
    let rounds = 0;
    while (Number((await client.info('memory')).used_memory) < 8 * GB) {
      const batch = Array.from({ length: ROUNDS_PER_BATCH }, () => writes(rounds++)).flat();
      expect((await client.pipeline(batch)).filter((reply) => reply.error)).toEqual([]);
    }
    for (let round = 0; round < rounds; round += 997) {
      await client.transcript([
        [['GET', `string:${round}:7`], textOf(round, 7, 1000)],
        [['HGET', `hash:${round}`, 8], textOf(round, 8, 80)],
        [['LINDEX', `list:${round}`, 9], textOf(round, 9, 80)],
        [['SISMEMBER', `set:${round}`, textOf(round, 10, 80)], 1],
        [['ZRANK', `zset:${round}`, textOf(round, 11, 80)], 11],
      ]);
    }
    const { used_memory_rss: resident } = await client.info('memory');
    console.log(`${await client.call(['DBSIZE'])} keys in ${(resident / GB).toFixed(2)} GB of resident memory`);
    expect(Number(resident)).toBeLessThan(9 * GB);
  },
  1_200_000,
);
