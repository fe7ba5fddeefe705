import { writeFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { bundle } from './bundle.ts';
import { useClusterBundle } from './cluster-bundle.ts';

const CORE = 'client-core.cjs';
/** What the server takes from the client: for `server.client()`, and for the calls of modules. */
const SHARED = ['client', 'direct-client', 'errors', 'methods', 'request', 'syntax'];

const useClientCore: Plugin = {
  name: 'use-client-core',
  setup(build) {
    build.onResolve({ filter: new RegExp(`/client/(${SHARED.join('|')})\\.ts$`) }, () => ({
      path: `./${CORE}`,
      external: true,
    }));
  },
};

/** The values that an entry exports by name. */
export async function exportsOf(entry: string): Promise<readonly string[]> {
  const { metafile } = await build({ entryPoints: [entry], format: 'esm', metafile: true, write: false });
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports);
}

/**
 * esbuild cannot split CommonJS. But both entries must share one client, or the errors of `server.client()` would be no
 * instances of the classes that `kvforge/client` exports.
 */
export async function buildCommonJs(outdir: string, clientExports: readonly string[]): Promise<void> {
  const contents = ['index', ...SHARED].map((name) => `export * from './${name}.ts';`).join('');
  await bundle('cjs', { stdin: { contents, resolveDir: 'src/client' }, outfile: `${outdir}/${CORE}` });
  await bundle('cjs', { entryPoints: ['src/index.ts'], outdir, plugins: [useClientCore, useClusterBundle] });
  const lines = [
    "'use strict';",
    `const core = require('./${CORE}');`,
    "Object.defineProperty(exports, '__esModule', { value: true });",
    ...clientExports.map((name) => `exports.${name} = core.${name};`),
  ];
  writeFileSync(`${outdir}/client.cjs`, `${lines.join('\n')}\n`);
}

/**
 * Makes a library's ES module hand on the exports of its CommonJS form. Node loads that form faster, and a program
 * that uses both gets one copy of each class.
 */
export function writeFacade(outdir: string, name: string, exports: readonly string[]): void {
  const lines = [
    "import { createRequire } from 'node:module';",
    `export const { ${exports.join(', ')} } = createRequire(import.meta.url)('./${name}.cjs');`,
  ];
  writeFileSync(`${outdir}/${name}.mjs`, `${lines.join('\n')}\n`);
}
