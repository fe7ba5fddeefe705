import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const FILE = 'liblua5.1.wasm';

/** The compiled Lua 5.1: an asset of that name in a single executable, and otherwise the dependency's file. */
export function readLuaWasm(): ArrayBuffer | Uint8Array {
  const sea = process.getBuiltinModule?.('node:sea');
  if (sea?.isSea()) return sea.getAsset(FILE);
  // A CommonJS bundle has no `import.meta.url`.
  return readFileSync(createRequire(import.meta.url ?? resolve(__filename)).resolve(`wasmoon-lua5.1/dist/${FILE}`));
}
