import { join } from 'node:path';
import { expect, test } from 'vitest';
import { arity, error, map, OK, onlyKvforge, status, useServer } from '../support/harness.ts';

const { call, transcript } = useServer({ 'enable-module-command': 'yes' });
/** The rate limiter of the examples, as the first release of the module API built it. It must load for good. */
const BUILT = join(import.meta.dirname, '../fixtures/stored/module-api-1.cjs');
const LOAD_FAILED = error('ERR Error loading the extension. Please check the server logs.');

test('without a module', () =>
  transcript([
    ['MODULE LIST', []],
    ['MODULE LOAD /no/such/module.so', LOAD_FAILED],
    ['MODULE LOADEX /no/such/module.so CONFIG a.b c ARGS d', LOAD_FAILED],
    ['MODULE UNLOAD none', error('ERR Error unloading module: no such module with that name')],
    ['MODULE LOAD', arity('module|load')],
  ]));

test('MODULE HELP', async () => {
  expect((await call('MODULE HELP'))[0]).toEqual(
    status('MODULE <subcommand> [<arg> [value] [opt] ...]. Subcommands are:'),
  );
});

onlyKvforge('MODULE LOAD, LOADEX, LIST and UNLOAD', () => {
  const listed = (...args) => [map({ name: 'ratelimit', ver: 1, path: BUILT, args })];
  return transcript([
    [['MODULE', 'LOAD', BUILT, 'one', 'ARGS'], OK],
    ['MODULE LIST', listed('one', 'ARGS')],
    [['MODULE', 'LOAD', BUILT], error(/The cause: a module named 'ratelimit' is loaded already$/)],
    ['MODULE UNLOAD ratelimit', OK],
    [
      ['MODULE', 'LOADEX', BUILT, 'CONFIG', 'ratelimit.none', 1],
      error(/The cause: it has no directive 'ratelimit.none'$/),
    ],
    [['MODULE', 'LOADEX', BUILT, 'CONFIG', 'ratelimit.none'], LOAD_FAILED],
    [['MODULE', 'LOADEX', BUILT, 'stray'], LOAD_FAILED],
    [['MODULE', 'LOADEX', BUILT, 'ARGS'], OK],
    ['MODULE UNLOAD ratelimit', OK],
    [['MODULE', 'LOADEX', BUILT, 'args', 'CONFIG', 'a', 'b'], OK],
    ['MODULE LIST', listed('CONFIG', 'a', 'b')],
    ['MODULE UNLOAD ratelimit', OK],
  ]);
});
