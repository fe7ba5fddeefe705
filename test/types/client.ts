// Never run: `make typecheck` checks it. Each expected error is an assertion, and fails if the line compiles.
import { expectTypeOf } from 'vitest';
import { type Client, connect, type Message, type Reply } from '../../src/tools/client/index.ts';

declare const client: Client;
declare const maybe: boolean;
declare const maybeCount: number | undefined;

export async function resultsFollowTheSchema(): Promise<void> {
  expectTypeOf(await client.get('k')).toEqualTypeOf<string | null>();
  expectTypeOf(await client.incr('k')).toEqualTypeOf<number | bigint>();
  expectTypeOf(await client.llen('k')).toEqualTypeOf<number>();
  expectTypeOf(await client.expire('k', 1, { xx: true, lt: true })).toEqualTypeOf<0 | 1>();
  expectTypeOf(await client.smembers('k')).toEqualTypeOf<string[]>();
  expectTypeOf(await client.hgetall('k')).toEqualTypeOf<Record<string, string>>();
  expectTypeOf(await client.blpop(['a', 'b'], 0)).toEqualTypeOf<[string, string] | null>();
  expectTypeOf(await client.xread({ s: '$' })).toEqualTypeOf<Record<string, [string, string[]][]> | null>();
  expectTypeOf(await client.call('GET', 'k')).toEqualTypeOf<Reply>();
}

export async function optionsNarrowResults(): Promise<void> {
  expectTypeOf(await client.zrange('z', 0, -1)).toEqualTypeOf<string[]>();
  expectTypeOf(await client.zrange('z', 0, -1, { rev: true })).toEqualTypeOf<string[]>();
  expectTypeOf(await client.zrange('z', 0, -1, { withscores: false })).toEqualTypeOf<string[]>();
  expectTypeOf(await client.zrange('z', 0, 9, { byscore: true, withscores: true })).toEqualTypeOf<[string, number][]>();
  expectTypeOf(await client.zrange('z', 0, -1, { withscores: maybe })).toEqualTypeOf<string[] | [string, number][]>();
  expectTypeOf(await client.set('k', 'v', { ex: 1 })).toEqualTypeOf<'OK'>();
  expectTypeOf(await client.set('k', 'v', { nx: true })).toEqualTypeOf<'OK' | null>();
  expectTypeOf(await client.set('k', 'v', { get: true })).toEqualTypeOf<string | null>();
  expectTypeOf(await client.zadd('z', [[1, 'a']], { incr: true })).toEqualTypeOf<number>();
  expectTypeOf(await client.zadd('z', [[1, 'a']], { incr: true, gt: true })).toEqualTypeOf<number | null>();
  expectTypeOf(await client.lpop('l')).toEqualTypeOf<string | null>();
  expectTypeOf(await client.lpop('l', { count: 0 })).toEqualTypeOf<string[] | null>();
  expectTypeOf(await client.lpop('l', { count: maybeCount })).toEqualTypeOf<string | string[] | null>();
  expectTypeOf(await client.hrandfield('h', { count: 2, withvalues: true })).toEqualTypeOf<[string, string][]>();
  expectTypeOf(await client.sort('l', { store: 'to' })).toEqualTypeOf<number>();
  expectTypeOf(await client.xadd('s', '*', { f: 'v' })).toEqualTypeOf<string>();
  expectTypeOf((await client.xinfoStream('s')).groups).toEqualTypeOf<number>();
  expectTypeOf((await client.xinfoStream('s', { full: true })).groups[0].name).toEqualTypeOf<string>();
  const unknown: { withscores?: boolean } = {};
  expectTypeOf(await client.zunion('z', unknown)).toEqualTypeOf<string[] | [string, number][]>();
  const absent = maybe ? { count: 1 } : undefined;
  expectTypeOf(await client.spop('s', absent)).toEqualTypeOf<string | string[] | null>();
  const either = maybe ? { count: 1 } : {};
  expectTypeOf(await client.spop('s', either)).toEqualTypeOf<string | string[] | null>();
}

export async function buffersReplaceStrings(): Promise<void> {
  expectTypeOf(await client.buffers.get('k')).toEqualTypeOf<Buffer | null>();
  expectTypeOf(await client.buffers.set('k', Buffer.of(1))).toEqualTypeOf<'OK'>();
  expectTypeOf(await client.buffers.hgetall('k')).toEqualTypeOf<[Buffer, Buffer][]>();
  expectTypeOf(await client.buffers.zrange('z', 0, 1, { withscores: true })).toEqualTypeOf<[Buffer, number][]>();
  for await (const message of await client.buffers.subscribe('c'))
    expectTypeOf(message).toEqualTypeOf<Message<Buffer>>();
}

export async function batchesGiveTuples(): Promise<void> {
  const piped = await client.pipeline((p) => [
    p.get('a'),
    p.buffers.get('b'),
    p.zrange('z', 0, 1, { withscores: true }),
  ]);
  expectTypeOf(piped).toEqualTypeOf<[string | null, Buffer | null, [string, number][]]>();
  expectTypeOf(await client.pipeline((p) => ['a', 'b'].map((key) => p.llen(key)))).toEqualTypeOf<number[]>();
  expectTypeOf(await client.transaction((t) => [t.set('a', 1), t.lpop('l')])).toEqualTypeOf<['OK', string | null]>();
  const watched = await client.transaction({ watch: 'a' }, async (t) => [
    t.set('b', await client.llen('a')),
    t.llen('a'),
  ]);
  expectTypeOf(watched).toEqualTypeOf<['OK', number] | null>();
}

export async function resourcesAreDisposable(): Promise<void> {
  await using own = await connect('redis://localhost');
  await using subscription = await own.psubscribe(['a*', 'b*']);
  expectTypeOf((await subscription.next()).value).toEqualTypeOf<Message | undefined>();
}

export function mistakesDoNotCompile(): void {
  client.geosearch('g', { frommember: 'a', byradius: [5, 'km'], count: 1, any: true });
  // @ts-expect-error: the options are required.
  client.geosearch('g');
  // @ts-expect-error: a required option is missing.
  client.geosearch('g', { frommember: 'a' });
  // @ts-expect-error: ANY needs COUNT.
  client.geosearch('g', { frommember: 'a', byradius: [5, 'km'], any: true });
  // @ts-expect-error: a misspelt option beside a right one.
  client.zrange('z', 0, 1, { rev: true, withscore: true });
  // @ts-expect-error: two branches of one choice.
  client.set('k', 'v', { ex: 1, px: 1 });
  // @ts-expect-error: text for a number.
  client.expire('k', 'soon');
  // @ts-expect-error: none of the tokens.
  client.lmove('a', 'b', 'left', 'up');
  // @ts-expect-error: the score comes first.
  client.zadd('z', [['a', 1]]);
  // @ts-expect-error: a list goes in one array.
  client.del('a', 'b');
  // @ts-expect-error: the client's own call is not part of the batch.
  client.transaction(() => [client.get('k')]);
}
