import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, inject, onTestFinished, test } from 'vitest';
import { formCluster, meet, startLocalNode, startNodeProcess, untilAgreed, untilSynced } from '../support/cluster.ts';
import {
  error,
  lower,
  map,
  OK,
  protocol,
  push,
  QUEUED,
  since,
  status,
  useServer,
  verbatim,
  waitFor,
} from '../support/harness.ts';
import { auditReplies } from '../support/reply-audit.ts';
import { REDIS_SERVER } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

// Keys with the tag {b} are in slot 3300, which the first primary has. {a} is slot 15495, the second's, and {f} 3168.
const CROSS_SLOT = error("CROSSSLOT Keys in request don't hash to the same slot");
const TRY_AGAIN = error('TRYAGAIN Multiple keys request during rehashing of slot');
const DOWN = error('CLUSTERDOWN The cluster is down');
const BAD_SLOT = error('ERR Invalid or out of range slot');
const STRANGER = 'f'.repeat(40);
const LIBRARY = '#!lua name=lib\nredis.register_function("f", function() end)';
const audits = [];

async function startNode() {
  // Redis 7.0 has no ping interval of its own, and pings twice in a timeout.
  if (inject('target') === 'redis') return startNodeProcess(REDIS_SERVER, { 'cluster-node-timeout': 2000 });
  const node = await startLocalNode({ 'cluster-ping-interval': 100 });
  audits.push(auditReplies(node.server.engine), () =>
    node.logged.filter((line) => /internal error/i.test(line)).join(),
  );
  return node;
}

async function connect({ port }) {
  const client = await TestClient.connect(port, protocol);
  onTestFinished(() => client.close());
  return client;
}

afterEach(() => expect(audits.map((takeFaults) => takeFaults()).join('')).toBe(''));

describe('outside cluster mode', () => {
  const { transcript } = useServer();

  test('the commands are refused, whatever their arguments', () =>
    transcript(
      [
        'CLUSTER INFO',
        'CLUSTER HELP',
        'CLUSTER KEYSLOT k',
        'CLUSTER ADDSLOTS x',
        'ASKING',
        'READONLY',
        'READWRITE',
      ].map((request) => [request, error('ERR This instance has cluster support disabled')]),
    ));
});

