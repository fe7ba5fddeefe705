import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rewrite } from '../../support/aof.ts';
import { startEmbedded } from '../../support/embedded.ts';
import { generated, probe, startWith } from '../../support/modules.ts';
import { error, push } from '../../support/replies.ts';
import { scratchDirectory } from '../../support/scratch-directory.ts';
import { waitFor } from '../../support/test-client.ts';

const RESULTS = ['commandSuccess', 'commandFailure', 'commandRejected', 'commandAclRejected'];

/** A server whose module notes these events, with Buffers as text. `take` gives those since it was last called. */
async function hearing(names, handlers = {}, directives = {}) {
  const heard = [];
  const readable = (event) =>
    Object.fromEntries(
      Object.entries(event).map(([field, value]) => [
        field,
        field === 'args' ? value.join(' ') : Buffer.isBuffer(value) ? String(value) : value,
      ]),
    );
  const setup = (host) => names.map((name) => host.on(name, (event) => heard.push({ on: name, ...readable(event) })));
  const running = await startWith(probe({ setup, ...handlers }), directives);
  const take = () => heard.splice(0).filter(({ command }) => command !== 'hello');
  return { ...running, heard, take };
}

describe('command results', () => {
  test('carry the facts of each call', async () => {
    const { client, take } = await hearing(RESULTS);
    const clientId = await client.call('CLIENT ID');
    await client.pipeline(['SELECT 2', 'mset a 1 b 2', 'LPUSH a x', 'GET', 'NOSUCH x', 'DEBUG SLEEP 0.01']);
    const [id, , mset, lpush, get, unknown, sleep] = take();
    const facts = {
      clientId,
      user: 'default',
      db: 2,
      isFromModule: false,
      dirty: 0,
      durationMicroseconds: expect.any(Number),
    };
    expect(id.command).toBe('client|id');
    expect(mset).toEqual({ ...facts, on: 'commandSuccess', command: 'mset', args: 'mset a 1 b 2', dirty: 2 });
    expect(lpush).toEqual({
      ...facts,
      on: 'commandFailure',
      command: 'lpush',
      args: 'LPUSH a x',
      error: expect.stringMatching(/^WRONGTYPE /),
    });
    expect(get).toEqual({
      ...facts,
      on: 'commandRejected',
      command: 'get',
      args: 'GET',
      error: "ERR wrong number of arguments for 'get' command",
    });
    expect(unknown).toMatchObject({ on: 'commandRejected', command: undefined, args: 'NOSUCH x' });
    expect(sleep.durationMicroseconds).toBeGreaterThanOrEqual(9000);
  });

  test('come for each kind on its own', async () => {
    for (const name of RESULTS) {
      const { client, take } = await hearing([name], {}, { user: ['default', 'on', 'nopass', '~*', '+@all', '-echo'] });
      await client.pipeline(['PING', 'INCRBY k x', 'GET', 'ECHO x']);
      expect(take().map(({ command }) => command)).toEqual([['ping', 'incrby', 'get', 'echo'][RESULTS.indexOf(name)]]);
    }
  });

  test('name what an ACL denied, wherever it did, and no password', async () => {
    const { client, connect, take } = await hearing(['commandAclRejected', 'commandFailure']);
    await client.transcript([['ACL SETUSER u on >secret ~ok:* &ok +@all -keys'], ['CONFIG SET requirepass other']]);
    const user = await connect(2);
    await user.pipeline([
      'GET k',
      'AUTH u wrong',
      'AUTH u secret',
      'KEYS *',
      'MGET ok:1 no',
      'PUBLISH loud m',
      ['EVAL', "return redis.pcall('GET', 'inner')", 0],
      'MULTI',
      'GET ok:2',
    ]);
    await client.call('ACL SETUSER u resetkeys');
    await user.call('EXEC');
    expect(
      take().map(({ on, command, reason, denied, args }) =>
        on === 'commandFailure' ? args.slice(0, 26) : `${command} ${reason} ${denied}`,
      ),
    ).toEqual([
      'get auth get',
      'AUTH (redacted) (redacted)',
      'keys command keys',
      'mget key no',
      'publish channel loud',
      'get key inner',
      expect.stringMatching(/^EVAL/),
      'get key ok:2',
    ]);
  });

  test('come for the commands inside transactions, scripts and modules', async () => {
    const { client, take } = await hearing(RESULTS, { write: ({ redis }, { key }) => redis.incr(key) });
    const clientId = await client.call('CLIENT ID');
    await client.pipeline([
      'MULTI',
      'PROBE.WRITE k',
      ['EVAL', "redis.call('DEL', 'k')", 0],
      'EXEC',
      'MULTI',
      'NOSUCH',
      'EXEC',
    ]);
    const events = take().slice(1);
    expect(
      events.map(({ on, command, dirty, isFromModule }) => `${on.slice(7)} ${command} ${dirty} ${isFromModule}`),
    ).toEqual([
      'Success multi 0 false',
      'Success incr 1 true',
      'Success probe.write 1 false',
      'Success del 1 false',
      'Success eval 1 false',
      'Success exec 2 false',
      'Success multi 0 false',
      'Rejected undefined 0 false',
      'Failure exec 0 false',
    ]);
    expect(new Set(events.map((event) => event.clientId))).toEqual(new Set([clientId]));
  });

  test('come once for a blocked command, when it ends, with the words that were sent', async () => {
    const { client, connect, heard } = await hearing(RESULTS);
    const waiter = await connect();
    const id = await waiter.call('CLIENT ID');
    const replies = waiter.pipeline(['BLPOP k 0.001', 'XREAD BLOCK 0 STREAMS s $', 'BLPOP k 0']);
    await client.until(`CLIENT LIST ID ${id}`, { verbatim: /cmd=xread/ });
    await client.call('XADD s 1 a b');
    await client.until(`CLIENT UNBLOCK ${id} ERROR`, 1);
    await replies;
    expect(
      heard
        .filter(({ clientId }) => clientId === id)
        .slice(2)
        .map(({ on, args }) => `${on} ${args}`),
    ).toEqual(['commandSuccess BLPOP k 0.001', 'commandSuccess XREAD BLOCK 0 STREAMS s $', 'commandFailure BLPOP k 0']);
  });

  test('are offered by an embedded server, which watches no call while nobody listens', async () => {
    const { server, client } = await startEmbedded();
    const heard = [];
    const stop = server.on('commandSuccess', ({ args }) => heard.push(args.join(' ')));
    await client.call('SET k v');
    stop();
    await client.call('GET k');
    expect(heard).toEqual(['SET k v']);
    expect(() => server.on('success', () => {})).toThrow("There is no event 'success'. There are commandSuccess,");

    const { server: inner, client: other } = await hearing([...RESULTS, 'keyspace']);
    const hooks = () => [
      inner.engine.caller.observers.length,
      inner.engine.effects.observers.length,
      inner.engine.unit.ending.isUsed || undefined,
    ];
    expect(hooks().slice(0, 2)).toEqual([1, 1]);
    await other.call('MODULE UNLOAD probe');
    expect(hooks()).toEqual([0, 0, undefined]);
  });

  test("an embedder's listener that fails is a warning", async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { server, client } = await startEmbedded();
    server.on('commandSuccess', () => null.x);
    await client.transcript([['ECHO a', 'a']]);
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/A listener to kvforge failed: TypeError/));
  });
});

