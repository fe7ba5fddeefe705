import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { CommandError, ConnectionError, connect } from '../../src/tools/client/index.ts';
import { waitFor } from './test-client.ts';

const ALL_BYTES = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable('it succeeded'),
    (error) => error,
  );

/** The tests that the client must pass against any server. `start` takes directives. */
export function describeClient(start) {
  let server: Awaited<ReturnType<typeof start>>;
  let client: Awaited<ReturnType<typeof connect>>;
  let other: typeof client;

  beforeAll(async () => {
    server = await start({ 'enable-debug-command': 'yes' });
  });
  afterAll(() => server.close());
  beforeEach(async () => {
    [client, other] = await Promise.all([connect({ port: server.port }), connect(`redis://127.0.0.1:${server.port}`)]);
    await client.flushall();
  });
  afterEach(() => Promise.all([client.close(), other.close()]));

  describe('values', () => {
    test('text is UTF-8, and bytes stay bytes', async () => {
      await client.mset([
        ['é€', '😀'],
        [ALL_BYTES, ALL_BYTES],
      ]);
      expect(await client.mget(['é€', 'none'])).toEqual(['😀', null]);
      expect(await client.strlen('é€')).toBe(4);
      expect(await client.buffers.get(new Uint8Array(ALL_BYTES))).toEqual(ALL_BYTES);
      await client.hset('h', new Map([[ALL_BYTES, ALL_BYTES]]));
      expect(await client.buffers.hgetall('h')).toEqual([[ALL_BYTES, ALL_BYTES]]);
      expect(await client.buffers.call('HGETALL', 'h')).toEqual([[ALL_BYTES, ALL_BYTES]]);
    });

    test('a large value survives, and its Buffer may be reused at once', async () => {
      const [bytes, text] = [Buffer.alloc(3_000_000, ALL_BYTES), 'é'.repeat(200_000)];
      const original = Buffer.from(bytes);
      const stored = client.mset({ bytes, text });
      bytes.fill(0);
      await stored;
      expect((await client.buffers.get('bytes')).equals(original)).toBe(true);
      expect(await client.get('text')).toBe(text);
    });

    test('integers are exact, and doubles are numbers', async () => {
      expect(await client.incrby('n', 2n ** 63n - 1n)).toBe(2n ** 63n - 1n);
      expect(await client.incrby('m', 2 ** 60)).toBe(2n ** 60n);
      expect(await client.incr('small')).toBe(1);
      await client.zadd('z', [
        [-Infinity, 'a'],
        [0.1, 'b'],
        [Infinity, 'c'],
      ]);
      expect(await client.zrange('z', 0, -1, { withscores: true })).toEqual([
        ['a', -Infinity],
        ['b', 0.1],
        ['c', Infinity],
      ]);
      expect(await client.zrange('z', '(0', Infinity, { byscore: true, limit: [0, 1] })).toEqual(['b']);
    });

    test("an object's special names are ordinary keys", async () => {
      await client.hset('h', JSON.parse('{"__proto__": "a", "toString": "b"}'));
      const hash = await client.hgetall('h');
      expect(Object.entries(hash)).toEqual([
        ['__proto__', 'a'],
        ['toString', 'b'],
      ]);
      expect(hash.constructor).toBeUndefined();
      const id = await client.xadd('__proto__', '*', hash);
      expect(Object.entries(await client.xread([['__proto__', 0]]))).toEqual([
        ['__proto__', [[id, ['__proto__', 'a', 'toString', 'b']]]],
      ]);
    });

    test('maps with fixed names are objects, with Buffers too', async () => {
      await client.xadd('s', '1-1', { f: ALL_BYTES });
      expect(await client.buffers.xinfoStream('s')).toMatchObject({
        length: 1,
        'first-entry': [Buffer.from('1-1'), [Buffer.from('f'), ALL_BYTES]],
      });
    });

    test.each([
      ['set', [0, 1, 2]],
      ['map', { 0: false, 1: true, 2: false }],
      ['bignum', 1234567999999999999999999999999999999n],
      ['verbatim', 'This is a verbatim\nstring'],
      ['attrib', 'Some real reply following the attribute'],
      ['push', 'Some real reply following the push reply'],
    ])('the RESP3 type %s', async (type, expected) => {
      expect(await client.debug(['protocol', type])).toEqual(expected);
      expect(await client.ping()).toBe('PONG');
    });
  });

  describe('calls', () => {
    test('an error reply is an Error with a code and the stack of its caller', async () => {
      await client.set('k', 'v');
      async function culprit() {
        await client.lpush('k', 'x');
      }
      const error = await failureOf(culprit());
      expect(error).toBeInstanceOf(CommandError);
      expect(error).toMatchObject({
        name: 'CommandError',
        code: 'WRONGTYPE',
        stack: expect.stringContaining('culprit'),
      });
      expect(await client.get('k')).toBe('v');
    });

    test('concurrent calls get their own replies', async () => {
      const counts = Array.from({ length: 5000 }, (_, index) => index + 1);
      expect(await Promise.all(counts.map(() => client.incr('n')))).toEqual(counts);
    });

    test('a blocking command waits', async () => {
      const popped = client.blmpop(0, ['a', 'b'], 'left', { count: 2 });
      await other.rpush('b', ['x', 'y', 'z']);
      expect(await popped).toEqual(['b', ['x', 'y']]);
    });

    test.each([['subscribe', 'c'], ['MONITOR'], ['Client', 'Reply', 'OFF'], ['HELLO', 2], ['RESET']])(
      '%s is refused, because it would mix up the replies',
      async (...words) => {
        await expect(client.call(...words)).rejects.toThrow(/cannot be sent/);
        expect(await client.echo('fine')).toBe('fine');
      },
    );
  });

  describe('batches', () => {
    test('a pipeline gives its results in order', async () => {
      expect(await client.pipeline((p) => [p.set('k', 1), p.incr('k'), p.buffers.get('k')])).toEqual([
        'OK',
        2,
        Buffer.from('2'),
      ]);
      expect(await client.pipeline(() => [])).toEqual([]);
    });

    test.each(['pipeline', 'transaction'])('a %s rejects with its first error and keeps the results', async (kind) => {
      const error = await failureOf(client[kind]((batch) => [batch.set('k', 'v'), batch.incr('k'), batch.get('k')]));
      expect(error).toMatchObject({ code: 'ERR', results: ['OK', expect.any(CommandError), 'v'] });
    });

    test.each(['pipeline', 'transaction'])('a malformed %s sends nothing', async (kind) => {
      await expect(client[kind]((batch) => [batch.set('k', 1), batch.get()])).rejects.toThrow(TypeError);
      await expect(client[kind]((batch) => batch.set('k', 1))).rejects.toThrow(/must return an array/);
      await expect(client[kind]((batch) => batch.set('k', 1) && [batch.get('k')])).rejects.toThrow(/made SET/);
      expect(await client.exists('k')).toBe(0);
    });

    test('a command that cannot be queued aborts the transaction', async () => {
      const error = await failureOf(client.transaction((t) => [t.set('k', 1), t.call('NOPE')]));
      expect(error).toMatchObject({ code: 'EXECABORT', cause: { message: expect.stringMatching(/unknown command/) } });
      expect(await client.exists('k')).toBe(0);
    });

    test('a change to a watched key gives null', async () => {
      const outcome = await client.transaction({ watch: 'k' }, async (t) => {
        await other.set('k', 'theirs');
        return [t.set('k', 'ours')];
      });
      expect([outcome, await client.get('k')]).toEqual([null, 'theirs']);
    });

    test("concurrent transactions do not disturb each other's watches", async () => {
      const increment = () =>
        client.transaction({ watch: ['n'] }, async (t) => [t.set('n', Number(await client.get('n')) + 1)]);
      const unrelated = () => client.transaction((t) => [t.set('m', 1)]);
      const outcomes = await Promise.all(Array.from({ length: 40 }, (_, at) => (at % 2 ? increment() : unrelated())));
      expect(outcomes).toEqual(Array(40).fill(['OK']));
      expect(await client.get('n')).toBe('20');
    });

    test('a function that throws leaves no watch behind', async () => {
      const nested = client.transaction({ watch: 'k' }, () => client.transaction((t) => [t.ping()]));
      await expect(nested).rejects.toThrow(/cannot start inside/);
      await other.set('k', 1);
      expect(await client.transaction((t) => [t.get('k')])).toEqual(['1']);
    });
  });

  describe('subscriptions', () => {
    test('channels, patterns and shard channels share a connection with commands', async () => {
      const [plain, pattern, shard] = await Promise.all([
        client.subscribe(['é', 'b']),
        client.psubscribe('é*'),
        client.buffers.ssubscribe(ALL_BYTES),
      ]);
      expect(await client.pipeline((p) => [p.publish('é', 'one'), p.spublish(ALL_BYTES, ALL_BYTES)])).toEqual([2, 1]);
      expect((await plain.next()).value).toEqual({ channel: 'é', message: 'one' });
      expect((await pattern.next()).value).toEqual({ pattern: 'é*', channel: 'é', message: 'one' });
      expect((await shard.next()).value).toEqual({ channel: ALL_BYTES, message: ALL_BYTES });
    });

    test('a channel is left when its last subscription closes', async () => {
      const [first, second] = [await client.subscribe('c'), await client.subscribe(['c', 'c'])];
      await first.close();
      expect(await other.publish('c', 'still')).toBe(1);
      for await (const { message } of second) {
        expect(message).toBe('still');
        break;
      }
      expect(await other.publish('c', 'gone')).toBe(0);
      expect(await first.next()).toEqual({ done: true, value: undefined });
    });

    test('a transaction may publish to its own connection', async () => {
      const subscription = await client.subscribe('c');
      expect(await client.transaction((t) => [t.publish('c', 'own'), t.lrange('l', 0, 1), t.echo('x')])).toEqual([
        1,
        [],
        'x',
      ]);
      expect((await subscription.next()).value.message).toBe('own');
    });
  });

  describe('connections', () => {
    test('closing rejects what is pending and ends the subscriptions', async () => {
      const subscription = await client.subscribe('c');
      const [reading, blocked] = [subscription.next(), failureOf(client.blpop('l', 0))];
      await client[Symbol.asyncDispose]();
      expect(await blocked).toBeInstanceOf(ConnectionError);
      expect((await reading).done).toBe(true);
      await expect(client.ping()).rejects.toMatchObject({ code: 'CLOSED' });
    });

    test('quit waits for the earlier replies', async () => {
      expect(await Promise.all([client.incr('n'), client.quit()])).toEqual([1, 'OK']);
      await expect(client.ping()).rejects.toBeInstanceOf(ConnectionError);
    });

    test('a server that goes away fails calls and subscriptions', async () => {
      const doomed = await start({});
      onTestFinished(() => doomed.close());
      const [own, observer] = await Promise.all([connect({ port: doomed.port }), connect({ port: doomed.port })]);
      const failures = [(await own.subscribe('c')).next(), own.blpop('l', 0), own.get('k')].map(failureOf);
      await waitFor(async () => expect(await observer.info('clients')).toContain('blocked_clients:1'));
      await doomed.close();
      expect(await Promise.all(failures)).toEqual(Array(3).fill(expect.any(ConnectionError)));
    });

    test("a URL's path selects the database", async () => {
      const third = await connect(`redis://127.0.0.1:${server.port}/3`);
      onTestFinished(() => third.close());
      await third.set('k', 1);
      expect(await client.info('keyspace')).toContain('db3:keys=1');
      await expect(connect({ port: server.port, db: 99 })).rejects.toThrow(/DB index is out of range/);
    });
  });
}
