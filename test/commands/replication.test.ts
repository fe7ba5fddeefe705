// What one server shows by itself. The tests of pairs and chains are in test/server/replication/.
import { describe, expect, test } from 'vitest';
import { error, NOT_INTEGER, OK, QUEUED, SYNTAX, status, useServer, waitFor } from '../support/harness.ts';
import { freePort } from '../support/servers.ts';

const { call, transcript, info, configure, connect, blocked } = useServer({ 'repl-diskless-sync-delay': 1000 });

const READ_ONLY = error("READONLY You can't write against a read only replica.");
const STALE = error("MASTERDOWN Link with MASTER is down and replica-serve-stale-data is set to 'no'.");
const NO_REPLICAS = error('NOREPLICAS Not enough good replicas to write.');
const nobody = await freePort();

/** Runs the steps while the server is a replica of a primary that is not there. */
async function asReplica(steps) {
  await transcript([[`REPLICAOF 127.0.0.1 ${nobody}`, OK]]);
  try {
    await transcript(steps);
  } finally {
    await transcript([['REPLICAOF NO ONE', OK]]);
  }
}

/** A replica that waits for a snapshot, which does not begin. */
async function waitingReplica() {
  const replica = await connect(2);
  await replica.transcript([['REPLCONF listening-port 7 ip-address there capa eof capa other', OK]]);
  replica.send('PSYNC ? -1');
  await waitFor(async () => expect((await info('replication')).slave0).toMatch(/^ip=there,port=7,state=wait_bgsave,/));
  return replica;
}

describe.each(['REPLICAOF', 'SLAVEOF'])('%s', (name) => {
  test('changes the role, which ROLE and CONFIG GET show', () =>
    transcript([
      ['ROLE', ['master', expect.any(Number), []]],
      [`${name} no one`, OK],
      [`${name} 127.0.0.1 ${nobody}`, OK],
      [`${name} 127.0.0.1 ${nobody}`, status('OK Already connected to specified master')],
      ['ROLE', ['slave', '127.0.0.1', nobody, expect.stringMatching(/^connect(ing)?$/), -1]],
      ['CONFIG GET replicaof', { map: [['replicaof', `127.0.0.1 ${nobody}`]] }],
      [`${name} No One`, OK],
      ['ROLE', ['master', expect.any(Number), []]],
      ['CONFIG GET replicaof', { map: [['replicaof', '']] }],
    ]));

  test.each(['65536', '-1', 'two', ''])('refuses the port "%s"', (port) =>
    transcript([[[name, '127.0.0.1', port], error('ERR Invalid master port')]]),
  );
});

