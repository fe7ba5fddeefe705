// Builds the server into a copy of the Node that runs this script.

import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { LUA_WASM } from '../src/hosts/node/lua-wasm.ts';

const WORK = '.cache/standalone';
const BLOB = `${WORK}/server.blob`;
const EXECUTABLE = `dist/standalone/kvforge-server${process.platform === 'win32' ? '.exe' : ''}`;
/** Node looks for this text in itself to learn whether it holds a program. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';
const isMac = process.platform === 'darwin';

function run(program: string, ...args: string[]): void {
  execFileSync(program, args, { stdio: ['ignore', 'ignore', 'inherit'] });
}

if (process.getBuiltinModule === undefined) throw new Error('A single executable needs Node 20.16, 22.3 or later');
for (const directory of [WORK, 'dist/standalone']) {
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory, { recursive: true });
}

await build({
  entryPoints: ['dist/lib/kvforge-server.cjs'],
  outfile: `${WORK}/kvforge-server.cjs`,
  bundle: true,
  platform: 'node',
  logLevel: 'warning',
});
const recipe = {
  main: `${WORK}/kvforge-server.cjs`,
  output: BLOB,
  assets: { [LUA_WASM]: `dist/lib/${LUA_WASM}` },
  useCodeCache: true,
  disableExperimentalSEAWarning: true,
};
writeFileSync(`${WORK}/recipe.json`, JSON.stringify(recipe));
run(process.execPath, '--experimental-sea-config', `${WORK}/recipe.json`);

copyFileSync(process.execPath, EXECUTABLE);
chmodSync(EXECUTABLE, 0o755);
if (isMac) run('codesign', '--remove-signature', EXECUTABLE);
const placement = ['--sentinel-fuse', FUSE, ...(isMac ? ['--macho-segment-name', 'NODE_SEA'] : [])];
run(process.execPath, 'node_modules/postject/dist/cli.js', EXECUTABLE, 'NODE_SEA_BLOB', BLOB, ...placement);
if (isMac) run('codesign', '--sign', '-', EXECUTABLE);
console.log(EXECUTABLE);
