import { describe, expect, test } from 'vitest';
import { clientFields } from '../support/client-list.ts';
import {
  error,
  map,
  OK,
  onlyKvforge,
  protocol,
  push,
  SYNTAX,
  set,
  since,
  status,
  useServer,
  waitFor,
} from '../support/harness.ts';

const server = useServer();
const { call, transcript } = server;
const invalidate = (...keys) => push('invalidate', keys);

/** A RESP3 client that tracks, whatever the protocol of the one that writes. */
async function tracker(options = '') {
  const client = await server.connect(3);
  await client.transcript([[`CLIENT TRACKING ON ${options}`, OK]]);
  return client;
}

/** Checks that these messages, and no others, are waiting. */
async function hears(client, ...messages) {
  await call('PING');
  client.send('ECHO end');
  for (const message of [...messages, 'end']) await client.expectNext(message);
}

describe('in the default mode', () => {
  test('a key that was read is reported once, in whatever database it changes', async () => {
    const [first, second] = [await tracker(), await tracker()];
    await first.transcript([['MGET a b'], ['SET written 1']]);
    await second.call('STRLEN a');
    await transcript([['SET a 1'], ['SET a 2'], ['SET written 2'], ['SELECT 1'], ['SET b 1']]);
    await hears(first, invalidate('a'), invalidate('b'));
    await hears(second, invalidate('a'));
  });

  test('expiry is reported', async () => {
    const client = await tracker();
    await client.transcript([['MULTI'], ['SET k v PX 20'], ['GET k'], ['EXEC']]);
    await client.expectNext(invalidate('k'));
  });

  test("a client's own change follows the reply of its whole transaction", async () => {
    const client = await tracker();
    await client.transcript([['MULTI'], ['GET k'], ['INCR k'], ['GET k'], ['EXEC', [null, 1, '1']]]);
    await hears(client, invalidate('k'));
  });

  test("NOLOOP leaves out a client's own changes, also by script", async () => {
    const client = await tracker('NOLOOP');
    await client.transcript([['MGET a b c'], ['SET a 1'], [`EVAL "redis.call('SET', 'b', 1)" 0`]]);
    await call('SET c 1');
    await hears(client, invalidate('c'));
  });

  since('7.2')('a script tracks what it reads, not what it declares', async () => {
    const client = await tracker();
    for (const command of ['EVAL', 'EVAL_RO']) {
      await client.call(`${command} "return redis.call('GET', 'read')" 1 declared`);
      await call('MSET declared 1 read 1');
      await hears(client, invalidate('read'));
    }
  });

  test('a flush is one message without keys, and empties the table', async () => {
    const client = await tracker();
    await client.call('GET k');
    await transcript([['SELECT 1'], ['SET other 1'], ['FLUSHALL'], ['FLUSHDB'], ['SET k v']]);
    await hears(client, push('invalidate', null), push('invalidate', null));
  });

  test('OFF and RESET end it', async () => {
    for (const ending of ['CLIENT TRACKING OFF', 'RESET']) {
      const client = await tracker();
      await client.transcript([['GET k'], [ending], ['HELLO 3'], ['CLIENT GETREDIR', -1]]);
      await call('SET k v');
      await hears(client);
    }
  });

  since('7.2')('messages pass CLIENT REPLY OFF', async () => {
    const client = await tracker();
    for (const request of ['CLIENT REPLY OFF', 'GET k', 'SET k v']) client.send(request);
    await client.expectNext(invalidate('k'));
  });
});

test('OPTIN tracks only the command or transaction after CLIENT CACHING YES', async () => {
  const client = await tracker('OPTIN');
  await client.transcript([['GET a'], ['CLIENT CACHING YES', OK], ['CLIENT ID'], ['GET b'], ['GET c']]);
  await client.transcript([['CLIENT CACHING YES'], ['MULTI'], ['GET d'], ['GET e'], ['EXEC'], ['GET f']]);
  await client.pipeline(['CLIENT CACHING YES', 'NOSUCH', 'GET g']);
  await call('MSET a 1 b 1 c 1 d 1 e 1 f 1 g 1');
  await hears(client, invalidate('b'), invalidate('d'), invalidate('e'));
});

