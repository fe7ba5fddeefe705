import { describe, expect, test } from 'vitest';
import { byProtocol, error, OK, protocol, push, since, status, unordered, useServer } from '../support/harness.ts';

const { transcript, connect, until, configure, call } = useServer();

async function subscriber(request, speaking = protocol) {
  const client = await connect(speaking);
  await client.call(request);
  return client;
}

test('subscriptions are confirmed one by one, with their count', async () => {
  const client = await connect();
  client.sendRaw('UNSUBSCRIBE\r\nSUBSCRIBE a b a\r\nPSUBSCRIBE a*\r\nSSUBSCRIBE a\r\nUNSUBSCRIBE b c\r\n');
  client.sendRaw('PUNSUBSCRIBE\r\nPUNSUBSCRIBE\r\nSUNSUBSCRIBE\r\nUNSUBSCRIBE\r\n');
  const confirmations = [
    ['unsubscribe', null, 0],
    ['subscribe', 'a', 1],
    ['subscribe', 'b', 2],
    ['subscribe', 'a', 2],
    ['psubscribe', 'a*', 3],
    ['ssubscribe', 'a', 1],
    ['unsubscribe', 'b', 2],
    ['unsubscribe', 'c', 2],
    ['punsubscribe', 'a*', 1],
    ['punsubscribe', null, 1],
    ['sunsubscribe', 'a', 0],
    ['unsubscribe', 'a', 0],
  ];
  for (const items of confirmations) await client.expectNext(push(...items));
  await client.transcript([['GET k', null]]);
});

test('a pipeline of messages reaches each of many subscribers in order, whatever else they listen to', async () => {
  const wishes = [['a'], ['a', 'b'], ['b'], ['a'], ['a', 'b'], ['b', 'c']];
  const clients = await Promise.all(wishes.map((names, index) => subscriber(['SUBSCRIBE', names[0]], 2 + (index % 2))));
  for (const [index, [, second]] of wishes.entries()) if (second) await clients[index].call(['SUBSCRIBE', second]);
  const messages = Array.from({ length: 400 }, (_, index) => [
    'aaaabbac'[index % 8],
    `${index}`.padEnd(index % 97 === 0 ? 3000 : 60, '.'),
  ]);
  (await connect()).sendRaw(messages.map((words) => `PUBLISH ${words.join(' ')}\r\n`).join(''));
  for (const [index, client] of clients.entries()) {
    for (const [channel, text] of messages) {
      if (wishes[index].includes(channel)) await client.expectNext(push('message', channel, text));
    }
  }
});

test('a message reaches channels and patterns in both protocols, and shard channels apart', async () => {
  const direct = await Promise.all([2, 3, 2, 3].map((speaking) => subscriber('SUBSCRIBE news', speaking)));
  const [byPattern, shard] = [await subscriber('PSUBSCRIBE n[ae]*'), await subscriber('SSUBSCRIBE news')];
  await transcript([
    ['PUBLISH news "\\xff\\r\\n"', 5],
    ['PUBLISH other x', 0],
    ['SPUBLISH news y', 1],
    ['PUBSUB CHANNELS', ['news']],
    ['PUBSUB CHANNELS x*', []],
    ['PUBSUB SHARDCHANNELS n*', unordered('news')],
    ['PUBSUB NUMSUB news other', ['news', 4, 'other', 0]],
    ['PUBSUB SHARDNUMSUB news', ['news', 1]],
    ['PUBSUB NUMPAT', 1],
  ]);
  for (const client of direct) await client.expectNext(push('message', 'news', '\xff\r\n'));
  await byPattern.expectNext(push('pmessage', 'n[ae]*', 'news', '\xff\r\n'));
  await shard.expectNext(push('smessage', 'news', 'y'));
  expect(await call('PUBSUB HELP')).toContainEqual(status('NUMPAT'));
});

test('a RESP2 subscriber is limited to a few commands, until RESET', async () => {
  const client = await subscriber('SUBSCRIBE a');
  await client.transcript([
    ['GET k', byProtocol(error(/^ERR Can't execute 'get': only \(P\|S\)SUBSCRIBE/), null)],
    ['PING', byProtocol(['pong', ''], status('PONG'))],
    ['PING x', byProtocol(['pong', 'x'], 'x')],
    ['RESET', status('RESET')],
    ['PUBLISH a x', 0],
  ]);
});

test('disconnecting ends subscriptions', async () => {
  await (await subscriber('PSUBSCRIBE *')).close();
  await until('PUBLISH a x', 0);
});

since('7.2')("a client's message to itself follows the reply", async () => {
  const client = await subscriber('SUBSCRIBE a', 3);
  await client.transcript([['MULTI'], ['PUBLISH a x'], ['SET k v'], ['EXEC', [1, OK]]]);
  await client.expectNext(push('message', 'a', 'x'));
});

test('a subscriber that does not read is dropped at its limit', async () => {
  await configure({ 'client-output-buffer-limit': 'pubsub 1mb 0 0' });
  (await subscriber('SUBSCRIBE slow')).socket.pause();
  await until(['PUBLISH', 'slow', 'x'.repeat(500_000)], 0);
});

describe('keyspace notifications', () => {
  test('go to the channel of the key and of the event', async () => {
    await configure({ 'notify-keyspace-events': 'KE$' });
    const client = await subscriber('PSUBSCRIBE __key*');
    await transcript([['SELECT 3'], ['SET k v EX 100'], ['APPEND k w']]);
    for (const event of ['set', 'append']) {
      await client.expectNext(push('pmessage', '__key*', '__keyspace@3__:k', event));
      await client.expectNext(push('pmessage', '__key*', `__keyevent@3__:${event}`, 'k'));
    }
  });

  test.each([
    ['GET k', ['keymiss k']],
    ['OBJECT ENCODING k', []],
    ['SET k v EX 100', ['new k', 'set k', 'expire k']],
    ['SET old v PXAT 1', ['set old', 'expire old', 'expired old']],
    ['INCRBYFLOAT old 1', ['incrbyfloat old']],
    ['DECR k', ['new k', 'incrby k']],
    ['GETEX old PERSIST', ['persist old']],
    ['GETDEL old', ['del old']],
    ['EXPIRE old -1', ['del old']],
    ['RENAME old k', ['new k', 'rename_from old', 'rename_to k']],
    ['COPY old k', ['new k', 'copy_to k']],
    ['MOVE old 1', ['new old', 'move_from old', 'move_to old']],
  ])('%s', async (request, events) => {
    await transcript([['SET old 1 EX 100']]);
    await configure({ 'notify-keyspace-events': 'EAmn' });
    const client = await subscriber('PSUBSCRIBE *');
    await transcript([[request]]);
    for (const [event, key] of events.map((text) => text.split(' '))) {
      await client.expectNext(push('pmessage', '*', new RegExp(`^__keyevent@\\d__:${event}$`), key));
    }
    await transcript([['PUBLISH end ""']]);
    await client.expectNext(push('pmessage', '*', 'end', ''));
  });
});
