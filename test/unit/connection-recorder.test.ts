import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Recorder } from '../../src/features/recording/recorder.ts';
import { ConnectionRecorder } from '../../src/tools/proxy/connection-recorder.ts';
import { PairingError } from '../../src/tools/proxy/proxied-request.ts';
import { record } from '../support/logs.ts';
import { holds } from '../support/properties.ts';
import { encodeRequest } from '../support/test-client.ts';

/** A step is a request, what the server then sends, and what is recorded if that differs. A space ends a line. */
const wire = (reply) => Buffer.from(reply ? `${reply.replaceAll(' ', '\r\n')}\r\n` : '', 'latin1');
const recorded = (steps) =>
  steps.map(([request, sent, kept = sent, shown = request]) => (kept ? record(shown, kept) : '')).join('');

function tapped(options = {}) {
  let log = '';
  const writer = { write: (chunk, length) => (log += chunk.toString('latin1', 0, length)) };
  const recorder = new Recorder({ writer, defaultProtocol: 2, isContinued: false });
  return { connectionRecorder: new ConnectionRecorder({ recorder, defaultProtocol: 2, ...options }), log: () => log };
}

function inTurn(steps, { connectionRecorder, log } = tapped()) {
  for (const [request, reply] of steps) {
    connectionRecorder.fromClient(encodeRequest(request));
    connectionRecorder.fromServer(wire(reply));
  }
  return log();
}

/** All requests come before any reply, and both streams in pieces. */
function pipelined(steps, size) {
  const { connectionRecorder, log } = tapped();
  const pieces = (all) =>
    Array.from({ length: Math.ceil(all.length / size) }, (_, at) => all.subarray(at * size, (at + 1) * size));
  for (const piece of pieces(Buffer.concat(steps.map(([request]) => encodeRequest(request)))))
    connectionRecorder.fromClient(piece);
  for (const piece of pieces(Buffer.concat(steps.map(([, reply]) => wire(reply)))))
    connectionRecorder.fromServer(piece);
  return log();
}

const confirmed = (kind, name, left, mark = '*') => `${mark}3 $${kind.length} ${kind} $1 ${name} :${left}`;
const MESSAGE = '3 $7 message $1 a $1 m';
const SECRET = '*2 $11 requirepass $2 pw';
const HIDDEN = '*2 $11 requirepass $10 (redacted)';

/** Each leaves the connection as it found it. */
const EPISODES = {
  'wire types, right or wrong': [
    ['GET k', '$-1'],
    ['BLPOP k 1', '*-1'],
    ['GET k', '_'],
    ['X', '%1 ,1.50 ~2 *-1 #t'],
  ],
  'data that looks like a message': [
    ['LRANGE l 0 -1', `*${MESSAGE}`],
    ['ECHO a', '+QUEUED'],
  ],
  'a RESP2 subscriber': [
    ['SUBSCRIBE a b', `${confirmed('subscribe', 'a', 1)} ${confirmed('subscribe', 'b', 2)}`],
    ['PSUBSCRIBE p', `*${MESSAGE} ${confirmed('psubscribe', 'p', 3)}`, confirmed('psubscribe', 'p', 3)],
    ['SSUBSCRIBE s', confirmed('ssubscribe', 's', 1)],
    ['GET k', `${confirmed('sunsubscribe', 's', 0)} *${MESSAGE} -ERR`, '-ERR'],
    ['PING', '*2 $4 pong $0 '],
    ['UNSUBSCRIBE', `${confirmed('unsubscribe', 'a', 2)} ${confirmed('unsubscribe', 'b', 1)}`],
    ['UNSUBSCRIBE', '*3 $11 unsubscribe $-1 :1'],
    ['PUNSUBSCRIBE', confirmed('punsubscribe', 'p', 0)],
  ],
  'a refused subscription': [['SUBSCRIBE a b', '-NOPERM']],
  'RESP3 pushes and attributes': [
    ['HELLO 3', '%0'],
    ['GET k', '>2 $10 invalidate _ |1 +a :1 _', '_'],
    ['CLIENT REPLY SKIP', ''],
    ['GET k', ''],
    ['SUBSCRIBE a', `${confirmed('subscribe', 'a', 1, '>')} >${MESSAGE}`, confirmed('subscribe', 'a', 1, '>')],
    ['LRANGE l 0 -1', `*${MESSAGE}`],
    ['RESET', '+RESET'],
  ],
  'a transaction whose replies overflow': [
    ['MULTI', '+OK'],
    ['SUBSCRIBE a b', '+QUEUED'],
    ['CONFIG GET requirepass', '+QUEUED'],
    ['LRANGE l 0 -1', '+QUEUED'],
    [
      'EXEC',
      ...[SECRET, HIDDEN].map(
        (one) => `*3 ${confirmed('subscribe', 'a', 1)} ${confirmed('subscribe', 'b', 2)} ${one} *${MESSAGE}`,
      ),
    ],
    ['RESET', '+RESET'],
  ],
  'transactions that fail': [
    ...[
      ['MULTI', '+OK'],
      ['GET k', '+QUEUED'],
      ['EXEC', '*-1'],
    ],
    ...[
      ['MULTI', '+OK'],
      ['GET', '-ERR'],
      ['EXEC', '-EXECABORT'],
    ],
    ...[
      ['MULTI', '+OK'],
      ['GET k', '+QUEUED'],
      ['EXEC', '*2 :1 :2'],
    ],
  ],
  'replies turned off': [
    ...['CLIENT REPLY OFF', 'MULTI', 'SET k v', 'EXEC', 'CLIENT REPLY SKIP', 'GET k'].map((request) => [request, '']),
    ['client reply on', '+OK'],
    ['CLIENT REPLY OFF', ''],
    ['RESET', '+RESET'],
  ],
  'replies skipped': [
    ...['CLIENT REPLY SKIP', 'CLIENT REPLY SKIP', 'GET a', 'REPLCONF ACK 1'].map((request) => [request, '']),
    ['GET b', '$1 b'],
    ['CLIENT REPLY SKIP', ''],
    ['CLIENT REPLY ON', '+OK'],
  ],
  'CLIENT REPLY refused': [
    ['CLIENT REPLY OFF', '-ERR'],
    ['CLIENT REPLY SKIP', '-NOAUTH'],
    ['GET k', ':1'],
  ],
  'a monitor': [
    ['MONITOR', '+OK'],
    ['PING', '+PONG'],
    ['RESET', '+RESET'],
  ],
  secrets: [
    ['AUTH pw', '+OK', '+OK', 'AUTH (redacted)'],
    ['CONFIG GET requirepass', SECRET, HIDDEN],
    ['CONFIG SET primaryauth pw', '+OK', '+OK', 'CONFIG SET primaryauth (redacted)'],
    ['SENTINEL SET m auth-pass pw', '+OK', '+OK', 'SENTINEL SET m auth-pass (redacted)'],
    ['ACL GETUSER u', '$-1', '$-1', 'ACL GETUSER (redacted)'],
    ['ACL LIST', `*1 $65 #${'5e'.repeat(32)}`, `*1 $65 #${'0'.repeat(64)}`],
  ],
};

