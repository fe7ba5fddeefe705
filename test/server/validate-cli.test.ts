import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { record } from '../support/logs.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';

const ROOT = join(import.meta.dirname, '../..');
const GOOD = record('SET k v', '+OK');

/** Runs in a folder that has these files. The one named `-` is standard input. */
function validate(files, ...words) {
  const cwd = scratchDirectory();
  for (const [name, log] of Object.entries(files)) writeFileSync(join(cwd, name), log, 'latin1');
  const options = { cwd, encoding: 'utf8', input: files['-'] };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(ROOT, 'dist/kvforge'), 'validate', ...words],
    options,
  );
  return { status, stdout, stderr };
}

test('valid logs exit 0 and name the commands without a spec', () => {
  expect(validate({ a: GOOD.repeat(30_000), b: '', '-': record('JSON.GET k', '_') }, 'a', 'b', '-')).toEqual({
    status: 0,
    stdout: 'Without a spec: json.get (1)\n30001 records, 0 invalid, 1 without a spec\n',
    stderr: '',
  });
});

test('a violation exits 1 with its record, request, reply and rule', () => {
  expect(validate({ a: GOOD + record('INCR n', '$1 1') }, 'a')).toEqual({
    status: 1,
    stdout: [
      `a: record 2 at offset ${GOOD.length}`,
      '  request: INCR n',
      '  reply:   "1"',
      '  rule:    expected an integer, found a bulk string',
      '2 records, 1 invalid, 0 without a spec\n',
    ].join('\n'),
    stderr: '',
  });
});

test('--resp 2 reads RESP2', () => {
  const files = { a: record('GET k', '$-1') };
  expect(validate(files, '--resp', '2', 'a').status).toBe(0);
  expect(validate(files, 'a')).toMatchObject({ status: 1, stdout: expect.stringContaining('see --resp') });
});

test('a cut-off log exits 1 with the offset, and the next log is still read', () => {
  const { status, stdout } = validate({ a: (GOOD + GOOD).slice(0, -1), b: GOOD }, '--json', 'a', 'b');
  const cause = `the log is cut off at offset ${GOOD.length * 2 - 1}, in this record's reply`;
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    records: 2,
    invalid: 0,
    unmatchedTransactions: 0,
    withoutSpec: { records: 0, commands: {} },
    violations: [],
    damage: [{ log: 'a', record: 2, offset: GOOD.length, cause }],
  });
});

test.each([
  [['a', 'missing'], 'cannot read missing: No such file or directory'],
  [['.'], '. is a folder'],
  [['--resp', '4', 'a'], 'Allowed choices are 2, 3'],
  [[], "missing required argument 'log'"],
])('%j exits 2', (words, cause) => {
  expect(validate({ a: GOOD }, ...words)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('the server imports nothing of the validator', () => {
  const options = { absWorkingDir: ROOT, bundle: true, packages: 'external', platform: 'node', format: 'esm' };
  const { metafile } = buildSync({
    ...options,
    entryPoints: ['src/index.ts'],
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs)).toContain('src/features/recording/recorder.ts');
  expect(Object.keys(metafile.inputs).filter((file) => /validat|shapes/.test(file))).toEqual([]);
});