describe('keyspace events', () => {
  test('come whatever notify-keyspace-events says, and a module can send its own', async () => {
    const { client, connect, take } = await hearing(['keyspace', 'flush'], {
      read: ({ db }, { key }) => db.notify(key, 'looked'),
    });
    await client.transcript([['SELECT 1'], ['SET k v'], ['GET none'], ['PROBE.READ k'], ['FLUSHDB']]);
    expect(take().map((event) => Object.values(event).join(' '))).toEqual([
      'keyspace 1 k new new',
      'keyspace 1 k set string',
      'keyspace 1 none keymiss key-miss',
      'keyspace 1 k looked module',
      'flush 1',
    ]);
    const listener = await connect();
    await listener.transcript([['CONFIG SET notify-keyspace-events Ed'], ['SUBSCRIBE __keyevent@1__:looked']]);
    await client.call('PROBE.READ k');
    await listener.expectNext(push('message', '__keyevent@1__:looked', 'k'));
  });

  test("a listener's writes join the unit that caused them, and are not made again by a replay", async () => {
    const counting = () =>
      probe({
        setup: (host) =>
          host.on(
            'keyspace',
            ({ db, event }) => ['set', 'expired'].includes(event) && host.context(db).redis.incr(event),
          ),
      });
    const directives = { dir: scratchDirectory(), appendonly: 'yes' };
    const { client, propagated, close } = await startWith(counting(), directives);
    await client.transcript([
      ['MULTI'],
      ['SET a 1'],
      ['SET b 1'],
      ['GET set'],
      ['EXEC', [expect.anything(), expect.anything(), null]],
      ['PEXPIRE a 1'],
    ]);
    await client.until('GET expired', '1');
    expect(propagated[0]).toEqual(['SET a 1', 'SET b 1', 'INCR set', 'INCR set']);
    await close();
    await (await startWith(counting(), directives)).client.transcript([['MGET set expired', ['2', '1']]]);
  });

  test('listeners that feed each other come to an end, and one that fails stops no other', async () => {
    const echo = (name) =>
      generated(name, {}).defineModule({
        setup: (host) =>
          host.on('commandSuccess', ({ command }) => command === 'incr' && host.context().redis.incr(name)),
      });
    const failing = probe({
      setup: (host) => [() => null.x, async () => null.y].map((fail) => host.on('commandSuccess', fail)),
    });
    const { client, logged } = await startWith([failing, echo('left'), echo('right')]);
    await client.transcript([
      ['INCR k', 1],
      ['MGET left right', ['2', '2']],
    ]);
    for (const field of ['x', 'y'])
      expect(logged).toContainEqual(
        expect.stringMatching(`^Module 'probe' failed in a listener to 'commandSuccess': .*reading '${field}'`),
      );
  });

  test('past their limit, the events of one unit are dropped and counted', async () => {
    let count = 0;
    const { client, logged } = await startWith(
      probe({ setup: (host) => host.on('commandSuccess', ({ command }) => (count += command === 'exists')) }),
    );
    await client.transcript([
      [['EVAL', "local key = string.rep('k', 2^24) for _ = 1, 20 do redis.call('EXISTS', key) end", 0], null],
    ]);
    expect(count).toBe(16);
    expect(logged.at(-1)).toMatch(/^5 events were dropped/);
  });
});

