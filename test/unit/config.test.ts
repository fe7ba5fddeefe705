import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Config } from '../../src/core/config/config.ts';
import { ALL_DIRECTIVES } from '../../src/core/config/directives/index.ts';
import { EventClass } from '../../src/core/config/keyspace-events.ts';
import { entriesFromOptions } from '../../src/core/config/sources/options.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import { NODE_FILE_SYSTEM } from '../../src/hosts/node/files/file-system.ts';
import { runSnippet } from '../support/run-snippet.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';

function set(config, pairs, mayChangeProtected = true) {
  try {
    config.set(Array.isArray(pairs) ? pairs : Object.entries(pairs), { mayChangeProtected });
    return 'OK';
  } catch (error) {
    if (error instanceof ReplyError) return error.text;
    throw error;
  }
}

const failed = (name, cause) => `ERR CONFIG SET failed (possibly related to argument '${name}') - ${cause}`;

describe('CONFIG GET', () => {
  const config = new Config([], NODE_FILE_SYSTEM);

  it('answers a name as it was asked, once', () => {
    expect(config.get(['HZ', 'h?', 'hz', 'nonesuch'])).toEqual([['HZ', '10']]);
  });

  it('matches aliases, in any case', () => {
    expect(config.get(['HASH-max-*-entries'])).toEqual([
      ['hash-max-listpack-entries', '512'],
      ['hash-max-ziplist-entries', '512'],
    ]);
  });

  it('finds a hidden directive by name only', () => {
    expect(config.get(['key-load-*'])).toEqual([]);
    expect(config.get(['key-load-delay'])).toEqual([['key-load-delay', '0']]);
  });

  it('defaults to loopback, no saving and the working directory', () => {
    expect(Object.fromEntries(config.get(['bind', 'save', 'dir']))).toEqual({
      bind: '127.0.0.1 -::1',
      save: '3600 1 300 100 60 10000',
      dir: process.cwd(),
    });
  });
});

describe('CONFIG SET', () => {
  it.each([
    ['protected-mode', 'NO', 'no', false],
    ['loglevel', 'Nothing', 'nothing', 'nothing'],
    ['oom-score-adj', 'relative', 'yes', 'yes'],
    ['hz', '0', '1', 1],
    ['repl-backlog-size', '1kb', '16384', 16384],
    ['hz', '9999', '500', 500],
    ['proto-max-bulk-len', '2GB', '2147483648', 2 ** 31],
    ['stream-node-max-bytes', '3k', '3000', 3000],
    ['slowlog-max-len', '9223372036854775807', '9223372036854775807', 2 ** 63],
    ['bind', '', '', []],
    ['bind', '127.0.0.2 -::1', '127.0.0.2 -::1', ['127.0.0.2', '-::1']],
    ['shutdown-on-sigterm', 'FORCE nosave', 'nosave force', ['nosave', 'force']],
    ['latency-tracking-info-percentiles', '0 1e2 99.1234567', '0 100 99.123457', [0, 100, 99.1234567]],
    ['notify-keyspace-events', 'Elg', 'glE', EventClass.Keyevent | EventClass.List | EventClass.Generic],
    ['notify-keyspace-events', 'KEg$lshzxetd', 'AKE', 10239],
    ['dbfilename', 'caf\xc3\xa9', 'caf\xc3\xa9', 'café'],
    ['masterauth', '\xff\0a', '\xff\0a', '\xff\0a'],
  ])('%s %j', (name, given, text, value) => {
    const config = new Config([], NODE_FILE_SYSTEM);
    expect(set(config, { [name]: given })).toBe('OK');
    expect(config.get([name])).toEqual([[name, text]]);
    expect(config.settings[name]).toEqual(value);
  });

  it.each([
    ['protected-mode', '1', "argument must be 'yes' or 'no'"],
    ['timeout', '01', "argument couldn't be parsed into an integer"],
    ['port', '65536', 'argument must be between 0 and 65535 inclusive'],
    ['hash-max-ziplist-entries', '-1', 'argument must be between 0 and 9223372036854775807 inclusive'],
    ['maxmemory', 'bla', 'argument must be a memory value'],
    ['maxmemory', '17179869184gb', 'argument must be between 0 and 18446744073709551615 inclusive'],
    ['maxmemory-clients', '101%', 'percentage argument must be less or equal to 100'],
    ['appendfsync', 'x', 'argument(s) must be one of the following: everysec, always, no'],
    ['proc-title-template', '{title}', 'template format is invalid or contains unknown variables'],
    ['save', '900', 'Invalid save parameters'],
    ['dbfilename', 'a/b', "dbfilename can't be a path, just a filename"],
    ['dir', 'no/such/folder', 'No such file or directory'],
    ['dir', process.execPath, 'Not a directory'],
    ['notify-keyspace-events', 'KQ', "Invalid event class character. Use 'Ag$lshzxeKEtmdn'."],
    ['client-output-buffer-limit', 'master 1 1 1', 'Invalid client class specified in buffer limit configuration.'],
    ['bind', ' '.repeat(5000), 'argument must have at most 4096 words'],
    ['databases', '1', "can't set immutable config"],
  ])('refuses a bad %s (%#)', (name, given, cause) => {
    expect(set(new Config([], NODE_FILE_SYSTEM), { [name]: given })).toBe(failed(name, cause));
  });

  it.each([['hide-user-data-from-log', 'yes']])('refuses the promise of %s %s', (name, given) => {
    const config = new Config([], NODE_FILE_SYSTEM);
    const reply = set(config, { [name]: given });
    expect(reply).toContain(`'${name}' is refused rather than ignored`);
    expect(config.settings).toEqual(new Config([], NODE_FILE_SYSTEM).settings);
  });

  it('takes back every value that CONFIG GET gives', () => {
    const config = new Config([], NODE_FILE_SYSTEM);
    const names = ALL_DIRECTIVES.filter(({ directive }) => !directive.immutable).map(({ name }) => name);
    expect(set(config, config.get(names))).toBe('OK');
    expect(config.settings).toEqual(new Config([], NODE_FILE_SYSTEM).settings);
  });

  it('checks all names before any value', () => {
    const config = new Config([], NODE_FILE_SYSTEM);
    expect(set(config, { hz: 'x', Nope: '1' })).toBe(
      "ERR Unknown option or number of arguments for CONFIG SET - 'Nope'",
    );
    expect(set(config, { hz: 'x', HZ: '1' })).toBe(failed('HZ', 'duplicate parameter'));
    expect(set(config, { hz: 'x', dir: '.' }, false)).toBe(failed('dir', "can't set protected config"));
  });

  it('keeps the output limits of the classes not named', () => {
    const config = new Config([], NODE_FILE_SYSTEM);
    set(config, { 'client-output-buffer-limit': 'replica 1kb 2 3' });
    expect(config.get(['client-output-buffer-limit'])[0][1]).toBe(
      'normal 0 0 0 slave 1024 2 3 pubsub 33554432 8388608 60',
    );
  });

  it('moves dir from where it was, and not the process', () => {
    const [config, cwd, dir] = [new Config([], NODE_FILE_SYSTEM), process.cwd(), scratchDirectory()];
    set(config, { dir });
    set(config, { dir: '.' });
    expect([config.settings.dir, process.cwd()]).toEqual([dir, cwd]);
  });

  it('agrees with a model that applies all pairs or none', () => {
    const names = ['timeout', 'tcp-keepalive', 'lfu-log-factor'];
    const pairs = fc.array(fc.tuple(fc.constantFrom(...names), fc.integer({ min: -2, max: 9 })), { maxLength: 3 });
    fc.assert(
      fc.property(fc.array(pairs), (calls) => {
        const config = new Config([], NODE_FILE_SYSTEM);
        const model = { ...config.settings };
        for (const call of calls) {
          const valid = call.every(([, value]) => value >= 0) && new Map(call).size === call.length;
          if (valid) Object.assign(model, Object.fromEntries(call));
          expect(
            set(
              config,
              call.map(([name, value]) => [name, String(value)]),
            ) === 'OK',
          ).toBe(valid);
        }
        expect(config.settings).toEqual(model);
      }),
      { seed: 1 },
    );
  });
});

