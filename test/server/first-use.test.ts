import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run-module.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';

/** The chunks of the built package that a program has loaded, after it has started a server and sent the commands. */
function chunksAfter(...commands) {
  const program = `
    require(${JSON.stringify(join(ROOT, 'dist/lib/index.cjs'))}).createServer().then(async (server) => {
      for (const words of ${JSON.stringify(commands)}) await server.client().call(...words);
      console.log(Object.keys(require.cache).map((path) => require('node:path').basename(path, '.cjs')).join(' '));
      await server.close();
    });`;
  return execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' }).trim().split(' ');
}

test('a server starts without any group of commands, the docs or the schemas', () => {
  expect(chunksAfter().filter((name) => /executors|generated|cluster/.test(name))).toEqual([]);
});

test('a command loads its own group only', () => {
  const groups = chunksAfter(['RPUSH', 'k', 'v']).filter((name) => name.startsWith('executors'));
  expect(groups.sort()).toEqual(['executors-connection', 'executors-list']);
});

test('a server starts without TLS, the cluster bus and the code of its threads', () => {
  const optional = ['tls-index', 'network-cluster-bus', 'migration-blocking-sockets', 'network-port-probe'];
  expect(readdirSync(join(ROOT, 'dist/lib/chunks'))).toEqual(
    expect.arrayContaining(optional.map((name) => `${name}.cjs`)),
  );
  expect(chunksAfter().filter((name) => optional.includes(name))).toEqual([]);
});

test('an embedded server that keeps data can save it after the package has been removed', () => {
  const dir = scratchDirectory();
  cpSync(join(ROOT, 'dist/lib'), join(dir, 'lib'), { recursive: true });
  const program = `
    require('./lib/index.cjs').createServer({ config: { dir: '.', save: '60 1' } }).then(async (server) => {
      require('node:fs').rmSync('lib', { recursive: true });
      await server.client().rpush('k', 'kept');
      await server.close();
    });`;
  execFileSync(process.execPath, ['-e', program], { cwd: dir });
  expect(readFileSync(join(dir, 'dump.rdb'), 'latin1')).toContain('kept');
});

const TYPE_CLASSES = ['Quicklist', 'TableSet', 'FieldTable', 'RankTree', 'IdTree', 'HyperLogLog'];
const RDB_CLASSES = ['RdbInput', 'RdbOutput', 'ListpackBuilder', 'LzfCompressor', 'Crc64'];

/** Those of the types' and the RDB's classes that the loaded chunks define. */
function classesAfter(...commands) {
  const code = chunksAfter(...commands)
    .map((name) => join(ROOT, `dist/lib/chunks/${name}.cjs`))
    .filter((path) => existsSync(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  return [...TYPE_CLASSES, ...RDB_CLASSES].filter((name) =>
    new RegExp(`class ${name}\\b|\\b${name} ?= ?class\\b`).test(code),
  );
}

test("a server starts without any data type's structure and without the RDB codecs", () => {
  expect(classesAfter()).toEqual([]);
});

test('a command loads the structure of its own type, and DUMP the RDB codecs', () => {
  expect(classesAfter(['RPUSH', 'k', 'v'], ['TYPE', 'k'])).toEqual(['Quicklist']);
  expect(classesAfter(['RPUSH', 'k', 'v'], ['DUMP', 'k'])).toEqual(['Quicklist', ...RDB_CLASSES]);
});