test('clients, loading, persistence and shutdown are told of', async () => {
  const names = ['clientConnected', 'clientDisconnected', 'loading', 'persistence', 'shutdown'];
  const { client, connect, heard, close } = await hearing(names, {}, { dir: scratchDirectory() });
  await (await connect()).transcript([['CLIENT SETNAME visitor'], ['QUIT']]);
  await waitFor(() =>
    expect(heard.at(-1)).toMatchObject({
      on: 'clientDisconnected',
      name: 'visitor',
      user: 'default',
      address: expect.stringMatching(/^127/),
    }),
  );
  await client.call('DEBUG RELOAD');
  await rewrite(client);
  await client.transcript([['CONFIG SET rdb-key-save-delay 1000000'], ['SET k v']]);
  await client.pipeline(['BGSAVE', 'FLUSHALL']);
  await close();
  expect(heard.map(({ on, kind, phase }) => [on, kind, phase].filter(Boolean).join(' '))).toEqual([
    ...['loading started', 'loading ended', 'clientConnected', 'clientConnected', 'clientDisconnected'],
    ...['persistence rdb started', 'persistence rdb ended', 'loading started', 'loading ended'],
    ...['persistence aof started', 'persistence aof ended', 'persistence rdb started', 'persistence rdb failed'],
    ...['clientDisconnected', 'shutdown'],
  ]);
});

test("a replica hears of its role and of its primary's writes, and its listeners cannot write", async () => {
  const heard = [];
  const setup = (host) => {
    host.on('roleChanged', ({ role }) => heard.push(`${role} ${host.role} ${host.context().mayWrite}`));
    host.on('keyspace', ({ event }) => event === 'set' && host.context().redis.incr('sets'));
  };
  const write = ({ redis }, { key }) => redis.set(key, 'v');
  const [primary, replica] = [
    await startWith([], { dir: scratchDirectory(), 'repl-diskless-sync-delay': 0 }),
    await startWith(probe({ setup, write }), { dir: scratchDirectory() }),
  ];
  await replica.client.call(`REPLICAOF 127.0.0.1 ${primary.port}`);
  await waitFor(async () => expect((await replica.client.info('replication')).master_link_status).toBe('up'));
  await primary.client.transcript([['SET k v'], ['WAIT 1 0', 1]]);
  await replica.client.transcript([
    ['EXISTS sets', 0],
    ['PROBE.WRITE k', error(/^READONLY/)],
    ['REPLICAOF NO ONE'],
    ['PROBE.WRITE k'],
    ['GET sets', '1'],
  ]);
  expect(replica.logged).toContainEqual(expect.stringMatching(/failed in a listener to 'keyspace': .*READONLY/));
  expect(heard).toEqual(['replica replica false', 'primary primary true']);
});

test('WAIT covers a write that a listener has added to', async () => {
  const setup = (host) => host.on('keyspace', ({ event }) => event === 'set' && host.context().redis.incr('sets'));
  const primary = await startWith(probe({ setup }), { 'repl-diskless-sync-delay': 0 });
  const replica = await startWith([], { dir: scratchDirectory(), replicaof: `127.0.0.1 ${primary.port}` });
  await waitFor(async () => expect((await replica.client.info('replication')).master_link_status).toBe('up'));
  await primary.client.transcript([['INCR first'], ['WAIT 1 0', 1]]);
  await replica.client.call('CLIENT PAUSE 100000 WRITE');
  await primary.client.transcript([['SET k v'], ['WAIT 1 50', 0]]);
  await replica.client.call('CLIENT UNPAUSE');
  await primary.client.transcript([['WAIT 1 0', 1]]);
  await replica.client.transcript([['MGET k sets', ['v', '1']]]);
});