describe('a replica', () => {
  test('refuses writes, also from transactions and scripts', async () => {
    await call('SET k 1');
    await asReplica([
      ['GET k', '1'],
      ['SET k 2', READ_ONLY],
      ['MULTI', OK],
      ['INCR k', READ_ONLY],
      ['EXEC', error(/^EXECABORT/)],
      [['EVAL', 'return redis.call("get", "k")', 0], '1'],
      [['EVAL', 'return redis.call("del", "k")', 0], error(/^READONLY You can't write/)],
      [['EVAL', '#!lua\nreturn 1', 0], error(/^READONLY/)],
      [['EVAL', '#!lua flags=no-writes\nreturn 1', 0], 1],
      ['PUBLISH news local', 0],
      ['WAIT x 0', error(/^ERR WAIT cannot be used with replica instances/)],
      ['SYNC', error("NOMASTERLINK Can't SYNC while not connected with my master")],
      ['FAILOVER', error('ERR FAILOVER is not valid when server is a replica.')],
      ['PSYNC stranger 1 FAILOVER', error('ERR PSYNC FAILOVER replid must match my replid.')],
    ]);
  });

  test('aborts a transaction that was queued on a primary', async () => {
    const other = await connect();
    await other.transcript([
      ['MULTI', OK],
      ['SET k 1', QUEUED],
    ]);
    await call(`REPLICAOF 127.0.0.1 ${nobody}`);
    await other.transcript([['EXEC', error(/^EXECABORT Transaction discarded because of: READONLY/)]]);
    await call('REPLICAOF NO ONE');
  });

  test('without a link can be told to serve no stale data', async () => {
    await configure({ 'replica-serve-stale-data': 'no' });
    await asReplica([
      ['GET k', STALE],
      ['PING', STALE],
      ['SELECT 0', OK],
      [['EVAL', 'return 1', 0], STALE],
      [['EVAL', '#!lua flags=no-writes,allow-stale\nreturn 1', 0], 1],
      [
        ['EVAL', '#!lua flags=no-writes,allow-stale\nreturn redis.call("get", "k")', 0],
        error(/^ERR Can not execute the command on a stale replica/),
      ],
    ]);
    await transcript([['GET k', null]]);
  });

  test('ends the waits that began on a primary', async () => {
    const waiter = await blocked('BLPOP k 0');
    await asReplica([]);
    await waiter.expectNext(error(/^UNBLOCKED force unblock from blocking operation/));
    await waiter.closed;
  });
});

test('min-replicas-to-write refuses writes alone', async () => {
  await configure({ 'min-replicas-to-write': 1 });
  await transcript([
    ['SET k 1', NO_REPLICAS],
    ['GET k', null],
    [['EVAL', 'return redis.call("del", "k")', 0], error(/^NOREPLICAS/)],
  ]);
  expect((await info('replication')).min_slaves_good_slaves).toBe('0');
  await configure({ 'min-replicas-max-lag': 0 });
  await transcript([['SET k 1', OK]]);
});

test('REPLCONF', () =>
  transcript([
    ['REPLCONF', OK],
    ['REPLCONF capa', SYNTAX],
    ['REPLCONF listening-port x', NOT_INTEGER],
    ['REPLCONF Colour red', error('ERR Unrecognized REPLCONF option: Colour')],
    ['REPLCONF rdb-only 2', error('ERR value is out of range, value must between 0 and 1')],
    [
      ['REPLCONF', 'ip-address', 'a'.repeat(256)],
      error('ERR REPLCONF ip-address provided by replica instance is too long: 256 bytes'),
    ],
    ['REPLCONF rdb-filter-only keys', error('ERR Unsupported rdb-filter-only option: keys')],
    ['REPLCONF rdb-filter-only functions', OK],
    ['SYNC', error('ERR Filtered replica requires EOF capability')],
  ]));

test('PSYNC refuses what cannot begin a stream', async () => {
  await transcript([
    ['PSYNC ? x', NOT_INTEGER],
    ['PSYNC ? -1 FAILOVER', error("ERR PSYNC FAILOVER can't be sent to a master.")],
  ]);
  expect(await (await connect()).pipeline(['ECHO first', 'PSYNC ? -1'])).toEqual([
    'first',
    error('ERR SYNC and PSYNC are invalid with pending output'),
  ]);
});

test('a replica is a client of its own type, and is dropped if it asks for a reply', async () => {
  const replica = await waitingReplica();
  await transcript([['CLIENT LIST TYPE slave', { verbatim: expect.stringMatching(/^id=.* flags=S .*\n$/) }]]);
  replica.send('PING');
  await replica.closed;
  await waitingReplica();
  await transcript([['CLIENT KILL TYPE replica', 1]]);
});

test('FAILOVER holds writes until it is called off', async () => {
  await transcript([
    ['FAILOVER', error('ERR FAILOVER requires connected replicas.')],
    ['FAILOVER ABORT', error('ERR No failover in progress.')],
    ['FAILOVER ABORT FORCE', SYNTAX],
    ['FAILOVER TO there', SYNTAX],
    ['FAILOVER TIMEOUT 0', error('ERR FAILOVER timeout must be greater than 0')],
  ]);
  await waitingReplica();
  await transcript([
    ['SET k 1', OK],
    ['FAILOVER FORCE', error('ERR FAILOVER with force option requires both a timeout and target HOST and IP.')],
    ['FAILOVER TO there 8', error('ERR FAILOVER target HOST and PORT is not a replica.')],
    ['FAILOVER TO THERE 7', error('ERR FAILOVER target replica is not online.')],
    ['FAILOVER', OK],
    ['FAILOVER', error('ERR FAILOVER already in progress.')],
    ['REPLICAOF NO ONE', error('ERR REPLICAOF not allowed while failing over.')],
    ['CLIENT UNPAUSE', OK],
  ]);
  const writer = await blocked('INCR k');
  expect((await info('replication')).master_failover_state).toBe('waiting-for-sync');
  await transcript([
    ['GET k', '1'],
    ['FAILOVER ABORT', OK],
  ]);
  await writer.expectNext(2);
});