describe('a node on its own', () => {
  let node: Awaited<ReturnType<typeof startNode>>;
  let client: TestClient;
  const transcript = (steps) => client.transcript(steps);

  beforeAll(async () => {
    node = await startNode();
  });
  beforeEach(async () => {
    client = await connect(node);
    await transcript([['FLUSHALL'], ['CLUSTER RESET HARD', OK]]);
    node.id = await client.call('CLUSTER MYID');
  });
  afterAll(() => node.close());

  test('it says that it is in a cluster, and has one database', async () => {
    expect(await client.info()).toMatchObject({
      redis_mode: 'cluster',
      cluster_enabled: '1',
      cluster_connections: '0',
    });
    expect(JSON.stringify(await client.call(`HELLO ${protocol}`))).toContain('"cluster"');
    await transcript([
      ['SELECT 0', OK],
      ['SELECT 1', error('ERR SELECT is not allowed in cluster mode')],
      ['SWAPDB x 0', error('ERR SWAPDB is not allowed in cluster mode')],
      ['REPLICAOF NO ONE', error('ERR REPLICAOF not allowed in cluster mode.')],
      ['FAILOVER', error(/^ERR FAILOVER not allowed in cluster mode/)],
      ['GET k', error('CLUSTERDOWN Hash slot not served')],
      ['CLUSTER KEYSLOT {b}x', 3300],
      ['CLUSTER SLOTS', []],
      ['CLUSTER LINKS', []],
      ['CLUSTER SAVECONFIG', OK],
      ['CLUSTER HELP'],
    ]);
  });

  since('7.4')('there is no other database to copy to', async () => {
    await transcript([
      ['CONFIG GET databases', map({ databases: '1' })],
      ['CLUSTER ADDSLOTSRANGE 0 16383', OK],
    ]);
    await client.until('COPY {b}1 {b}2 DB 1', error('ERR DB index is out of range'));
  });

  test('slots are added and deleted all together or not at all', async () => {
    await transcript([
      ['CLUSTER ADDSLOTS 1 2 5', OK],
      ['CLUSTER ADDSLOTS 3 2', error('ERR Slot 2 is already busy')],
      ['CLUSTER ADDSLOTS 3 3', error('ERR Slot 3 specified multiple times')],
      ['CLUSTER ADDSLOTS 3 16384', BAD_SLOT],
      ['CLUSTER ADDSLOTSRANGE 10 20 16380 16383', OK],
      ['CLUSTER ADDSLOTSRANGE 30 40 50', error("ERR wrong number of arguments for 'cluster|addslotsrange' command")],
      ['CLUSTER ADDSLOTSRANGE 40 30', error('ERR start slot number 40 is greater than end slot number 30')],
      ['CLUSTER ADDSLOTSRANGE 20 21 x 0', error('ERR Slot 20 is already busy')],
      ['CLUSTER DELSLOTS 2 4', error('ERR Slot 4 is already unassigned')],
      ['CLUSTER DELSLOTS 15', OK],
      ['CLUSTER DELSLOTSRANGE 10 12', OK],
      ['CLUSTER DELSLOTSRANGE -1 1', BAD_SLOT],
    ]);
    expect((await node.view())[node.id].slots).toBe('1-2 5 13-14 16-20 16380-16383');
    await transcript([
      ['CLUSTER INFO', verbatim(expect.stringMatching(/^cluster_state:fail\r\ncluster_slots_assigned:14\r\n/))],
      ['CLUSTER FLUSHSLOTS', OK],
      ['CLUSTER SLOTS', []],
    ]);
  });

  test('epochs', async () => {
    await transcript([
      ['CLUSTER SET-CONFIG-EPOCH -1', error('ERR Invalid config epoch specified: -1')],
      ['CLUSTER BUMPEPOCH', status('BUMPED 1')],
      ['CLUSTER BUMPEPOCH', status('STILL 1')],
      ['CLUSTER SET-CONFIG-EPOCH 5', error('ERR Node config epoch is already non-zero')],
      ['CLUSTER RESET', OK],
      ['CLUSTER MYID', node.id],
      ['CLUSTER BUMPEPOCH', status('STILL 1')],
      ['CLUSTER RESET HARD', OK],
      ['CLUSTER SET-CONFIG-EPOCH 9223372036854775807', OK],
      ['CLUSTER BUMPEPOCH', status('STILL 9223372036854775807')],
    ]);
    expect(await client.call('CLUSTER MYID')).not.toBe(node.id);
  });

  test('bad requests', () =>
    transcript([
      ['CLUSTER MEET localhost 1', error('ERR Invalid node address specified: localhost:1')],
      ['CLUSTER MEET 127.0.0.1 60000', error('ERR Invalid node address specified: 127.0.0.1:60000')],
      ['CLUSTER MEET 127.0.0.1 1 0', error('ERR Invalid node address specified: 127.0.0.1:1')],
      ['CLUSTER MEET 127.0.0.1 x', error(/^ERR Invalid (TCP )?base port specified: x$/)],
      ['CLUSTER MEET 127.0.0.1 1 x', error(/^ERR Invalid (TCP )?bus port specified: x$/)],
      [
        'CLUSTER MEET a b c d',
        error("ERR unknown subcommand or wrong number of arguments for 'MEET'. Try CLUSTER HELP."),
      ],
      ['CLUSTER RESET gently', error('ERR syntax error')],
      ['CLUSTER RESET HARD HARD', error(/^ERR unknown subcommand or wrong number of arguments for 'RESET'/)],
      ['CLUSTER FAILOVER now', error('ERR syntax error')],
      ['CLUSTER FAILOVER FORCE x', error(/^ERR unknown subcommand or wrong number of arguments for 'FAILOVER'/)],
      ['CLUSTER FAILOVER', error('ERR You should send CLUSTER FAILOVER to a replica')],
      ['CLUSTER FORGET nobody', error('ERR Unknown node nobody')],
      [`CLUSTER FORGET ${node.id}`, error("ERR I tried hard but I can't forget myself...")],
      [`CLUSTER REPLICATE ${node.id}`, error("ERR Can't replicate myself")],
      [`CLUSTER REPLICAS ${STRANGER}`, error(`ERR Unknown node ${STRANGER}`)],
      ['CLUSTER COUNTKEYSINSLOT 16384', error('ERR Invalid slot')],
      ['CLUSTER GETKEYSINSLOT 0 -1', error('ERR Invalid slot or number of keys')],
      ['CLUSTER GETKEYSINSLOT -1 x', error('ERR value is not an integer or out of range')],
      ['CLUSTER SETSLOT x STABLE', BAD_SLOT],
      ['CLUSTER SETSLOT 1 NODE', error('ERR Invalid CLUSTER SETSLOT action or number of arguments. Try CLUSTER HELP')],
      [`CLUSTER SETSLOT 1 MIGRATING ${STRANGER}`, error("ERR I'm not the owner of hash slot 1")],
      [`CLUSTER SETSLOT 1 IMPORTING ${STRANGER}`, error(`ERR I don't know about node ${STRANGER}`)],
      [`CLUSTER SETSLOT 1 NODE ${STRANGER}`, error(`ERR Unknown node ${STRANGER}`)],
    ]));

  test('while a slot has no owner, only what the directives allow is served', async () => {
    onTestFinished(() =>
      node.admin.call('CONFIG SET cluster-allow-reads-when-down no cluster-allow-pubsubshard-when-down yes'),
    );
    await transcript([
      ['CLUSTER ADDSLOTS 3300', OK],
      ['GET {b}', DOWN],
      ['SPUBLISH {b} hello', 0],
      ['CONFIG SET cluster-allow-reads-when-down yes cluster-allow-pubsubshard-when-down no', OK],
      ['GET {b}', null],
      ['SET {b} v', error('CLUSTERDOWN The cluster is down and only accepts read commands')],
      ['SPUBLISH {b} hello', DOWN],
      [
        ['EVAL', "return redis.call('set', '{b}', 1)", 0],
        error(/a write command while the cluster is down and readonly/),
      ],
      ['BLPOP {b} 0', error(/^CLUSTERDOWN/)],
      ['XREAD BLOCK 0 STREAMS {b} $', DOWN],
    ]);
  });
});

