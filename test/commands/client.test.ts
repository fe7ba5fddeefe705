import { describe, expect, test } from 'vitest';
import { clientFields, parseClients } from '../support/client-list.ts';
import {
  error,
  OK,
  onlyKvforge,
  protocol,
  push,
  QUEUED,
  SYNTAX,
  since,
  status,
  useServer,
  verbatim,
  waitFor,
} from '../support/harness.ts';

const server = useServer();
const { call, transcript } = server;
const PONG = status('PONG');

async function other() {
  const client = await server.connect();
  return { client, id: await client.call('CLIENT ID') };
}
const fieldsOf = (id) => clientFields(server.client, id);
const ownFields = async () => parseClients(await call('CLIENT INFO'))[0];

describe('CLIENT INFO and LIST', () => {
  since('7.4')('have these fields in this order', async () => {
    await transcript([['CLIENT SETNAME me'], ['CLIENT SETINFO LIB-NAME lib'], ['CLIENT SETINFO LIB-VER 1.0']]);
    const fields = await ownFields();
    expect(Object.keys(fields).join(' ')).toBe(
      'id addr laddr fd name age idle flags db sub psub ssub multi watch qbuf qbuf-free argv-mem multi-mem rbs rbp obl ' +
        'oll omem tot-mem events cmd user redir resp lib-name lib-ver',
    );
    expect(fields).toMatchObject({
      id: String(await call('CLIENT ID')),
      addr: `127.0.0.1:${server.client.socket.localPort}`,
      laddr: `127.0.0.1:${server.port}`,
      // An embedded server, which one of the two runs stands for, shows no descriptor.
      fd: expect.stringMatching(/^(\d+|-1)$/),
      name: 'me',
      idle: '0',
      flags: 'N',
      multi: '-1',
      qbuf: '26',
      'argv-mem': '10',
      omem: '0',
      events: 'r',
      cmd: 'client|info',
      user: 'default',
      redir: '-1',
      resp: String(protocol),
      'lib-name': 'lib',
      'lib-ver': '1.0',
    });
  });

  since('7.4')('follow a transaction and its watched keys', async () => {
    const { client, id } = await other();
    await client.transcript([['SELECT 3'], ['WATCH a b'], ['MULTI'], [['SET', 'k', 'v'.repeat(5000)]], ['PING']]);
    const fields = await fieldsOf(id);
    expect(fields).toMatchObject({ db: '3', flags: 'x', multi: '2', watch: '2' });
    expect(Number(fields['multi-mem'])).toBeGreaterThan(5000);
    await transcript([['SELECT 3'], ['SET a 1']]);
    expect((await fieldsOf(id)).flags).toBe('xd');
    await client.call('EXEC');
    expect(await fieldsOf(id)).toMatchObject({ flags: 'N', multi: '-1', watch: '0', 'multi-mem': '0' });
  });

  test('follow subscriptions and blocking, and filter by type and ID', async () => {
    const [subscriber, blocked] = [await other(), await other()];
    await subscriber.client.pipeline(['SUBSCRIBE a', 'SUBSCRIBE b', 'PSUBSCRIBE p*']);
    blocked.client.send('BLPOP list 0');
    await waitFor(async () => expect(await fieldsOf(blocked.id)).toMatchObject({ flags: 'b', cmd: 'blpop' }));
    expect(parseClients(await call('CLIENT LIST TYPE PubSub'))).toMatchObject([{ flags: 'P', sub: '2', psub: '1' }]);
    const idsIn = async (request) => parseClients(await call(request)).map(({ id }) => Number(id));
    expect(await idsIn('CLIENT LIST')).toEqual(expect.arrayContaining([subscriber.id, blocked.id]));
    expect(await idsIn('CLIENT LIST TYPE normal')).not.toContain(subscriber.id);
    expect(await idsIn(`CLIENT LIST ID ${blocked.id} -1 ${subscriber.id}`)).toEqual([blocked.id, subscriber.id]);
    for (const type of ['master', 'replica', 'slave']) await transcript([[`CLIENT LIST TYPE ${type}`, verbatim('')]]);
  });

  test('show a request that is still arriving', async () => {
    const { client, id } = await other();
    client.sendRaw(`*3\r\n$3\r\nSET\r\n$1\r\nk\r\n$100000\r\n${'v'.repeat(70_000)}`);
    await waitFor(async () => expect(await fieldsOf(id)).toMatchObject({ qbuf: '70000', 'argv-mem': '4' }));
    expect(Number((await fieldsOf(id))['tot-mem'])).toBeGreaterThan(70_000);
  });

  test('refuse bad filters', () =>
    transcript([
      ['CLIENT LIST TYPE nobody', error("ERR Unknown client type 'nobody'")],
      ['CLIENT LIST ID 1 x', error('ERR Invalid client ID')],
      ...['TYPE', 'ID', 'x', 'TYPE normal ID 1', 'TYPE normal TYPE normal'].map((rest) => [
        `CLIENT LIST ${rest}`,
        SYNTAX,
      ]),
    ]));
});