test('OPTOUT tracks all but the command after CLIENT CACHING NO', async () => {
  const client = await tracker('OPTOUT');
  await client.transcript([['CLIENT CACHING NO', OK], ['GET a'], ['GET b']]);
  await call('MSET a 1 b 1');
  await hears(client, invalidate('b'));
});

describe('BCAST', () => {
  test('reports the keys of each prefix together and in order, read or not', async () => {
    const [some, all] = [await tracker('BCAST PREFIX b: PREFIX a:'), await tracker('BCAST')];
    await call('MSET b:2 1 a:1 1 b:1 1 b:2 2 b 1');
    await hears(some, invalidate('a:1'), invalidate('b:1', 'b:2'));
    await hears(all, invalidate('a:1', 'b', 'b:1', 'b:2'));
  });

  test("with NOLOOP leaves out a client's writes, but not the expiry that it finds", async () => {
    const client = await tracker('BCAST NOLOOP');
    await client.transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['SET k v PX 1'], ['DEBUG SLEEP 0.005'], ['GET k', null]]);
    await hears(client, invalidate('k'));
  });

  test('refuses prefixes that overlap', async () => {
    const rule = 'Prefixes for a single client must not overlap.';
    await transcript([
      [
        'CLIENT TRACKING ON BCAST PREFIX ab PREFIX a',
        error(`ERR Prefix 'ab' overlaps with another provided prefix 'a'. ${rule}`),
      ],
      ['CLIENT TRACKING ON BCAST PREFIX a', OK],
      ['CLIENT TRACKING ON BCAST PREFIX ab', error(`ERR Prefix 'ab' overlaps with an existing prefix 'a'. ${rule}`)],
    ]);
  });

  onlyKvforge('refuses too many prefixes', async () => {
    const prefixes = Array.from({ length: 10_001 }, (_, index) => ['PREFIX', `${index}:`]).flat();
    await transcript([[['CLIENT', 'TRACKING', 'ON', 'BCAST', ...prefixes], error(/at most 10000 prefixes/)]]);
  });
});

describe('REDIRECT', () => {
  test('reaches a subscriber in either protocol', async () => {
    const listener = await server.connect();
    const id = await listener.call('CLIENT ID');
    await listener.call('SUBSCRIBE __redis__:invalidate');
    await transcript([
      [`CLIENT TRACKING ON REDIRECT ${id}`, OK],
      ['CLIENT GETREDIR', id],
      ['GET k'],
      ['SET k v'],
      ['FLUSHALL'],
    ]);
    const start = protocol === 2 ? ['message', '__redis__:invalidate'] : ['invalidate'];
    await listener.expectNext(push(...start, ['k']));
    await listener.expectNext(push(...start, null));
  });

  test('RESP2 gets nothing without a subscription', async () => {
    const client = await server.connect(2);
    await client.transcript([['CLIENT TRACKING ON'], ['GET k'], ['SET k v', OK]]);
    await hears(client);
  });

  test('a target that has gone is reported', async () => {
    const id = await (await server.connect()).call('CLIENT ID');
    const client = await tracker(`REDIRECT ${id}`);
    await client.call('GET k');
    await transcript([[`CLIENT KILL ID ${id}`, 1], ['SET k v']]);
    await hears(client, push('tracking-redir-broken', id));
    await client.transcript([
      ['CLIENT TRACKINGINFO', map({ flags: set('on', 'broken_redirect'), redirect: id, prefixes: [] })],
    ]);
    expect(await clientFields(server.client, await client.call('CLIENT ID'))).toMatchObject({
      flags: 'tR',
      redir: String(id),
    });
  });
});

