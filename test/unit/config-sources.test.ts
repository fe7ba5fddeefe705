import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { textToBinary } from '../../src/core/bytes/bytes.ts';
import { Config } from '../../src/core/config/config.ts';
import { entriesFromCommandLine } from '../../src/core/config/sources/command-line.ts';
import { ConfigError } from '../../src/core/config/sources/entry.ts';
import { entriesFromOptions } from '../../src/core/config/sources/options.ts';
import { NODE_FILE_SYSTEM } from '../../src/hosts/node/files/file-system.ts';
import { runSnippet } from '../support/run-snippet.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';

const start = (...args) => new Config(entriesFromCommandLine(args, NODE_FILE_SYSTEM), NODE_FILE_SYSTEM).settings;
const embed = (options) => new Config(entriesFromOptions(options), NODE_FILE_SYSTEM).settings;

function write(content, path = join(scratchDirectory(), 'redis.conf')) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

function refusal(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(ConfigError);
    return error.message;
  }
  return expect.unreachable('the configuration was accepted');
}

describe('a file', () => {
  const text = `port 7000\n  # it's a comment\n\n\tLogLevel WARNING \nbind "::1 127.0.0.1"\ndbfilename voilà\nlua-replicate-commands yes`;

  it.each([
    ['UTF-8', text],
    ['a BOM and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16 LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('is read with %s', (_, content) => {
    expect(start(write(content))).toMatchObject({
      port: 7000,
      loglevel: 'warning',
      bind: ['::1', '127.0.0.1'],
      dbfilename: 'voilà',
    });
  });

  it.each([
    ['port 70000', 'argument must be between 0 and 65535 inclusive'],
    ['port 1 2', 'wrong number of arguments'],
    ['dbfilename "é', 'A quote is not closed, or no space follows it'],
    ['nonesuch', 'Bad directive or wrong number of arguments'],
    ['pidfile "caf\\xe9"', 'The path is not valid UTF-8; save the file as UTF-8'],
    ['dir no/such/folder', 'No such file or directory'],
    ['logfile no/such/log', 'The logfile cannot be opened: No such file or directory'],
  ])('is refused for %s', (line, cause) => {
    const path = write(`# first\r\n\r\n${line}\r\nhz 5`);
    expect(refusal(() => start(path))).toBe(`Bad configuration in ${path}, line 3\n>>> '${line}'\n${cause}`);
  });

  it.each(['sentinel monitor x', 'hide-user-data-from-log yes'])('may not promise %s', (line) => {
    expect(refusal(() => start(write(line)))).toContain(`'${line.split(' ')[0]}' is refused rather than ignored`);
  });

  it('replaces the default save rules by its own, which add up', () => {
    expect(start(write('save 900 1\nsave 60 5')).save).toEqual([
      { seconds: 900, changes: 1 },
      { seconds: 60, changes: 5 },
    ]);
  });

  it('may promise what a later line or flag withdraws', () => {
    const path = write(
      'daemonize yes\nsave 900 1\nsave 60 5\nslaveof 127.0.0.1 1\nreplicaof NO ONE\nuser default on nopass ~* &* +@all',
    );
    expect(start(path, '--save', '--daemonize', 'no')).toMatchObject({
      daemonize: false,
      save: [],
      replicaof: undefined,
    });
  });

  it.each([
    'requirepass hunter2 extra',
    'REQUIREPASS "hunter2',
    'masterauth hunter2 extra',
    'requirepas hunter2',
    'requirepass=hunter2',
    '"requirepass" hunter2 extra',
    'user bob on ">hunter2',
    'rename-command CONFIG hunter2 extra',
    'port 1 requirepass hunter2',
  ])('keeps the secret in %s', (line) => {
    expect(refusal(() => start(write(line)))).toMatch(/^(?!.*hunter2).*\(redacted\)/s);
  });

  it('resolves paths from the final dir, and reports them as written', () => {
    const dir = scratchDirectory();
    const config = new Config(
      entriesFromCommandLine(['--pidfile', 'a.pid', '--logfile', '', '--dir', dir], NODE_FILE_SYSTEM),
      NODE_FILE_SYSTEM,
    );
    expect(config.settings).toMatchObject({ pidfile: join(dir, 'a.pid'), logfile: '' });
    expect(config.get(['pidfile'])).toEqual([['pidfile', 'a.pid']]);
  });

  it('must exist, be a file and be of a sane size', () => {
    const dir = scratchDirectory();
    expect(refusal(() => start(join(dir, 'x.conf')))).toMatch(/Could not read config file '.*x\.conf': No such file/);
    expect(refusal(() => start(join(dir, '*.conf')))).toContain('No such file');
    expect(refusal(() => start(dir))).toContain('Is a directory');
    expect(refusal(() => start(write('#'.repeat(5 << 20))))).toContain('Larger than 4 MiB');
  });
});

describe('include', () => {
  it('reads matches in place, in order, from the latest dir', () => {
    const dir = scratchDirectory();
    write('hz 2\nport 2', join(dir, 'conf.d/b.conf'));
    write('hz 1\ntimeout 1', join(dir, 'conf.d/a.conf'));
    write('nonsense', join(dir, 'conf.d/.hidden.conf'));
    const path = write(`timeout 9\ndir '${dir}'\nINCLUDE conf.*/*.conf\ninclude none/*.conf\nport 3`);
    expect(start(path)).toMatchObject({ hz: 2, timeout: 1, port: 3 });
  });

  it('blames the included file', () => {
    const inner = write('\nhz x');
    expect(refusal(() => start('--include', inner))).toContain(`${inner}, line 2`);
  });

  it('stops at a cycle, and at too many files', () => {
    const path = write('');
    expect(refusal(() => start(write(`include '${path}'\n`.repeat(1000))))).toContain('More than 1000');
    expect(refusal(() => start(write(`include '${path}'`, path)))).toContain('deeper than 16');
  });
});

describe('the command line', () => {
  it('takes lists, joined flags and values that look like flags', () => {
    expect(start('--bind', '127.0.0.1', '-::1', '--dbfilename voilà', '--syslog-ident', '--x', '--save')).toMatchObject(
      {
        bind: ['127.0.0.1', '-::1'],
        dbfilename: 'voilà',
        'syslog-ident': '--x',
      },
    );
  });

  it.each([
    [['--port'], `'port'\nwrong number of arguments`],
    [['--port', '1', '2'], `'port "1" "2"'\nwrong number of arguments`],
    [['--port', '--requirepass', 'hunter2'], `'port "--requirepass (redacted)'`],
    [['--shutdown-on-sigint'], 'must be one of the following: default, save, nosave, now, force'],
    [['--hz', '\x1b[2J\n'], `'hz "\\x1b[2J\\n"'`],
    [['-p', '1'], `'-p'\nExpected --directive value`],
    [['--port=7000'], 'separate the name from its value with a space'],
  ])('refuses %j', (args, message) => {
    expect(refusal(() => start(...args))).toContain(message);
  });

  it('takes the directive after the file without its dashes', () => {
    expect(start(write(''), 'loglevel', 'verbose', "--maxmemory '1kb'")).toMatchObject({
      loglevel: 'verbose',
      maxmemory: 1024,
    });
    expect(refusal(() => start(write(''), 'other.conf'))).toContain(
      'only the first argument may be a configuration file',
    );
  });

  it('passes any value through unchanged', () => {
    const value = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'"\'\\x41n \n#') }));
    fc.assert(
      fc.property(value, (text) => {
        expect(start('--masterauth', text, '--hz', '1').masterauth).toBe(textToBinary(text));
      }),
      { seed: 1 },
    );
  });

  it('reads the file, then standard input, then flags', () => {
    const args = [write('hz 1\nport 1\ntimeout 1'), '--port', '3', '-'];
    const { stdout } = runSnippet(
      `import { entriesFromCommandLine } from './src/core/config/sources/command-line.ts';
      import { Config } from './src/core/config/config.ts';
      import { NODE_FILE_SYSTEM } from './src/hosts/node/files/file-system.ts';
      console.log(JSON.stringify(new Config(entriesFromCommandLine(${JSON.stringify(args)}, NODE_FILE_SYSTEM), NODE_FILE_SYSTEM).settings));`,
      'hz 2\nport 2',
    );
    expect(JSON.parse(stdout)).toMatchObject({ timeout: 1, hz: 2, port: 3 });
  });
});

