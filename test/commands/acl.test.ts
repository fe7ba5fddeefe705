import { createHash } from 'node:crypto';
import { afterEach, describe, expect, test } from 'vitest';
import {
  arity,
  error,
  map,
  NOT_INTEGER,
  OK,
  objectOf,
  onlyKvforge,
  protocol,
  QUEUED,
  SYNTAX,
  set,
  since,
  status,
  unordered,
  useServer,
} from '../support/harness.ts';

const server = useServer();
const { call, transcript } = server;
const sha256 = (text) => createHash('sha256').update(text, 'latin1').digest('hex');
const WRONGPASS = error('WRONGPASS invalid username-password pair or user is disabled.');
const NOAUTH = error('NOAUTH Authentication required.');
const NO_KEY = error(/^NOPERM .*(access a key|keys used)/);
const NO_CHANNEL = error(/^NOPERM .*(access a channel|channels used)/);
const noCommand = (name) => error(new RegExp(`^NOPERM .*to run the '${name.replace('|', '\\|')}' command$`));
const latestDenials = async () => (await call('ACL LOG')).map(objectOf);

/** A new connection as the user `u`, after these rules. */
async function as(rules) {
  await transcript([[`ACL SETUSER u on nopass ${rules}`, OK]]);
  const client = await server.connect();
  await client.transcript([['AUTH u any', OK]]);
  return client;
}

afterEach(() => transcript([['ACL DELUSER u v'], ['ACL SETUSER default on'], ['ACL LOG RESET', OK]]));

describe('logging in', () => {
  test('needs no password until one is set', () =>
    transcript([
      ['AUTH pw', error(/^ERR AUTH <password> called without any password configured/)],
      ['AUTH default anything', OK],
      ['AUTH a b c', SYNTAX],
      ['ACL WHOAMI', 'default'],
    ]));

  test('requirepass holds for new and for reset connections', async () => {
    await server.configure({ requirepass: 'p\0\xff w' });
    const client = await server.connect(2);
    await client.transcript([
      ['GET k', NOAUTH],
      ['GET', arity('get')],
      ['HELLO 3', error(/^NOAUTH HELLO must be called/)],
      ['AUTH p', WRONGPASS],
      [['AUTH', 'p\0\xff w'], OK],
      ['AUTH wrong', WRONGPASS],
      ['GET k', null],
      ['RESET', status('RESET')],
      ['GET k', NOAUTH],
    ]);
    await transcript([['GET k', null]]);
  });

  test('takes any of the passwords of a user that is on', async () => {
    await transcript([[`ACL SETUSER u >one #${sha256('two')} >three <three +acl|whoami`, OK]]);
    const client = await server.connect();
    await client.transcript([['AUTH u one', WRONGPASS]]);
    await call('ACL SETUSER u on');
    await client.transcript([
      ['AUTH u three', WRONGPASS],
      ['AUTH U one', WRONGPASS],
      ['AUTH u one', OK],
      ['AUTH u two', OK],
    ]);
    expect(objectOf(await client.call(`HELLO ${protocol} AUTH default x`)).proto).toBe(protocol);
    await client.transcript([['ACL WHOAMI', 'default']]);
  });

  since('7.2')('HELLO changes nothing unless it logs in', async () => {
    await transcript([
      [`HELLO ${5 - protocol} SETNAME n AUTH u x`, WRONGPASS],
      ['CLIENT GETNAME', null],
    ]);
  });

  onlyKvforge('that fails is answered behind other replies too', async () => {
    expect(await server.pipeline(['ECHO a', 'AUTH u x', 'ECHO b'])).toEqual(['a', WRONGPASS, 'b']);
  });

  test('is required while the default user is off', async () => {
    await call('ACL SETUSER default off');
    await (await server.connect(2)).transcript([
      ['PING', NOAUTH],
      ['AUTH default x', WRONGPASS],
    ]);
  });

  test.each([
    ['*11\r\n', 'multibulk'],
    ['*1\r\n$16385\r\n', 'bulk'],
  ])('must come before a request like %j', async (start, kind) => {
    await server.configure({ requirepass: 'pw' });
    const client = await server.connect(2);
    await client.transcript([[['DEL', ...Array(9).fill('k'.repeat(16384))], NOAUTH]]);
    client.sendRaw(start);
    await client.expectNext(error(`ERR Protocol error: unauthenticated ${kind} length`));
    await client.closed;
  });

  test('may be followed at once by a large request, however many keys there are', async () => {
    await call(['MSET', ...Array.from({ length: 9000 }, (_, n) => [`k${n}`, 'v']).flat()]);
    await server.configure({ requirepass: 'pw' });
    const client = await server.connect(2);
    const requests = ['AUTH pw', ['SET', 'big', 'x'.repeat(20_000)], ['EXISTS', ...Array(20).fill('big')]];
    expect(await client.pipeline(requests)).toEqual([OK, OK, 20]);
    await call('FLUSHALL');
  });
});