describe('CLIENT KILL', () => {
  test('by address', async () => {
    const { client, id } = await other();
    const { addr } = await fieldsOf(id);
    await transcript([
      [`CLIENT KILL ${addr}`, OK],
      [`CLIENT KILL ${addr}`, error('ERR No such client')],
    ]);
    await client.closed;
  });

  test('by filters, all of which must match', async () => {
    const [first, second] = [await other(), await other()];
    const { addr, laddr } = await fieldsOf(first.id);
    await second.client.call('SUBSCRIBE channel');
    await transcript([
      [`CLIENT KILL ID ${first.id} TYPE pubsub`, 0],
      [`CLIENT KILL ID ${first.id} LADDR 127.0.0.1:1`, 0],
      [`CLIENT KILL ID ${second.id} ADDR ${addr}`, 0],
      ['CLIENT KILL TYPE master', 0],
      [`CLIENT KILL ADDR ${addr} LADDR ${laddr} USER default TYPE normal`, 1],
      ['CLIENT KILL TYPE normal TYPE pubsub', 1],
      ['PUBLISH channel message', 0],
    ]);
    await Promise.all([first.client.closed, second.client.closed]);
  });

  test('by user', async () => {
    const { client } = await other();
    await transcript([['ACL SETUSER victim on nopass +ping']]);
    await client.transcript([['AUTH victim any', OK]]);
    await transcript([['CLIENT KILL USER victim', 1], ['ACL DELUSER victim']]);
    await client.closed;
  });

  since('7.4')('by age', async () => {
    const { id } = await other();
    await transcript([[`CLIENT KILL ID ${id} MAXAGE 1000`, 0]]);
    await server.until(`CLIENT KILL ID ${id} MAXAGE 1`, 1);
  });

  test('a blocked client that is killed takes no element', async () => {
    const { client, id } = await other();
    client.send('BLPOP list 0');
    await waitFor(async () => expect((await fieldsOf(id)).flags).toBe('b'));
    await server.pipeline([`CLIENT KILL ID ${id}`, 'RPUSH list a']);
    await transcript([['LLEN list', 1]]);
  });

  test('a client kills itself only on request, and gets the reply first', async () => {
    const id = await call('CLIENT ID');
    await transcript([[`CLIENT KILL ID ${id}`, 0], [`CLIENT KILL ID ${id} SKIPME yes`, 0], ['MULTI']]);
    await server.pipeline(['INCR n', `CLIENT KILL ID ${id} SKIPME no`]);
    await transcript([['EXEC', [1, 1]]]);
    await server.client.closed;
  });

  test('refuses bad filters', () =>
    transcript([
      ...['0', '-1', 'x'].map((id) => [`CLIENT KILL ID ${id}`, error('ERR client-id should be greater than 0')]),
      ['CLIENT KILL TYPE nobody', error("ERR Unknown client type 'nobody'")],
      ['CLIENT KILL USER nobody', error("ERR No such user 'nobody'")],
      ['CLIENT KILL ID', error('ERR No such client')],
      ...['SKIPME maybe', 'ID 1 ADDR', 'a b'].map((rest) => [`CLIENT KILL ${rest}`, SYNTAX]),
    ]));

  since('7.4')('refuses a bad age', () =>
    transcript([
      ['CLIENT KILL MAXAGE 0', error('ERR maxage should be greater than 0')],
      ['CLIENT KILL MAXAGE x', error('ERR maxage is not an integer or out of range')],
    ]),
  );
});

