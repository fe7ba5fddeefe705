import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const LUA_WASM = 'liblua5.1.wasm';

/** The compiled Lua 5.1: an asset of a single executable, a file beside the bundle, or the one of wasmoon-lua5.1. */
export function readLuaWasm(): ArrayBuffer | Uint8Array {
  const sea = process.getBuiltinModule?.('node:sea');
  if (sea?.isSea()) return sea.getAsset(LUA_WASM);
  // A CommonJS bundle has no `import.meta.url`.
  const here = import.meta.url === undefined ? resolve(__filename) : fileURLToPath(import.meta.url);
  // The package has it beside the folder of the chunks. A user's bundle may have it beside itself.
  const found = ['..', '.'].map((folder) => join(dirname(here), folder, LUA_WASM)).find((path) => existsSync(path));
  return readFileSync(found ?? createRequire(here).resolve(`wasmoon-lua5.1/dist/${LUA_WASM}`));
}