describe('rules', () => {
  since('7.2').each([
    ['', 'off sanitize-payload resetchannels -@all'],
    ['ON allkeys allchannels allcommands nopass', 'on nopass sanitize-payload ~* &* +@all'],
    ['nopass >a >a skip-sanitize-payload', `off skip-sanitize-payload #${sha256('a')} resetchannels -@all`],
    ['%R~a %w~B %W~a %WR~c &x &x &Y', 'off sanitize-payload ~a %W~B ~c resetchannels &x &Y -@all'],
    ['+GET +@Hash -get +set', 'off sanitize-payload resetchannels -@all +@hash -get +set'],
    ['+@all -config|get +select|0 +config -select', 'off sanitize-payload resetchannels +@all +config -select'],
    [
      '+get (+set ~a) "(&c %R~b)" ()',
      'off sanitize-payload resetchannels -@all +get (~a resetchannels -@all +set) (%R~b resetchannels &c -@all) (resetchannels -@all)',
    ],
    ['(+get) clearselectors ~a resetkeys "" +get nocommands', 'off sanitize-payload resetchannels -@all'],
    ['on >a ~* &* +@all (+get) reset', 'off sanitize-payload resetchannels -@all'],
  ])('%s are listed as %s', (rules, listed) =>
    transcript([
      [`ACL SETUSER u ${rules}`, OK],
      ['ACL LIST', [/^user default on nopass/, `user u ${listed}`]],
    ]),
  );

  test.each([
    ['bogus', 'Syntax error'],
    ['%X~a', 'Syntax error'],
    ['%RR~a', 'Syntax error'],
    ['~a b', 'Syntax error'],
    ['(on)', 'Syntax error'],
    ['+select|', 'Syntax error'],
    ['+nope', 'Unknown command or category name in ACL'],
    ['-@nope', 'Unknown command or category name in ACL'],
    ['+config|nope', 'Unknown command or category name in ACL'],
    ['-select|0', 'Unknown command or category name in ACL'],
    ['+config|get|port', 'Allowing first-arg of a subcommand is not supported'],
  ])('%s is refused, and with it the rest', (rule, cause) =>
    transcript([
      [['ACL', 'SETUSER', 'u', 'on', rule], error(`ERR Error in ACL SETUSER modifier '${rule}': ${cause}`)],
      ['ACL GETUSER u', null],
    ]),
  );

  test('a failed change leaves the user as it was', async () => {
    await call('ACL SETUSER u on >a ~a &a +get +select|0');
    const before = await call('ACL GETUSER u');
    await transcript([
      ['ACL SETUSER u off >b ~b &b +set +select|1 (+del) ~* ~c', error(/after the \* pattern \(or the 'allkeys'/)],
      ['ACL SETUSER u &* &c', error(/Try 'resetchannels' to start with an empty list of channels$/)],
      ['ACL SETUSER u (+get', error("ERR Unmatched parenthesis in acl selector starting at '(+get'.")],
      ['ACL SETUSER "u u"', error(/^ERR Usernames can't contain spaces/)],
      ['ACL DRYRUN u SELECT 1', /no permissions to run/],
    ]);
    expect(await call('ACL GETUSER u')).toEqual(before);
  });

  onlyKvforge.each(['<hunter2', '#hunter2', '!hunter2', '(+get >hunter2)', '(>hunter2'])('an error hides %s', (rule) =>
    transcript([[['ACL', 'SETUSER', 'u', rule], error(/^(?!.*hunter2).*\(redacted\)/)]]),
  );

  onlyKvforge('that could not be written back are refused, as are too many', () =>
    transcript([
      ...['%', '+select|a b', '(~a")'].map((rule) => [['ACL', 'SETUSER', 'u', rule], error(/Syntax error$/)]),
      [['ACL', 'SETUSER', 'u', ...Array(1025).fill('()')], error(/at most 1024 selectors$/)],
      [['ACL', 'SETUSER', 'u', `~${'k'.repeat(1 << 20)}`], error(/at most 1 MiB$/)],
    ]),
  );

  since('7.2')('ACL GETUSER gives them by kind', () =>
    transcript([
      ['ACL SETUSER u on >a %R~k &c +get (~* &* +@all)', OK],
      [
        'ACL GETUSER u',
        map({
          flags: set('on', 'sanitize-payload'),
          passwords: [sha256('a')],
          commands: '-@all +get',
          keys: '%R~k',
          channels: '&c',
          selectors: [map({ commands: '+@all', keys: '~*', channels: '&*' })],
        }),
      ],
    ]),
  );

  test('acl-pubsub-default opens the channels of new users and selectors', async () => {
    await server.configure({ 'acl-pubsub-default': 'allchannels' });
    await transcript([
      ['ACL SETUSER u +publish resetchannels (+spublish)', OK],
      ['ACL DRYRUN u SPUBLISH c m', OK],
      ['ACL DRYRUN u PUBLISH c m', /'c' channel/],
      ['ACL SETUSER u reset +publish', OK],
      ['ACL DRYRUN u PUBLISH c m', OK],
    ]);
  });
});

describe('permissions', () => {
  test('go by category, command, subcommand and first argument', async () => {
    const client = await as('~* +@string -set +client -client|setname +select|1');
    await client.transcript([
      ['GET k', null],
      ['SET k v', noCommand('set')],
      ['LLEN k', noCommand('llen')],
      ['CLIENT GETNAME', null],
      ['CLIENT SETNAME n', noCommand('client|setname')],
      ['SELECT 1', OK],
      ['SELECT 2', noCommand('select')],
    ]);
  });

  test('tell reading from writing', async () => {
    const client = await as('+@all %R~r* %W~w* %R~both* %W~*both');
    await client.transcript([
      ['GET r', null],
      ['SET r v', NO_KEY],
      ['SET w v', OK],
      ['GET w', NO_KEY],
      ['SET w v GET', NO_KEY],
      ['STRLEN w', 1],
      ['COPY r w', 0],
      ['BITFIELD r GET u8 0', [0]],
      ['BITFIELD r SET u8 0 1', NO_KEY],
      ['INCR both', NO_KEY],
    ]);
  });

  test('come from one selector at a time', async () => {
    const client = await as('+mget ~a (+mget +set ~b)');
    await client.transcript([
      ['MGET a', [null]],
      ['SET b v', OK],
      ['SET a v', NO_KEY],
      ['MGET a b', NO_KEY],
    ]);
    await transcript([['ACL DRYRUN u MGET b a', /access the 'a' key$/]]);
  });

  test('match channels by glob, and patterns literally', async () => {
    const client = await as('+@all &news.*');
    await client.transcript([
      ['PUBLISH news.a other', 0],
      ['PUBLISH other news.a', NO_CHANNEL],
      ['SPUBLISH other m', NO_CHANNEL],
      ['SUBSCRIBE news.a other', NO_CHANNEL],
      ['SSUBSCRIBE other', NO_CHANNEL],
      ['PSUBSCRIBE news.a*', NO_CHANNEL],
      ['PSUBSCRIBE news.*'],
      ['UNSUBSCRIBE other'],
    ]);
  });

  test('let SORT read by pattern only with the right to read any key', async () => {
    const client = await as('+sort +sort_ro +eval ~l ~w* ~out (+get %R~*)');
    const denied = (option) => error(new RegExp(`^ERR ${option} option of SORT denied due to insufficient ACL`));
    await client.transcript([
      ['SORT l BY nosort', []],
      ['SORT l BY w*', denied('BY')],
      ['SORT_RO l GET w*', denied('GET')],
      [['EVAL', 'return redis.call("SORT", "l", "GET", "w*")', 0], denied('GET')],
    ]);
    await call('ACL SETUSER u (+sort %R~*)');
    await client.transcript([
      ['SORT l BY w* GET w*', []],
      ['SORT l GET w* STORE out', denied('GET')],
    ]);
  });

  onlyKvforge('cover the keys that key specs miss', async () => {
    const client = await as('+@all ~mine ~STREAMS ~c');
    await client.transcript([
      ['PFMERGE theirs', NO_KEY],
      ['GEORADIUS mine 0 0 1 km STORE mine STORE theirs', NO_KEY],
      ['GEORADIUSBYMEMBER mine m 1 km STOREDIST mine STOREDIST theirs', NO_KEY],
      ['XREADGROUP COUNT 1 GROUP STREAMS c STREAMS theirs >', NO_KEY],
      ['XREADGROUP COUNT 1 GROUP STREAMS theirs STREAMS mine >', error(/^NOGROUP/)],
    ]);
  });

  test('are checked when a command is queued, and again at EXEC', async () => {
    const client = await as('+@all ~a ~b');
    await client.transcript([['MULTI'], ['GET c', NO_KEY], ['EXEC', error(/^EXECABORT/)]]);
    await client.transcript([['MULTI'], ['SET a 1', QUEUED], ['SET b 1', QUEUED], ['DEL a', QUEUED]]);
    await call('ACL SETUSER u resetkeys ~a -del');
    const changed = (reason) => error(new RegExp(`^NOPERM ACLs rules changed .* reason: no permission to ${reason}`));
    await client.transcript([['EXEC', [OK, changed('touch the specified keys'), changed('execute the command')]]]);
  });

  since('7.2')('are checked again when a blocked command is served', async () => {
    const client = await as('+@all ~l');
    await call('CONFIG RESETSTAT');
    client.send('BLPOP l 0');
    await server.until('INFO clients', protocol === 2 ? /blocked_clients:1/ : { verbatim: /blocked_clients:1/ });
    await transcript([['ACL SETUSER u resetkeys'], ['RPUSH l x', 1], ['LLEN l', 1]]);
    await client.expectNext(NO_KEY);
    await client.transcript([['ECHO on', 'on']]);
    expect((await server.info('commandstats')).cmdstat_blpop).toMatch(/^calls=0,usec=0,.*rejected_calls=1,/);
  });

  since('7.2')('hold in scripts, which can ask about them', async () => {
    const client = await as('+eval +get ~a');
    const run = (code) => ['EVAL', `return ${code}`, 0];
    await client.transcript([
      [run('redis.call("GET", "a")'), null],
      [run('redis.call("DEL", "a")'), error(/^ERR ACL failure in script: User u has no permissions to run the 'del'/)],
      [run('redis.acl_check_cmd("GET", "a")'), 1],
      [run('redis.acl_check_cmd("GET", "b")'), null],
    ]);
    expect(await latestDenials()).toMatchObject([{ reason: 'command', context: 'lua', object: 'del' }]);
  });
});

describe('connections', () => {
  test('of a deleted user are closed, and handed nothing more', async () => {
    const client = await as('+@all ~*');
    client.send('BLPOP l 0');
    await server.until('INFO clients', protocol === 2 ? /blocked_clients:1/ : { verbatim: /blocked_clients:1/ });
    await transcript([['ACL DELUSER u default', error("ERR The 'default' user cannot be removed")]]);
    expect(await call('ACL DELUSER u u v')).toBe(1);
    await client.closed;
    await transcript([
      ['RPUSH l x', 1],
      ['LLEN l', 1],
      ['ACL USERS', ['default']],
    ]);
  });

  test('that delete their own user get the reply first', async () => {
    const client = await as('+@all');
    await client.transcript([['ACL DELUSER u', 1]]);
    await client.closed;
  });

  test('stay when their user is turned off', async () => {
    const client = await as('+@all');
    await call('ACL SETUSER u off');
    await client.transcript([['ACL WHOAMI', 'u']]);
  });

  test.each(['SUBSCRIBE', 'SSUBSCRIBE', 'PSUBSCRIBE'])('are closed when they lose what they %s to', async (command) => {
    const [keeps, loses] = [await as('+@all &*'), await as('')];
    await keeps.call([command, 'a']);
    await loses.call([command, 'b']);
    await call('ACL SETUSER u resetchannels (&a)');
    await loses.closed;
    await keeps.transcript([['PING']]);
  });
});

describe('ACL', () => {
  test('CAT names categories and their commands', async () => {
    expect(await call('ACL CAT')).toEqual(expect.arrayContaining(['keyspace', 'scripting']));
    expect(await call('ACL CAT admin')).toContain('acl|setuser');
    await transcript([
      ['ACL CAT Transaction', unordered('multi', 'exec', 'discard', 'watch', 'unwatch')],
      ['ACL CAT all', error("ERR Unknown category 'all'")],
      ['ACL CAT a b', error(/^ERR unknown subcommand or wrong number of arguments for 'CAT'/)],
      ['ACL HELP'],
    ]);
  });

  test('GENPASS gives a digit for every four bits', async () => {
    expect(await call('ACL GENPASS')).not.toBe(await call('ACL GENPASS'));
    await transcript([
      ['ACL GENPASS', /^[0-9a-f]{64}$/],
      ['ACL GENPASS 9', /^[0-9a-f]{3}$/],
      ['ACL GENPASS 4096', /^[0-9a-f]{1024}$/],
      ['ACL GENPASS 0', error(/a positive number up to 4096$/)],
      ['ACL GENPASS x', NOT_INTEGER],
    ]);
  });

  test('DRYRUN runs nothing and logs nothing', () =>
    transcript([
      ['ACL SETUSER u +set ~a', OK],
      ['ACL DRYRUN u SET a v', OK],
      ['ACL DRYRUN u GET a', /has no permissions to run the 'get' command$/],
      ['ACL DRYRUN u SET a', arity('set')],
      ['ACL DRYRUN u nope', error("ERR Command 'nope' not found")],
      ['ACL DRYRUN v GET a', error("ERR User 'v' not found")],
      ['EXISTS a', 0],
      ['ACL LOG', []],
    ]));

  since('7.2')('LOG groups like denials, newest first, and INFO counts them', async () => {
    const before = await server.info('stats');
    const client = await as('+get +publish +multi');
    for (const request of ['GET k', 'auth v x', 'PUBLISH c m', 'GET k', 'MULTI', 'DEL k']) await client.call(request);
    const entries = await latestDenials();
    expect(entries).toMatchObject([
      { count: 1, reason: 'command', context: 'multi', object: 'del', username: 'u' },
      { count: 2, reason: 'key', context: 'toplevel', object: 'k', 'entry-id': entries[0]['entry-id'] - 3 },
      { count: 1, reason: 'channel', object: 'c', 'client-info': expect.stringMatching(/ cmd=publish user=u /) },
      { count: 1, reason: 'auth', object: 'auth', username: 'v' },
    ]);
    const after = await server.info('stats');
    const grown = (kind) => after[`acl_access_denied_${kind}`] - before[`acl_access_denied_${kind}`];
    expect(['auth', 'cmd', 'key', 'channel'].map(grown)).toEqual([1, 1, 2, 1]);
    expect(await call('ACL LOG 1')).toHaveLength(1);
    await transcript([
      ['ACL LOG -1', []],
      ['ACL LOG x', NOT_INTEGER],
    ]);
  });

  test('LOG keeps acllog-max-len entries', async () => {
    await server.configure({ 'acllog-max-len': 2 });
    await transcript(['a', 'b', 'c'].map((name) => [['AUTH', name, 'x'], WRONGPASS]));
    expect((await latestDenials()).map(({ username }) => username)).toEqual(['c', 'b']);
  });

  test('LOAD and SAVE need a file', () =>
    transcript(['ACL LOAD', 'ACL SAVE'].map((request) => [request, error(/not configured to use an ACL file/)])));
});