test('keys beyond tracking-table-max-keys are reported and dropped', async () => {
  await call('FLUSHALL');
  const client = await tracker();
  const keys = Array.from({ length: 2500 }, (_, index) => `k${index}`);
  await client.call(['MGET', ...keys]);
  expect(await server.info()).toMatchObject({ tracking_total_keys: '2500', tracking_total_items: '2500' });
  await server.configure({ 'tracking-table-max-keys': 10 });
  const reported = new Set();
  while (reported.size < 2490) reported.add((await client.read()).push[1][0]);
  await client.call('GET more');
  expect((await client.read()).push[0]).toBe('invalidate');
  await hears(client);
  expect((await server.info()).tracking_total_keys).toBe('10');
});

test('INFO counts the clients and their prefixes', async () => {
  const clients = [await tracker('BCAST PREFIX a PREFIX b'), await tracker('BCAST PREFIX a'), await tracker()];
  expect(await server.info()).toMatchObject({ tracking_clients: '3', tracking_total_prefixes: '2' });
  await clients[0].close();
  await waitFor(async () =>
    expect(await server.info()).toMatchObject({ tracking_clients: '2', tracking_total_prefixes: '1' }),
  );
});

test('TRACKINGINFO shows each mode', () => {
  const info = (flags, redirect = 0, prefixes = []) => [
    'CLIENT TRACKINGINFO',
    map({ flags: set(...flags), redirect, prefixes }),
  ];
  return transcript([
    info(['off'], -1),
    ['CLIENT TRACKING ON OPTIN NOLOOP'],
    ['CLIENT CACHING YES'],
    ['CLIENT GETREDIR', 0],
    info(['on', 'optin', 'caching-yes', 'noloop']),
    ['CLIENT TRACKING OFF'],
    ['CLIENT TRACKING ON OPTOUT'],
    ['CLIENT CACHING NO'],
    info(['on', 'optout', 'caching-no']),
    ['PING', status('PONG')],
    info(['on', 'optout']),
    ['CLIENT TRACKING OFF'],
    ['CLIENT TRACKING ON BCAST PREFIX b PREFIX a'],
    info(['on', 'bcast'], 0, ['a', 'b']),
  ]);
});

test('bad options and switches of mode', async () => {
  const id = await call('CLIENT ID');
  await transcript([
    ['CLIENT TRACKING maybe', SYNTAX],
    ['CLIENT TRACKING ON PREFIX', SYNTAX],
    ['CLIENT TRACKING OFF REDIRECT 0', error('ERR The client ID you want redirect to does not exist')],
    [
      `CLIENT TRACKING ON REDIRECT ${id} REDIRECT ${id}`,
      error('ERR A client can only redirect to a single other client'),
    ],
    ['CLIENT TRACKING ON PREFIX a', error('ERR PREFIX option requires BCAST mode to be enabled')],
    ['CLIENT TRACKING ON BCAST OPTIN', error('ERR OPTIN and OPTOUT are not compatible with BCAST')],
    ['CLIENT TRACKING ON OPTOUT OPTIN', error("ERR You can't specify both OPTIN mode and OPTOUT mode")],
    ['CLIENT CACHING maybe', error(/^ERR CLIENT CACHING can be called only when the client is in tracking mode with/)],
    ['CLIENT TRACKING ON OPTIN', OK],
    ['CLIENT CACHING maybe', SYNTAX],
    ['CLIENT CACHING NO', error('ERR CLIENT CACHING NO is only valid when tracking is enabled in OPTOUT mode.')],
    ['CLIENT TRACKING ON OPTOUT', error(/^ERR You can't switch OPTIN\/OPTOUT mode before disabling tracking/)],
    ['CLIENT TRACKING ON BCAST', error(/^ERR You can't switch BCAST mode on\/off before disabling tracking/)],
  ]);
});
