import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { aofPath, MANIFEST, rewrite, startAppending } from '../support/aof.ts';
import { dump } from '../support/dump.ts';
import { pairsOf } from '../support/replies.ts';
import { FIELD_EXPIRIES, SAMPLE_DATA } from '../support/sample-data.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { KVFORGE_SERVER, REDIS_SERVER, redisIsAtLeast } from '../support/servers.ts';

const CHECKER = REDIS_SERVER.replace(/redis-server$/, 'redis-check-aof');
const DATA = [
  ...SAMPLE_DATA,
  ...(redisIsAtLeast('7.4.0') ? FIELD_EXPIRIES : []),
  ['FUNCTION', 'LOAD', "#!lua name=lib\nredis.register_function('seven', function() return 7 end)"],
];
/** Writes that are replayed in other words than they came in. */
const LATER = [
  ...Array.from({ length: 250 }, () => 'XADD capped MAXLEN ~ 10 LIMIT 500 * f v'),
  ...['XTRIM capped MINID ~ 1 LIMIT 5', 'XTRIM stream:large MAXLEN ~ 240 LIMIT 100', 'SPOP set:large 3'],
  ...['MULTI', 'INCRBYFLOAT float 1.5', 'SELECT 5', 'SETEX soon 9999 v', 'SELECT 0', 'EXEC'],
  ['EVAL', "redis.call('expire', 'float', 9999) redis.call('lmove', 'list:large', 'moved', 'left', 'left')", 0],
];

/** Scores become numbers, because Redis 7.0 spells them differently. */
async function dataOf(client) {
  const data = await dump(client);
  for (const item of Object.values(data).filter(({ type }) => type === 'zset')) {
    item.value = pairsOf(item.value).map(([member, score]) => [member, Number(score.replace('inf', 'Infinity'))]);
  }
  return data;
}

describe.each([
  ['we write and Redis reads', KVFORGE_SERVER, REDIS_SERVER],
  ['Redis writes and we read', REDIS_SERVER, KVFORGE_SERVER],
])('%s', (_, writer, reader) => {
  test.each([
    ['increments', undefined],
    ['an RDB base', 'yes'],
    ['a base of commands', 'no'],
  ])('%s', async (_, preamble) => {
    const dir = scratchDirectory();
    const directives = { 'aof-use-rdb-preamble': preamble ?? 'yes', 'aof-timestamp-enabled': 'yes' };
    // It is killed at the end, when everysec might be holding writes back.
    const first = await startAppending(dir, { ...directives, appendfsync: 'no' }, writer);
    await first.client.pipeline(DATA);
    // Redis's base of commands drops the pending IDs whose entries are deleted.
    if (writer === REDIS_SERVER) await first.client.call('XACK stream:large readers 1-0 2-5');
    if (preamble) await rewrite(first.client);
    await first.client.pipeline(LATER);
    const expected = await dataOf(first.client);
    await first.close();
    expect(String(execFileSync(CHECKER, [aofPath(dir, MANIFEST)]))).toContain('All AOF files and manifest are valid');

    const { client } = await startAppending(dir, {}, reader);
    expect(await dataOf(client)).toEqual(expected);
    await client.transcript([['FCALL seven 0', 7]]);
  });
});
