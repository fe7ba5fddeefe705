import { buildChunks, writeLibrary, writeProgram } from './chunks.ts';

// Builds dist/ from the sources and the committed generated/. It needs no make, so that npm can run it anywhere.

import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { LUA_WASM } from '../src/hosts/node/lua-wasm.ts';
import { bundleCommandLine } from './bundle.ts';
import { buildDeclarations, emitDeclarations } from './declarations.ts';
import { buildModuleKit } from './module-kit.ts';

const LIB = 'dist/lib';
const LIBRARIES = { index: 'src/index.ts', client: 'src/tools/client/index.ts' };
const EXECUTABLES = { kvforge: "import('./lib/kvforge.mjs')", 'kvforge-server': "require('./lib/kvforge-server.cjs')" };
const WASMOON = 'node_modules/wasmoon-lua5.1';

// First, so that a type error or a missing handler is told once, in the compiler's words.
if (!emitDeclarations()) process.exit(1);

rmSync('dist', { recursive: true, force: true });
mkdirSync(LIB, { recursive: true });

await bundleCommandLine('src/tools/cli/kvforge.ts', LIB);
const exported = await buildChunks(LIB, { ...LIBRARIES, 'kvforge-server': 'src/hosts/executable/kvforge-server.ts' });
for (const name of Object.keys(LIBRARIES)) writeLibrary(LIB, name, exported.get(name) ?? []);
writeProgram(LIB, 'kvforge-server');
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