describe('onChange', () => {
  it('calls a function once for a change, and not for the same value', () => {
    const config = new Config([], NODE_FILE_SYSTEM);
    const apply = vi.fn(() => [config.settings.port, config.settings.bind]);
    config.onChange('port', apply);
    config.onChange('bind', apply);
    set(config, { port: '7000', bind: '::1' });
    set(config, { port: '7000', bind: '::1', hz: '5' });
    expect(apply.mock.results.map(({ value }) => value)).toEqual([[7000, ['::1']]]);
  });

  it('sees a change of event classes that CONFIG GET does not show', () => {
    const config = new Config([], NODE_FILE_SYSTEM);
    const apply = vi.fn();
    set(config, { 'notify-keyspace-events': 'A' });
    config.onChange('notify-keyspace-events', apply);
    set(config, { 'notify-keyspace-events': 'An' });
    expect(apply).toHaveBeenCalledOnce();
  });

  it.each([new Error('Busy.'), new ReplyError('ERR Busy.')])('rolls back when one throws (%#)', (error) => {
    const config = new Config([], NODE_FILE_SYSTEM);
    const seen = [];
    config.onChange('hz', () => seen.push(config.settings.hz));
    config.onChange('port', () => {
      if (config.settings.port === 1) throw error;
    });
    expect(set(config, { hz: '50', port: '1' })).toBe(failed('port', 'Busy.'));
    expect(seen).toEqual([50, 10]);
    expect(config.get(['hz', 'port'])).toEqual([
      ['hz', '10'],
      ['port', '6379'],
    ]);
  });
});

it('gives every server settings of one fast shape', () => {
  const { stdout } = runSnippet(`
    import { Config } from './src/core/config/config.ts';
    import { NODE_FILE_SYSTEM } from './src/hosts/node/files/file-system.ts';
    const check = new Function('a', 'b', 'return %HasFastProperties(a) && %HaveSameMap(a, b)');
    const changed = new Config([], NODE_FILE_SYSTEM);
    changed.set([['proto-max-bulk-len', '100gb'], ['bind', '::1']], { mayChangeProtected: false });
    process.stdout.write(String(check(changed.settings, new Config([], NODE_FILE_SYSTEM).settings)));`);
  expect(stdout).toBe('true');
});

it("a host's own default applies unless the directive is configured", () => {
  const limits = [[], entriesFromOptions({ 'script-time-limit': 0 })].map((entries) => {
    const config = new Config(entries, NODE_FILE_SYSTEM);
    config.changeDefault('script-time-limit', '30000');
    return [config.settings['script-time-limit'], config.get(['script-time-limit'])[0][1]];
  });
  expect(limits).toEqual([
    [30_000, '30000'],
    [0, '0'],
  ]);
});