describe('CLIENT REPLY', () => {
  const send = (...requests) => requests.map((request) => server.client.send(request));

  test('OFF silences replies and errors until ON', async () => {
    send('CLIENT REPLY OFF', 'INCR n', 'NOSUCH', 'CLIENT REPLY SKIP', 'MULTI', 'INCR n', 'EXEC', 'INCR n');
    await transcript([
      ['CLIENT REPLY ON', OK],
      ['GET n', '3'],
      ['CLIENT REPLY maybe', SYNTAX],
    ]);
  });

  test('SKIP silences the next request, whatever becomes of it', async () => {
    send('CLIENT REPLY SKIP', 'CLIENT REPLY SKIP', 'INCR n', 'CLIENT REPLY SKIP', 'NOSUCH');
    await transcript([['GET n', '1']]);
    send('CLIENT REPLY SKIP');
    await transcript([['CLIENT REPLY ON', OK]]);
  });

  since('7.2')('SKIP silences a reply that comes after blocking', async () => {
    send('CLIENT REPLY SKIP', 'BLPOP list 0.01');
    await transcript([['PING', PONG]]);
  });

  since('7.2')('messages and confirmations are not silenced', async () => {
    send('CLIENT REPLY OFF');
    await transcript([['SUBSCRIBE channel', push('subscribe', 'channel', 1)]]);
    await (await server.connect()).call('PUBLISH channel hello');
    await server.client.expectNext(push('message', 'channel', 'hello'));
    await transcript([['RESET', status('RESET')]]);
  });

  onlyKvforge('EXEC is answered whole or not at all', async () => {
    await transcript([['MULTI'], ['CLIENT REPLY SKIP', QUEUED], ['PING'], ['EXEC', [OK, PONG]]]);
    send('INCR n');
    await transcript([['MULTI', OK], ['CLIENT REPLY OFF'], ['INCR n']]);
    send('EXEC');
    await transcript([
      ['CLIENT REPLY ON', OK],
      ['GET n', '2'],
    ]);
  });
});

since('7.2')('NO-EVICT and NO-TOUCH show as flags until RESET', async () => {
  await transcript([
    ['CLIENT NO-EVICT ON', OK],
    ['CLIENT NO-TOUCH ON', OK],
    ['CLIENT NO-EVICT maybe', SYNTAX],
    ['CLIENT NO-TOUCH maybe', SYNTAX],
  ]);
  expect((await ownFields()).flags).toBe('eT');
  await transcript([['CLIENT NO-EVICT OFF', OK]]);
  expect((await ownFields()).flags).toBe('T');
  await transcript([['CLIENT NO-EVICT ON'], ['RESET']]);
  expect((await ownFields()).flags).toBe('N');
});

since('7.2')('under NO-TOUCH only TOUCH counts as a use, and other clients are not affected', async () => {
  await server.configure({ 'maxmemory-policy': 'allkeys-lfu', 'lfu-log-factor': 0, 'lfu-decay-time': 0 });
  await transcript([
    ['SET k v'],
    ['CLIENT NO-TOUCH ON'],
    ['GET k'],
    ['APPEND k v'],
    [`EVAL "return redis.call('GET', 'k')" 0`],
    ['MULTI'],
    ['GET k'],
    ['TOUCH k'],
    ['EXEC'],
    ['OBJECT FREQ k', 6],
  ]);
  await (await server.connect()).call('GET k');
  await transcript([['OBJECT FREQ k', 7], ['CLIENT NO-TOUCH OFF'], ['GET k'], ['OBJECT FREQ k', 8]]);
});
