import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { MAX_PENDING_BYTES, MAX_REPLY_DEPTH, MAX_UNREAD_MESSAGES } from '../../src/core/typed-calls/limits.ts';
import { clientOver } from '../../src/tools/client/client.ts';
import { settingsOf } from '../../src/tools/client/connect-options.ts';
import { Queue } from '../../src/tools/client/queue.ts';
import { holds } from '../support/properties.ts';

afterEach(() => vi.useRealTimers());

/** A client whose server gives these answers, one for each write, from inside the write and in a reused Buffer. */
function scripted(...answers) {
  const link = { writes: [], isClosed: false };
  const client = clientOver((events) => {
    link.events = events;
    return {
      write(bytes) {
        link.writes.push(String(bytes));
        const answer = Buffer.from((link.writes.length === 1 ? '%0\r\n' : '') + (answers.shift() ?? ''));
        events.data(answer);
        answer.fill(0);
      },
      close() {
        link.isClosed = true;
      },
    };
  });
  return { client, link };
}

const push = (...words) => `>${words.length}\r\n${words.map((word) => `$${word.length}\r\n${word}\r\n`).join('')}`;

describe('a client over a transport', () => {
  test('sends the calls of one turn in one write, with every timer faked', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'setImmediate', 'queueMicrotask'] });
    const { client, link } = scripted('$1\r\na\r\n_\r\n');
    const results = await Promise.all([client.get('a'), client.get('b')]);
    vi.useRealTimers();
    expect(results).toEqual(['a', null]);
    expect(link.writes).toEqual([
      '*2\r\n$5\r\nHELLO\r\n$1\r\n3\r\n*2\r\n$3\r\nGET\r\n$1\r\na\r\n*2\r\n$3\r\nGET\r\n$1\r\nb\r\n',
    ]);
  });

  test('ends with the error that the transport reports', async () => {
    const { client, link } = scripted();
    const [pending, cause] = [client.get('k'), Object.assign(new Error('cut'), { code: 'ECONNRESET' })];
    link.events.closed(cause);
    await expect(pending).rejects.toMatchObject({ name: 'ConnectionError', code: 'ECONNRESET', cause });
    await expect(client.get('k')).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  test.each(['HTTP/1.1 400\r\n', '+PONG\r\n+PONG\r\n'])('hangs up on %j', async (answer) => {
    const { client, link } = scripted(answer);
    await Promise.allSettled([client.ping()]);
    await expect(client.ping()).rejects.toMatchObject({ code: 'PROTOCOL' });
    expect(link.isClosed).toBe(true);
  });

  test('refuses only the call whose reply is too deep', async () => {
    const { client } = scripted(`${'*1\r\n'.repeat(MAX_REPLY_DEPTH + 1)}:1\r\n`, '+PONG\r\n');
    await expect(client.call('DEEP')).rejects.toThrow(/nested more than/);
    expect(await client.ping()).toBe('PONG');
  });

  test('refuses a call that would pass the limit on waiting bytes', async () => {
    const { client } = scripted('', '+PONG\r\n');
    const words = Array(1025).fill(Buffer.alloc(MAX_PENDING_BYTES / 1024));
    await expect(client.rpush('l', words)).rejects.toThrow(RangeError);
    expect(await client.ping()).toBe('PONG');
  });

  test('a subscription that is not read hands out what it holds, then fails', async () => {
    const { client, link } = scripted(
      push('subscribe', 'c') + push('message', 'c', 'm').repeat(MAX_UNREAD_MESSAGES + 1),
      push('unsubscribe', 'c'),
    );
    const subscription = await client.subscribe('c');
    let count = 0;
    await expect(async () => {
      for await (const _ of subscription) count++;
    }).rejects.toThrow(/unread messages/);
    expect(count).toBe(MAX_UNREAD_MESSAGES);
    expect(link.writes[1]).toContain('unsubscribe');
  });

  test('a shard subscription fails when the server drops it', async () => {
    const { client, link } = scripted(push('ssubscribe', 'c'), push('sunsubscribe', 'c'));
    const subscription = await client.ssubscribe('c');
    link.events.data(Buffer.from(push('sunsubscribe', 'c')));
    await expect(subscription.next()).rejects.toThrow(/slot has moved/);
  });
});

describe('where to connect', () => {
  test.each([
    [{}, { host: '127.0.0.1', port: 6379 }],
    [
      'REDISS://ann:p%40ss@[::1]:7000/2',
      { host: '::1', port: 7000, username: 'ann', password: 'p@ss', db: 2, tls: true },
    ],
    [new URL('redis://secret@localhost/'), { host: 'localhost', password: 'secret', tls: false }],
    [
      { url: 'redis://ann@localhost:1/1', password: 'p', db: 0, port: undefined },
      { username: 'ann', password: 'p', db: 0, port: 1 },
    ],
  ])('%j', (target, settings) => {
    expect(settingsOf(target)).toMatchObject(settings);
  });

  test.each([
    ['localhost:6379', /must start with redis/],
    ['redis://:secret@localhost:99999', /malformed/],
    ['redis://:secret%@localhost', /percent-encoded/],
    ['redis://:secret@localhost/zero', /number of a database/],
    ['redis://localhost?db=1', /query/],
    [{ database: 1 }, /no option "database"/],
    [{ port: '6379' }, /port to be an integer/],
    [6379, /a URL or an object/],
  ])('%j is refused', (target, cause) => {
    expect(() => settingsOf(target)).toThrow(cause);
    expect(() => settingsOf(target)).not.toThrow(/secret/);
  });
});

test('the queue behaves like an array', () => {
  holds(
    fc.property(fc.array(fc.option(fc.integer(), { freq: 2 }), { maxLength: 60 }), (steps) => {
      const [queue, model] = [new Queue(), []];
      for (const step of steps) {
        if (step === null) expect(queue.shift()).toBe(model.shift());
        else for (const one of [queue, model]) one.push(step);
        expect([queue.length, queue.first]).toEqual([model.length, model[0]]);
      }
      expect(queue.takeAll()).toEqual(model);
    }),
  );
});