describe('options', () => {
  it('takes booleans, numbers, arrays and text', () => {
    expect(
      embed({
        'protected-mode': false,
        'enable-debug-command': true,
        'proto-max-bulk-len': '100mb',
        unixsocketperm: 0o770,
        bind: [],
        hz: 50,
        port: undefined,
        dbfilename: 'a "é"',
      }),
    ).toMatchObject({
      'protected-mode': false,
      'enable-debug-command': 'yes',
      'proto-max-bulk-len': 100 * 2 ** 20,
      unixsocketperm: 0o770,
      bind: [],
      hz: 50,
      port: 6379,
      dbfilename: 'a "é"',
    });
  });

  it.each([
    [{ hz: 1.5 }, `'hz "1.5"'\nargument couldn't be parsed into an integer`],
    [{ hz: null }, 'not null'],
    [{ maxClient: 1 }, "'maxClient (redacted)'\nBad directive"],
    [{ include: 'other.conf' }, 'Bad directive'],
    [{ requirepass: ['hunter2', 'extra'] }, "'requirepass (redacted)'"],
    ['redis.conf', 'expected an object'],
    [new Map([['requirepass', 'x']]), 'expected an object'],
  ])('refuses %j', (options, message) => {
    expect(refusal(() => embed(options))).toContain(message);
  });
});
