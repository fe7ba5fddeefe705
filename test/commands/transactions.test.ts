import { describe, test } from 'vitest';
import { arity, error, NOT_INTEGER, NULL_ARRAY, OK, QUEUED, SYNTAX, status, useServer } from '../support/harness.ts';

const { transcript, connect, pipeline, until } = useServer();
const ABORTED = error('EXECABORT Transaction discarded because of previous errors.');

test('EXEC answers for each command as things stood at its turn', () =>
  transcript([
    ['MULTI', OK],
    ['SET k abc', QUEUED],
    ['GET k', QUEUED],
    ['SETRANGE k 0 xyz', QUEUED],
    ['GETDEL k', QUEUED],
    ['SET k 123', QUEUED],
    ['SELECT 2', QUEUED],
    ['SET k other', QUEUED],
    ['EXEC', [OK, 'abc', 3, 'xyz', OK, OK, OK]],
    ['GET k', 'other'],
    ['MULTI', OK],
    ['EXEC', []],
  ]));

test('a bad option or value fails in EXEC, and the rest runs', () =>
  transcript([['MULTI'], ['SET k v NOPE', QUEUED], ['SET k v'], ['INCR k'], ['EXEC', [SYNTAX, OK, NOT_INTEGER]]]));

test.each([
  ['NOPE', error(/^ERR unknown command/)],
  ['GET', arity('get')],
  ['SHUTDOWN NOSAVE', error('ERR Command not allowed inside a transaction')],
])('%s is refused when queued, and nothing runs', (request, refusal) =>
  transcript([['MULTI'], ['SET k v'], [request, refusal], ['SET k w', QUEUED], ['EXEC', ABORTED], ['EXISTS k', 0]]),
);

test('misplaced transaction commands do not spoil it', () =>
  transcript([
    ['EXEC', error('ERR EXEC without MULTI')],
    ['DISCARD', error('ERR DISCARD without MULTI')],
    ['MULTI'],
    ['MULTI', error('ERR MULTI calls can not be nested')],
    ['WATCH k', error('ERR WATCH inside MULTI is not allowed')],
    ['INCR n'],
    ['EXEC', [1]],
  ]));

test('DISCARD and a refused EXEC end it', () =>
  transcript([
    ['MULTI'],
    ['INCR n'],
    ['DISCARD', OK],
    ['MULTI'],
    ['INCR n'],
    ['EXEC now', error("EXECABORT Transaction discarded because of: wrong number of arguments for 'exec' command")],
    ['INCR n', 1],
  ]));

test('time stands still', () =>
  transcript([['MULTI'], ['SET k v PX 5'], ['DEBUG SLEEP 0.02'], ['GET k'], ['EXEC', [OK, OK, 'v']]]));

describe('WATCH', () => {
  const attempt = (reply) => [['MULTI'], ['PING'], ['EXEC', reply]];
  const RAN = [status('PONG')];

  test.each([
    ['SET k v', NULL_ARRAY],
    ['DEL k', NULL_ARRAY],
    ['EXPIRE k 100', NULL_ARRAY],
    ['RENAME other missing', NULL_ARRAY],
    ['FLUSHDB', NULL_ARRAY],
    ['SWAPDB 0 1', NULL_ARRAY],
    ['GET k', RAN],
    ['SETNX k w', RAN],
    ['DEL missing other', RAN],
    ['COPY other k DB 1', RAN],
    ['SWAPDB 1 2', RAN],
  ])('after another client sends %s', async (request, reply) => {
    await transcript([['MSET k v other v'], ['WATCH k missing k', OK]]);
    await (await connect()).transcript([[request]]);
    await transcript([...attempt(reply), ...attempt(RAN)]);
  });

  test('flushing does not touch a key that was missing', () =>
    transcript([['WATCH k'], ['FLUSHALL'], ...attempt(RAN)]));

  test('expiry is a change, even before the key is removed', async () => {
    await pipeline(['DEBUG SET-ACTIVE-EXPIRE 0', 'SET k v PX 300', 'WATCH k', 'SET later v PX 300']);
    await until('EXISTS later', 0);
    await transcript(attempt(NULL_ARRAY));
  });

  test('a key that had already expired does not change by going', () =>
    transcript([['DEBUG SET-ACTIVE-EXPIRE 0'], ['SET k v PXAT 1'], ['WATCH k'], ['DEL k', 0], ...attempt(RAN)]));

  test('UNWATCH and DISCARD forget a change, a stray EXEC does not', () =>
    transcript([
      ...[['WATCH k'], ['SET k 1'], ['UNWATCH', OK], ...attempt(RAN)],
      ...[['WATCH k'], ['SET k 2'], ['MULTI'], ['DISCARD'], ...attempt(RAN)],
      ...[['WATCH k'], ['SET k 3'], ['EXEC', error(/without MULTI/)], ['DISCARD', error(/without MULTI/)]],
      ...attempt(NULL_ARRAY),
    ]));
});
