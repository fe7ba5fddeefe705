import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CONTRACTS } from '../../generated/validators.ts';
import { faultsIn, loggedRequest, record, validateLog } from '../support/logs.ts';
import { holds } from '../support/properties.ts';
import { wireValue } from '../support/wire-values.ts';

const hello = (protocol) =>
  `${protocol === 3 ? '%7' : '*14'} $6 server $5 redis $7 version $1 7 $5 proto :${protocol} $2 id :1 $4 mode $1 s $4 role $1 m $7 modules *0`;
const [NULL_2, NULL_3] = ['$-1', '_'].map((reply) => ['GET k', reply]);
const MULTI = ['MULTI', '+OK'];
const queued = (request) => [request, '+QUEUED'];
const confirmation = (marker, kind, count) => `${marker}3 $${kind.length} ${kind} $1 c :${count}`;
const message = (marker) => `${marker}3 $7 message $1 c $2 hi`;
const reportOn = (records) => validateLog(records.map((each) => record(...each)).join(''));

test('a violation has its record, request, reply and rule', () => {
  expect(
    reportOn([
      ['PING', '+PONG'],
      ['set k "a b\\x1b"', '_'],
    ]).violations,
  ).toEqual([
    {
      log: 'log',
      record: 2,
      offset: record('PING', '+PONG').length,
      command: 'set',
      request: 'set k "a b\\x1b"',
      reply: 'null',
      rule: 'a null is the reply only with NX or XX and without GET, or with GET',
    },
  ]);
  expect(
    faultsIn([
      ['SET k v NX', '_'],
      ['SET k v', '-OOM'],
    ]),
  ).toEqual([]);
});

test('commands without a spec are counted and named', () => {
  const names = ['NOPE a', 'nope', 'CONFIG NOPE', 'config|get', '__proto__', '"\\x1b"'];
  const { withoutSpec, invalid } = reportOn(names.map((request) => [request, ':1']));
  expect([invalid, withoutSpec.records]).toEqual([0, 6]);
  expect(Object.entries(withoutSpec.commands)).toEqual([
    ['"\\x1b"', 1],
    ['__proto__', 1],
    ['config|get', 1],
    ['config|nope', 1],
    ['nope', 2],
  ]);
});

test('the report is bounded', () => {
  const report = reportOn(
    Array.from({ length: 1100 }, (_, index) => [
      [`x${index}`, ':1'],
      ['GET k', `+${'a'.repeat(1000)}`],
    ]).flat(),
  );
  expect([report.invalid, report.violations.length, report.violations[0].reply.length]).toEqual([1100, 100, 303]);
  expect([report.withoutSpec.records, Object.keys(report.withoutSpec.commands).length]).toEqual([1100, 1000]);
});

