// Builds dist/ from the sources and the committed generated/. It needs no make, so that npm can run it anywhere.

import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { LUA_WASM } from '../src/scripting/lua/wasm-file.ts';
import { bundle } from './bundle.ts';
import { buildClusterBundle, useClusterBundle } from './cluster-bundle.ts';
import { buildCommonJs, exportsOf, writeFacade } from './commonjs.ts';
import { buildDeclarations, emitDeclarations } from './declarations.ts';
import { buildModuleKit } from './module-kit.ts';

const LIB = 'dist/lib';
const LIBRARIES = { index: 'src/index.ts', client: 'src/client/index.ts' };
const EXECUTABLES = { kvforge: "import('./lib/kvforge.mjs')", 'kvforge-server': "require('./lib/kvforge-server.cjs')" };
const WASMOON = 'node_modules/wasmoon-lua5.1';

// First, so that a type error or a missing handler is told once, in the compiler's words.
if (!emitDeclarations()) process.exit(1);

rmSync('dist', { recursive: true, force: true });
mkdirSync(LIB, { recursive: true });

await bundle('esm', { entryPoints: ['src/cli/kvforge.ts'], outdir: LIB });
// In one piece, because V8 does not treat what a module imports or exports as constant.
await bundle('cjs', { entryPoints: ['src/cli/kvforge-server.ts'], outdir: LIB, plugins: [useClusterBundle] });
await buildClusterBundle(LIB);
await buildCommonJs(LIB, await exportsOf(LIBRARIES.client));
for (const [name, entry] of Object.entries(LIBRARIES)) writeFacade(LIB, name, await exportsOf(entry));
buildDeclarations(LIB, LIBRARIES);
await buildModuleKit(`${LIB}/module-kit`);

// Only this file of the package is used. As a dependency it would bring lodash, and types that need a browser's.
writeFileSync(`${LIB}/${LUA_WASM}`, readFileSync(`${WASMOON}/dist/${LUA_WASM}`));
copyFileSync(`${WASMOON}/LICENSE`, `${LIB}/${LUA_WASM}.LICENSE`);

// Early releases of Node 20 run a file without an ending only as CommonJS, and only such declarations serve both formats.
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
for (const [name, start] of Object.entries(EXECUTABLES)) {
  writeFileSync(`dist/${name}`, `#!/usr/bin/env node\n${start};\n`, { mode: 0o755 });
}
