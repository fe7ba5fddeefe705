import { expect, onTestFinished, test } from 'vitest';
import { fuzzPorts, ownServer } from '../support/fuzzing.ts';
import { REDIS_SERVER, redisIsAtLeast, startProcess } from '../support/servers.ts';

/** With these, most collections outgrow their small forms. Redis 7.0 has all of them. */
const TIGHT_LIMITS = {
  'hash-max-listpack-entries': 4,
  'zset-max-listpack-entries': 4,
  'set-max-intset-entries': 6,
  'list-max-listpack-size': 3,
  'stream-node-max-entries': 3,
  'hll-sparse-max-bytes': 40,
};

test.each([
  [2, {}],
  [3, TIGHT_LIMITS],
])('fuzzing in RESP%i finds no difference from Redis', async (protocol, directives) => {
  const redis = await startProcess(REDIS_SERVER, directives);
  onTestFinished(redis.close);
  const report = await fuzzPorts([await ownServer(directives), redis.port], {
    protocol,
    seed: protocol,
    count: 10_000,
  });
  expect(report).toMatchObject({ commands: 10_000, findings: [] });
  expect(report.leftOut.includes('hexpire')).toBe(!redisIsAtLeast('7.4.0'));
});