test.each(Object.entries(EPISODES))('%s', (_, steps) => {
  expect(inTurn(steps)).toBe(recorded(steps));
  expect(pipelined(steps, 1)).toBe(recorded(steps));
});

test('any episodes in a row, split anywhere, give their records', () => {
  const episodes = fc.array(fc.constantFrom(...Object.values(EPISODES)));
  holds(
    fc.property(episodes, fc.integer({ min: 1, max: 300 }), (chosen, size) => {
      expect(pipelined(chosen.flat(), size)).toBe(recorded(chosen.flat()));
    }),
  );
});

test("a monitor's lines are left out", () => {
  const { connectionRecorder, log } = tapped();
  connectionRecorder.fromClient(Buffer.from('MONITOR\r\nPING\r\n'));
  connectionRecorder.fromServer(Buffer.from('+OK\r\n+1700000000.000001 [0 127.0.0.1:1] "SET" "k" "v"\r\n+PONG\r\n'));
  expect(log()).toBe(record('MONITOR', '+OK') + record('PING', '+PONG'));
});

test('an error after a skipped reply belongs to the next request', () => {
  const steps = [
    ['CLIENT REPLY SKIP', ''],
    ['SET k v', ''],
    ['LPOP k', '-WRONGTYPE'],
  ];
  expect(inTurn(steps)).toBe(recorded(steps));
});

test.each([
  [[['GET k', ':1 :2']], 'a reply that no request asked for'],
  [[['GET k', 'HTTP/1.1']], "the server's bytes are not RESP"],
  [[['PSYNC ? -1', '+FULLRESYNC']], 'replication link'],
  [
    [
      ['CLIENT REPLY OFF', ''],
      ['HELLO 3', ''],
      ['CLIENT REPLY ON', '+OK'],
    ],
    'HELLO was sent while replies were off',
  ],
  [
    [
      ['MULTI', '+OK'],
      ['CLIENT REPLY OFF', '+QUEUED'],
      ['EXEC', '*1 +OK'],
    ],
    'a transaction turned replies off',
  ],
  [
    [
      ['CLIENT REPLY SKIP', ''],
      ['CONFIG GET requirepass', ''],
      ['GET k', `-ERR ${SECRET}`],
    ],
    'may hold a secret',
  ],
])('it gives up rather than guess, case %#', (steps, cause) => {
  const both = tapped();
  expect(() => inTurn(steps, both)).toThrow(cause);
  expect(both.log()).not.toContain('pw');
});

test('the requests before a protocol error are still recorded', () => {
  const { connectionRecorder, log } = tapped();
  connectionRecorder.fromClient(Buffer.from('PING\r\n*x\r\n'));
  expect(() => connectionRecorder.fromServer(Buffer.from('+PONG\r\n-ERR Protocol error\r\n'))).toThrow(
    "the client's bytes are not RESP",
  );
  expect(log()).toBe(record('PING', '+PONG'));
});

test('what a connection holds is limited, but not what has passed through it', () => {
  const limited = (steps) => () => inTurn(steps, tapped({ maxHeldBytes: 2000 }));
  const many = (request, reply) => Array(3000).fill([request, reply]);
  expect(limited(many('GET k', '$1 v'))).not.toThrow();
  expect(limited([['CLIENT REPLY OFF', ''], ...many('SET k v', ''), ['CLIENT REPLY ON', '+OK']])).not.toThrow();
  expect(limited(many('GET k', ''))).toThrow('over the limit of 2000 bytes');
  expect(limited([['MULTI', '+OK'], ...many('GET k', '+QUEUED')])).toThrow(PairingError);
  expect(limited([['GET k', `$9999 ${'v'.repeat(3000)}`]])).toThrow(PairingError);
});
