import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const EXECUTABLES = ['kvforge', 'kvforge-server'];

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/lib', { recursive: true });

const { outputFiles } = await build({
  entryPoints: {
    index: 'src/index.ts',
    ...Object.fromEntries(EXECUTABLES.map((name) => [name, `src/cli/${name}.ts`])),
  },
  outdir: 'dist/lib',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  write: false,
});
for (const { path, text } of outputFiles) writeFileSync(path, restoreConstants(text));

// Early releases of Node 20 run a file without an ending only as CommonJS.
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
for (const name of EXECUTABLES) {
  writeFileSync(`dist/${name}`, `#!/usr/bin/env node\nimport('./lib/${name}.mjs');\n`, { mode: 0o755 });
}
// The declarations under lib/ describe ES modules.
writeFileSync('dist/lib/package.json', '{ "type": "module" }\n');

/**
 * Bundling turns top-level constants and classes into `var`, which V8 must read and check at each use. The source has
 * no top-level variable that is assigned twice, so they can all be constants again.
 */
function restoreConstants(bundle: string): string {
  return bundle.replace(/^var ([\w$]+ = )/gm, 'const $1');
}
