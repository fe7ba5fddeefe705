import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { kvforge } from '../support/kvforge-command.ts';
import { record } from '../support/logs.ts';
import { checkReplyCoverage } from '../support/reply-coverage.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { commandSpec, specFolder } from '../support/spec-folder.ts';

const logOf = (...records) => records.map((step) => record(...step)).join('');
const validate = (input, ...words) => kvforge(['validate', ...words, '-'], { input });
const coverageOf = (...records) => JSON.parse(validate(logOf(...records), '--coverage', '--json').stdout).coverage;
const unreachedOf = ({ unreachedBranches }, name) => unreachedBranches.filter(({ command }) => command === name);

test('a reply reaches the branch that it fits; an error, QUEUED or an invalid reply reaches none', () => {
  const coverage = coverageOf(['GET k', '$1 v'], ['INCR k', '-ERR'], ['DECR k', '+QUEUED'], ['STRLEN k', '+OK']);
  expect(coverage).toMatchObject({ commands: { reached: 1 }, branches: { reached: 1 } });
  expect(unreachedOf(coverage, 'get')).toEqual([
    { id: 'get#2', command: 'get', reply: expect.stringMatching(/^null/) },
  ]);
  expect(coverage.unreachedCommands).toEqual(
    expect.arrayContaining(['incr', 'decr', 'strlen', 'command', 'config|get']),
  );
  expect(coverage.unreachedCommands).not.toContain('get');
  expect(coverage.unreachedCommands).not.toContain('config');
});

test('the arguments choose among branches of one shape', () => {
  const nulls = unreachedOf(coverageOf(['LPOP k', '_']), 'lpop').filter(({ reply }) => reply.startsWith('null'));
  expect(nulls.map(({ when }) => when)).toEqual(['with COUNT']);
});

test('EXEC reaches its own branch and those of its commands', () => {
  const coverage = coverageOf(['MULTI', '+OK'], ['INCR k', '+QUEUED'], ['EXEC', '*1 :1']);
  expect(unreachedOf(coverage, 'incr')).toEqual([]);
  expect(unreachedOf(coverage, 'exec').map(({ id }) => id)).toEqual(['exec#2']);
});

describe('with two commands', () => {
  const LOG = logOf(['PEEK', ':1']);
  const specs = () =>
    specFolder({
      'a.json': {
        PEEK: commandSpec({ reply_schema: { oneOf: [{ const: 1 }, { const: 0, description: 'Né\x1b[2J.' }] } }),
        POKE: commandSpec(),
      },
    });
  const excused = (content) => {
    const path = join(scratchDirectory(), 'excuses.json');
    writeFileSync(path, Buffer.isBuffer(content) ? content : JSON.stringify(content));
    return validate(LOG, '--specs', specs(), '--excuses', path);
  };

  test('--coverage lists what is missing and exits 0', () => {
    expect(validate(LOG, '--specs', specs(), '--coverage')).toEqual({
      status: 0,
      stdout: [
        'Commands not reached: poke',
        'Not reached: peek#2: integer 0. Né\\x1b[2J.',
        'Reached 1 of 2 commands and 1 of 3 reply branches',
        '1 record, 0 invalid, 0 without a spec\n',
      ].join('\n'),
      stderr: '',
    });
  });

  test.each([
    [{ 'peek#2': 'why', 'poke#1': 'why' }, 0, '1 of 3 reply branches; 2 excused'],
    [Buffer.from('\ufeff{\r\n"PEEK#2": "why",\r\n"poke#1": "why"}', 'utf16le'), 0, '2 excused'],
    [{ 'peek#2': 'why' }, 1, 'Commands not reached: poke'],
    [{ 'peek#1': 'why', 'peek#2': 'why', 'poke#1': 'why' }, 1, 'Stale excuse: peek#1: the branch is reached'],
    [{ 'peek#2': 'why', 'poke#1': 'why', 'poke#2': 'why' }, 1, 'Stale excuse: poke#2: no spec has this branch'],
    [{ 'peek#2': ' ' }, 2, '/peek#2: error: an excuse needs a reason'],
    [['peek#2'], 2, 'excuses look like'],
  ])('--excuses, case %#', (content, expected, text) => {
    const { status, stdout, stderr } = excused(content);
    expect([status, stdout + stderr]).toEqual([expected, expect.stringContaining(text)]);
  });
});

describe('the check after the test suite', () => {
  test('says what to do about a branch that is not reached', () => {
    const { passed, message } = checkReplyCoverage(new Set(['get#1']), ['get'], new Map());
    expect(passed).toBe(false);
    expect(message).toMatch(/^ {2}get#2: null/m);
    expect(message).toContain('add "get#2": "<why>" to test/reply-excuses.json');
    expect(message).toContain("BRANCHES='get' make test");
  });

  test('takes an excuse only while it is needed', () => {
    const excuses = new Map([['get#2', 'why']]);
    expect(checkReplyCoverage(new Set(['get#1']), ['get'], excuses).passed).toBe(true);
    expect(checkReplyCoverage(new Set(['get#1', 'get#2']), ['get'], excuses)).toEqual({
      passed: false,
      message: expect.stringContaining('remove "get#2"'),
    });
  });

  test('does not pass for a misspelt command', () => {
    expect(checkReplyCoverage(new Set(), ['gett']).passed).toBe(false);
  });
});
