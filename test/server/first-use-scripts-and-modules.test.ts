import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run-module.ts';

/** A piece of text that only the code of each part has. */
const MARKS = {
  lua: 'luaL_newstate',
  modules: 'setup must not be async',
  observers: 'durationMicroseconds',
  client: 'open a new connection instead',
  tracking: 'tracking-redir-broken',
};

/** The parts of the built package that are loaded once `code` has run against a new `server`. */
function partsAfter(code) {
  const program = `
    require(${JSON.stringify(join(ROOT, 'dist/lib/index.cjs'))}).createServer({ config: { 'enable-module-command': 'yes' } }).then(async (server) => {
      const call = (...words) => server.client().call(...words);
      ${code};
      await server.close();
      const loaded = Object.keys(require.cache).map((path) => require('node:fs').readFileSync(path, 'utf8')).join();
      // The build wraps long lines, also inside strings.
      const unwrapped = loaded.replaceAll(${JSON.stringify('\\\n')}, '');
      const marks = Object.entries(${JSON.stringify(MARKS)});
      console.log(JSON.stringify(marks.filter(([, mark]) => unwrapped.includes(mark)).map(([part]) => part)));
    });`;
  return JSON.parse(execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' }));
}

test.each([
  ['starting, resetting and closing', 'await server.reset()', []],
  [
    'reporting on scripts and modules',
    "await call('INFO', 'everything'); await call('FUNCTION', 'STATS'); await call('MODULE', 'LIST')",
    ['client'],
  ],
  ['a script', "await call('EVAL', 'return 1', 0)", ['lua', 'client']],
  ['a listener', "server.on('commandSuccess', () => {})", ['observers']],
  ['a module', "await call('MODULE', 'LOAD', 'missing.cjs').catch(() => {})", ['modules', 'observers', 'client']],
  ['client-side caching', "await call('CLIENT', 'TRACKING', 'ON')", ['client', 'tracking']],
])('%s loads only the code that it needs', (_, code, parts) => {
  expect(partsAfter(code)).toEqual(parts);
});