describe('two primaries and a replica of the first', () => {
  let [first, second, replica] = [];
  let client: TestClient;
  const transcript = (steps) => client.transcript(steps);
  const moved = (slot, node, code = 'MOVED') => error(`${code} ${slot} ${node.address}`);
  const setSlot = (node, ...words) => node.admin.transcript([[['CLUSTER', 'SETSLOT', 3300, ...words], OK]]);
  const untilBlocked = (node) =>
    waitFor(async () => expect((await node.admin.info('clients')).blocked_clients).toBe('1'));

  async function beginMove(source, target) {
    await setSlot(target, 'IMPORTING', source.id);
    await setSlot(source, 'MIGRATING', target.id);
  }

  async function endMove(source, target) {
    for (const node of [target, source]) await setSlot(node, 'NODE', target.id);
    await untilAgreed([first, second, replica]);
  }

  beforeAll(async () => {
    [first, second, replica] = await Promise.all([startNode(), startNode(), startNode()]);
    await formCluster([first, second, replica], 2);
  });
  beforeEach(async () => {
    client = await connect(first);
    for (const node of [first, second])
      await node.admin.transcript([['FLUSHALL'], ['CLUSTER SETSLOT 3300 STABLE', OK]]);
  });
  afterAll(() => Promise.all([first, second, replica].map((node) => node.close())));

  test('a request goes where its keys are, wherever in it they stand', () =>
    transcript([
      ['MSET {b}1 x {b}2 y', OK],
      ['GET {a}', moved(15495, second)],
      ['MGET {b}1 {f}', CROSS_SLOT],
      ['MSET {a} x {b} y', CROSS_SLOT],
      ['OBJECT ENCODING {a}', moved(15495, second)],
      ['ZUNIONSTORE {b} 1 {a}', CROSS_SLOT],
      ['XREAD COUNT 1 STREAMS {a} 0', moved(15495, second)],
      ['XREAD STREAMS {a} {b} 0', error(/^ERR Unbalanced/)],
      ['SORT {b} STORE {f}', CROSS_SLOT],
      ['BLPOP {a}1 {a}2 0', moved(15495, second)],
      ['WATCH {a}', moved(15495, second)],
      ['EVAL return 1 {a}', moved(15495, second)],
      ['EVAL return 2 {a}', error(/^ERR Number of keys/)],
      ['MOVE {b}1 x', error('ERR MOVE is not allowed in cluster mode')],
      ['COPY {b}1 {b}3 DB 0', 1],
    ]));

  since('7.4')('SORT follows only patterns that stay in the slot', () =>
    transcript([
      ['RPUSH {b} 1 2', 2],
      ['MSET {b}w1 9 {b}w2 3', OK],
      ['SORT {b} BY {b}w* GET {b}w*', ['3', '9']],
      ['SORT {b} BY nosort', ['1', '2']],
      ['SORT {b} BY w*', error(/^ERR BY option of SORT denied in Cluster mode when keys formed by the pattern may be/)],
      ['SORT_RO {b} GET {f}*', error(/^ERR GET option of SORT denied in Cluster mode when/)],
    ]),
  );

  test('keys are counted and listed by slot', async () => {
    await transcript([
      ['MSET {b}1 x {b}2 y {b}3 z', OK],
      ['SET {f} x', OK],
      ['RENAME {b}3 {b}4', OK],
      ['DEL {b}1', 1],
      ['CLUSTER COUNTKEYSINSLOT 3300', 2],
      ['CLUSTER GETKEYSINSLOT 3168 10', ['{f}']],
      ['CLUSTER GETKEYSINSLOT 3300 0', []],
      ['DEBUG RELOAD', OK],
      ['CLUSTER FLUSHSLOTS', error('ERR DB must be empty to perform CLUSTER FLUSHSLOTS.')],
      ['CLUSTER RESET', error("ERR CLUSTER RESET can't be called with master nodes containing keys")],
      [`CLUSTER SETSLOT 3300 NODE ${second.id}`, error(/^ERR Can't assign hashslot 3300 to a different node while/)],
    ]);
    expect((await client.call('CLUSTER GETKEYSINSLOT 3300 5')).sort()).toEqual(['{b}2', '{b}4']);
  });

  since('7.4')('a pattern with a hash tag is looked for in its slot alone', async () => {
    await client.pipeline(Array.from({ length: 200 }, (_, number) => `SET {f}${number} x`));
    await transcript([
      ['SCAN 0 MATCH {b}*', ['0', []]],
      ['MSET {b}1 x other{b} y', OK],
      ['SCAN 0 MATCH {b}*', ['0', ['{b}1']]],
      ['KEYS {b}?', ['{b}1']],
      ['KEYS *{b}', ['other{b}']],
    ]);
  });

  test('a transaction has one slot, and a redirection discards it', () =>
    transcript([
      ['MULTI', OK],
      ['SET {b} 1', QUEUED],
      ['SET {f} 1', QUEUED],
      ['EXEC', CROSS_SLOT],
      ['MULTI', OK],
      ['SET {a} 1', moved(15495, second)],
      ['EXEC', error(/^EXECABORT Transaction discarded because of previous errors/)],
      ['DBSIZE', 0],
    ]));

  since('7.4')('a script keeps to this node, and with flags to one slot', () => {
    const script = (flags, ...keys) =>
      `${flags && `#!lua flags=${flags}\n`}${keys.map((key) => `redis.call('get', '${key}')`).join(' ')}`;
    return transcript([
      [['EVAL', script('', '{b}', '{f}'), 0], null],
      [['EVAL', script('', '{a}'), 0], error(/^ERR Script attempted to access a non local key in a cluster node/)],
      [['EVAL', script('no-writes', '{b}', '{f}'), 0], error(/^ERR Script attempted to access keys that do not hash/)],
      [['EVAL', script('no-writes', '{f}'), 1, '{b}'], error(/^ERR Script attempted to access keys that do not hash/)],
      [['EVAL', script('no-writes', '{f}'), 0], null],
      [['EVAL', script('allow-cross-slot-keys', '{b}', '{f}'), 1, '{b}'], null],
      [['EVAL', script('no-cluster'), 0], error("ERR Can not run script on cluster, 'no-cluster' flag is set.")],
      [
        ['EVAL', "redis.call('mget', '{b}', '{f}')", 0],
        error(/^ERR Command 'mget' in script attempted to access keys/),
      ],
    ]);
  });

  test('a replica serves reads to those who ask for that', async () => {
    const reader = await connect(replica);
    await transcript([
      ['SET {b} v', OK],
      ['WAIT 1 0', 1],
    ]);
    await reader.transcript([
      ['GET {b}', moved(3300, first)],
      ['READONLY', OK],
      ['GET {b}', 'v'],
      [['EVAL', "return redis.call('get', KEYS[1])", 1, '{b}'], 'v'],
      [['EVAL', '#!lua\nreturn 1', 1, '{b}'], moved(3300, first)],
      ['SET {b} w', moved(3300, first)],
      ['GET {a}', moved(15495, second)],
      ['CLIENT INFO', verbatim(expect.stringContaining(' flags=r '))],
      ['READWRITE', OK],
      ['GET {b}', moved(3300, first)],
      ['CLUSTER SETSLOT x STABLE', error('ERR Please use SETSLOT only with masters.')],
      [`CLUSTER FORGET ${first.id}`, error("ERR Can't forget my master!")],
    ]);
  });

  test('while a slot moves, each key is served where it is', async () => {
    const target = await connect(second);
    await transcript([['MSET {b}1 x {b}2 y', OK]]);
    await transcript([
      [`CLUSTER SETSLOT 3300 MIGRATING ${first.id}`, OK],
      ['EXISTS {b}none', 0],
    ]);
    await beginMove(first, second);
    expect((await first.view())[first.id].slots).toBe(`0-8191 [3300->-${second.id}]`);
    await transcript([
      [`MIGRATE 127.0.0.1 ${second.port} "" 0 5000 KEYS {b}1 {b}none`, OK],
      ['GET {b}2', 'y'],
      ['GET {b}1', moved(3300, second, 'ASK')],
      ['SET {b}new z', moved(3300, second, 'ASK')],
      ['MGET {b}1 {b}2', TRY_AGAIN],
      ['SPUBLISH {b}news hello', 0],
    ]);
    await target.transcript([
      ['GET {b}1', moved(3300, first)],
      ['ASKING', OK],
      ['MGET {b}1 {b}1', ['x', 'x']],
      ['GET {b}1', moved(3300, first)],
      ['ASKING', OK],
      ['MGET {b}1 {b}2', TRY_AGAIN],
      ['ASKING', OK],
      ['MULTI', OK],
      ['APPEND {b}1 x', QUEUED],
      ['GET {b}1', QUEUED],
      ['EXEC', [2, 'xx']],
      ['GET {b}1', moved(3300, first)],
    ]);
  });

  test('when a slot has left, so do its transactions, blocked clients and subscribers', async () => {
    const [blocked, subscriber] = [await connect(first), await connect(first)];
    await subscriber.transcript([['SSUBSCRIBE {b}news', push('ssubscribe', '{b}news', 1)]]);
    await transcript([
      ['MULTI', OK],
      ['SET {b} v', QUEUED],
    ]);
    blocked.send('BLPOP {b}list 0');
    await untilBlocked(first);
    await beginMove(first, second);
    await endMove(first, second);
    await transcript([
      ['EXEC', moved(3300, second)],
      ['EXEC', error('ERR EXEC without MULTI')],
    ]);
    await blocked.expectNext(moved(3300, second));
    await subscriber.expectNext(push('sunsubscribe', '{b}news', 0));
    await beginMove(second, first);
    await endMove(second, first);
  });

  since('7.2')('a client that waits for a stream is sent after it', async () => {
    const blocked = await connect(first);
    await transcript([['XGROUP CREATE {b} group $ MKSTREAM', OK]]);
    blocked.send('XREADGROUP GROUP group me BLOCK 0 STREAMS {b} >');
    await untilBlocked(first);
    await beginMove(first, second);
    await transcript([[`MIGRATE 127.0.0.1 ${second.port} {b} 0 5000`, OK]]);
    await blocked.expectNext(moved(3300, second, 'ASK'));
  });

  test('a message reaches every node once, and one for a shard channel its shard', async () => {
    const [far, near] = [await connect(second), await connect(replica)];
    for (const subscriber of [far, near]) await subscriber.transcript([['SUBSCRIBE news']]);
    await near.transcript([['SSUBSCRIBE {b}']]);
    await far.transcript([['SSUBSCRIBE {b}', moved(3300, first)]]);
    await transcript([
      ['PUBLISH news one', 0],
      ['SPUBLISH {b} two', 0],
      ['SPUBLISH {a} none', moved(15495, second)],
      ['PUBLISH news three', 0],
    ]);
    for (const text of ['one', 'three']) await far.expectNext(push('message', 'news', text));
    await near.expectNext(push('message', 'news', 'one'));
    await near.expectNext(push('smessage', '{b}', 'two'));
    await near.expectNext(push('message', 'news', 'three'));
  });

  test('the map of slots, by each kind of endpoint', async () => {
    const entry = (node, endpoint = '127.0.0.1', others = {}) => [endpoint, node.port, node.id, map(others)];
    const slots = (describe) => [
      [0, 8191, describe(first), describe(replica)],
      [8192, 16383, describe(second)],
    ];
    onTestFinished(async () => {
      await first.admin.call('CONFIG SET cluster-preferred-endpoint-type ip');
      await second.admin.call('CONFIG SET cluster-announce-hostname ""');
      await first.admin.until('CLUSTER NODES', verbatim(expect.not.stringContaining('two.test')));
    });
    const ip = { ip: '127.0.0.1' };
    const named = (node) => (node === second ? { hostname: 'two.test' } : {});
    await transcript([['SET {b} v', OK]]);
    await second.admin.transcript([['CONFIG SET cluster-announce-hostname two.test', OK]]);
    await client.until(
      'CLUSTER SLOTS',
      slots((node) => entry(node, '127.0.0.1', named(node))),
    );
    await transcript([
      ['CONFIG SET cluster-preferred-endpoint-type hostname', OK],
      ['CLUSTER SLOTS', slots((node) => entry(node, named(node).hostname ?? '?', ip))],
      ['GET {a}', error(`MOVED 15495 two.test:${second.port}`)],
      ['CONFIG SET cluster-preferred-endpoint-type unknown-endpoint', OK],
      ['CLUSTER SLOTS', slots((node) => entry(node, null, { ...ip, ...named(node) }))],
      ['GET {a}', error(`MOVED 15495 :${second.port}`)],
    ]);
  });

  since('7.2')('shards, replicas and links', async () => {
    const member = ({ id, port }, role) =>
      map({
        id,
        port,
        ip: '127.0.0.1',
        endpoint: '127.0.0.1',
        role,
        'replication-offset': expect.any(Number),
        health: 'online',
      });
    const line = expect.stringMatching(
      `^${replica.id} ${replica.address}@${replica.busPort} slave ${first.id} \\d+ \\d+ \\d+ connected$`,
    );
    await transcript([
      ['SET {b} v', OK],
      ['CLUSTER MYSHARDID', await replica.admin.call('CLUSTER MYSHARDID')],
      [`CLUSTER REPLICAS ${first.id}`, [line]],
      [`CLUSTER SLAVES ${second.id}`, []],
      [`CLUSTER REPLICAS ${replica.id}`, error('ERR The specified node is not a master')],
      [`CLUSTER COUNT-FAILURE-REPORTS ${second.id}`, 0],
      [
        `CLUSTER REPLICATE ${second.id}`,
        error('ERR To set a master the node must be empty and without assigned slots.'),
      ],
      [`CLUSTER REPLICATE ${replica.id}`, error('ERR I can only replicate a master, not a replica.')],
      [`CLUSTER SETSLOT 1 MIGRATING ${replica.id}`, error('ERR Target node is not a master')],
      ['CLUSTER SET-CONFIG-EPOCH 9', error(/^ERR The user can assign a config epoch only when/)],
    ]);
    expect(await client.call('CLUSTER LINKS')).toHaveLength(4);
    await waitFor(async () =>
      expect(await client.call('CLUSTER SHARDS')).toContainEqual(
        lower(map({ slots: [0, 8191], nodes: [member(first, 'master'), member(replica, 'replica')] }), protocol),
      ),
    );
  });

  test('a node joins, replicates, leaves and is forgotten', async () => {
    const guest = await startNode();
    onTestFinished(() => guest.close());
    const asGuest = await connect(guest);
    await second.admin.transcript([
      ['SET {a} v', OK],
      [['FUNCTION', 'LOAD', LIBRARY], 'lib'],
    ]);
    await meet(guest, second);
    await untilAgreed([first, second, replica, guest]);
    await asGuest.transcript([[`CLUSTER REPLICATE ${second.id}`, OK]]);
    await untilSynced(guest);
    await asGuest.transcript([
      ['DBSIZE', 1],
      ['CLUSTER RESET SOFT', OK],
      ['DBSIZE', 0],
      ['FUNCTION LIST', []],
    ]);
    for (const node of [first, second, replica]) await node.admin.transcript([[`CLUSTER FORGET ${guest.id}`]]);
    expect(Object.keys(await first.view())).toHaveLength(3);
  });

  test('a manual failover swaps the roles, and keeps the data', async () => {
    await transcript([['SET {b} v', OK]]);
    await (await connect(replica)).transcript([['CLUSTER FAILOVER', OK]]);
    await client.until('GET {b}', moved(3300, replica));
    await replica.admin.transcript([['GET {b}', 'v']]);
    [first, replica] = [replica, first];
    await untilSynced(replica);
    await untilAgreed([first, second, replica]);
  });
});
