import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { kvforge as run } from '../support/kvforge-command.ts';
import { commandSpec, specFolder } from '../support/spec-folder.ts';

const kvforge = (...words) => run(words, { cwd: join(import.meta.dirname, '../..') });

describe('kvforge check', () => {
  it('exits 0 when there are only warnings', () => {
    const folder = specFolder({ 'x.json': { X: commandSpec({ reply_schema: { $ref: '#' } }) } });
    expect(kvforge('check', folder)).toMatchObject({
      status: 0,
      stdout:
        'x.json: /X/reply_schema/$ref: warning: the generator does not support $ref\n1 command loaded, 0 errors, 1 warning\n',
    });
  });

  it('exits 1 and reports every bad file', () => {
    const folder = specFolder({ 'a.json': { A: commandSpec({ arity: 2 }) }, 'b.json': '{' });
    const { status, stdout } = kvforge('check', folder, '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      commands: 1,
      errors: 2,
      warnings: 0,
      faults: [
        { file: 'a.json', place: '/A/arity' },
        { file: 'b.json', place: 'line 1, column 2' },
      ],
    });
  });

  it('escapes control characters from a spec', () => {
    const { stdout } = kvforge('check', specFolder({ 'x.json': { X: commandSpec({ 'a\n\x1b': 1 }) } }));
    expect(stdout).toContain('x.json: /X/a\\x0a\\x1b: error');
  });

  it('exits 2 when there is nothing to check', () => {
    const folder = specFolder({ 'notes.txt': '' });
    for (const [words, cause] of [
      [['check', folder], 'holds no .json files'],
      [['check', join(folder, 'absent')], 'does not exist'],
      [['check', join(folder, 'notes.txt')], 'is not a folder'],
      [['check'], 'missing required argument'],
      [['chek'], 'unknown command'],
      [[], 'Usage: kvforge'],
    ]) {
      expect(kvforge(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    }
  });

  it('answers --version and --help', () => {
    expect(kvforge('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
    expect(kvforge('check', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--json') });
  });
});