test('any reply to any command gets a verdict', () => {
  holds(
    fc.property(
      fc.constantFrom(...CONTRACTS),
      fc.array(wireValue, { minLength: 1, maxLength: 2 }),
      fc.constantFrom(2, 3),
      ({ name, arity }, values, protocol) => {
        const words = [...name.split('|'), ...Array(Math.max(Math.abs(arity) - name.split('|').length, 0)).fill('1')];
        const report = validateLog(loggedRequest(words) + values.map(({ wire }) => wire).join(''), protocol);
        expect(report).toMatchObject({ records: 1, damage: [] });
        for (const { rule } of report.violations) expect(rule).not.toMatch(/undefined|\[object/);
      },
    ),
    2000,
  );
});

test.each(['*1 ', '|0 ', '%1 _ '])('the deepest nesting of %j is judged', (level) => {
  expect(faultsIn([['KEYS *', `${level.repeat(9999)}_`]])).toHaveLength(1);
});

describe('the protocol', () => {
  test('follows HELLO, from its own reply on, and RESET', () => {
    expect(faultsIn([NULL_3, ['HELLO 2', hello(2)], NULL_2, ['HELLO', hello(2)], ['RESET', '+RESET'], NULL_3])).toEqual(
      [],
    );
    expect(faultsIn([NULL_2, ['hello 3', hello(3)], NULL_3, ['RESET', '+RESET'], NULL_2], 2)).toEqual([]);
    expect(faultsIn([['HELLO 2', hello(3)], NULL_3])).toHaveLength(2);
  });

  test('stays after a HELLO that fails', () => {
    expect(faultsIn([['HELLO 2 AUTH a b', '-WRONGPASS'], NULL_3])).toEqual([]);
  });

  test('follows a marker, which a client cannot forge', () => {
    expect(reportOn([['__connection__ 2', '-MARKER'], NULL_2])).toMatchObject({ records: 1, invalid: 0 });
    expect(faultsIn([['__connection__ 2', '-ERR'], NULL_3])).toEqual([]);
  });

  test('changes in the middle of EXEC', () => {
    const transaction = [MULTI, queued('GET k'), queued('HELLO 2'), queued('GET k')];
    expect(faultsIn([...transaction, ['EXEC', `*3 _ ${hello(2)} $-1`], NULL_2])).toEqual([]);
    expect(faultsIn([...transaction, ['DISCARD', '+OK'], NULL_3])).toEqual([]);
  });
});

describe('EXEC', () => {
  const two = [MULTI, queued('INCR n'), queued('SET k v')];
  const wrong = ['EXEC', '*2 :1 _'];

  test('has each reply checked against its command', () => {
    expect(faultsIn([...two, ['EXEC', '*2 -WRONGTYPE +OK']])).toEqual([]);
    expect(faultsIn([...two, wrong])).toEqual([
      expect.stringMatching(/^reply \[1\], to SET k v of record 3: a null is/),
    ]);
    expect(faultsIn([...two, ['EXEC', '*1 :1']])).toEqual(['expected 2 replies, found 1']);
    expect(faultsIn([...two, ['EXEC', '+OK']])).toEqual(['expected an array or a null, found a status']);
  });

  test('is matched across a refused MULTI or WATCH', () => {
    expect(faultsIn([...two, ['MULTI', '-ERR'], ['WATCH k', '-ERR'], wrong])).toHaveLength(1);
  });

  test.each([
    ['EXEC', '_'],
    ['EXEC', '-EXECABORT'],
    ['DISCARD', '+OK'],
    ['RESET', '+RESET'],
    ['__connection__ 3', '-MARKER'],
  ])('starts afresh after %s answered by %s', (request, reply) => {
    expect(faultsIn([MULTI, queued('PING'), [request, reply], ...two, wrong])).toHaveLength(1);
  });

  test.each([
    ['no MULTI', [...two.slice(1), wrong]],
    ["another client's record", [...two, ['PING', '+PONG'], wrong]],
    ['two open transactions', [MULTI, queued('INCR n'), queued('GET k'), ...two, wrong]],
    ['a command left out', [...two, ['EXEC', '*3 +OK :1 +OK']]],
  ])('is counted, not faulted, with %s', (_, records) => {
    expect(reportOn(records)).toMatchObject({ invalid: 0, unmatchedTransactions: 1 });
  });

  test.each([
    [3, '>'],
    [2, '*'],
  ])('may subscribe in RESP%i', (protocol, marker) => {
    const replies = [
      ['subscribe', 1],
      ['subscribe', 2],
      ['unsubscribe', 1],
      ['unsubscribe', 0],
      ['unsubscribe', 0],
    ].map((each) => confirmation(marker, ...each));
    const requests = ['SUBSCRIBE a b', 'UNSUBSCRIBE', 'UNSUBSCRIBE c', 'INCR n'].map(queued);
    const ending = (last) =>
      faultsIn([MULTI, ...requests, ['EXEC', `*4 ${replies.join(' ')} ${last} ${message(marker)}`]], protocol);
    expect(ending(':1')).toEqual([]);
    expect(ending('+OK')).toEqual(['reply [3], to INCR n of record 5: expected an integer, found a status']);
  });
});

describe.each([
  [3, '>'],
  [2, '*'],
])('subscriptions in RESP%i', (protocol, marker) => {
  const faults = (request, ...replies) => faultsIn([[request, replies.join(' ')]], protocol);
  const [one, two] = [1, 2].map((count) => confirmation(marker, 'subscribe', count));

  test('get one confirmation for each channel, with messages between', () => {
    expect(faults('SUBSCRIBE a b', one, message(marker), two)).toEqual([]);
    expect(faults('SUBSCRIBE a b', one)).toEqual(['expected 2 "subscribe" confirmations, found 1']);
    expect(faults('SUBSCRIBE a', one, two)).toEqual([expect.stringContaining('follows the last reply')]);
    expect(faults('SUBSCRIBE a b', one, confirmation(marker, 'subscribe', -1))).toEqual([
      'at [2]: expected at least 0, found :-1',
    ]);
  });

  test('have their messages checked', () => {
    expect(faults('PING', message(marker), '+PONG')).toEqual([]);
    expect(faults('PING', '+PONG', `${marker}3 $8 pmessage $1 c $2 hi`)).toEqual([
      'a "pmessage" push holds 3 bulk strings: pattern, channel, payload',
    ]);
    expect(faults('PING', '+PONG', `${marker}3 $7 message $20 __redis__:invalidate *1 $1 k`)).toEqual([]);
  });
});

describe('pushes and attributes', () => {
  test('may surround any RESP3 reply', () => {
    expect(
      faultsIn([['GET k', '>2 $10 invalidate *1 $1 k |1 +ttl :3 $1 v >2 $10 invalidate _ >2 $5 other :1']]),
    ).toEqual([]);
    expect(faultsIn([['GET k', '|1 +ttl :3 -ERR']])).toEqual([]);
  });

  test('are no reply', () => {
    expect(faultsIn([['GET k', message('>')]])).toEqual(['the request has no reply']);
    expect(faultsIn([['GET k', '_ _']])).toEqual(['a null follows the last reply']);
    expect(faultsIn([['GET k', '_ >2 $10 invalidate :1']])).toEqual([
      'an "invalidate" push holds an array of keys or a null',
    ]);
    expect(faultsIn([':7', '$1 7'].map((id) => ['GET k', `_ >2 $21 tracking-redir-broken ${id}`]))).toEqual([
      'a "tracking-redir-broken" push holds a client ID',
    ]);
  });

  test('do not exist in RESP2, where an array may look like a message', () => {
    expect(
      faultsIn(
        [
          ['GET k', `$-1 ${message('>')}`],
          ['GET k', '|0 $1 v'],
        ],
        2,
      ),
    ).toHaveLength(2);
    expect(faultsIn([['MGET a b c', message('*')]], 2)).toEqual([]);
  });
});
