import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Where tsconfig.declarations.json puts them. */
const EMITTED = '.cache/declarations';
const RELATIVE_IMPORT = /(?<=(?:from |import\(|import )["'])(\.[^"']*)\.ts(?=["'])/g;
/** What the declarations need, whatever the user's tsconfig.json says. */
const REFERENCES = '/// <reference types="node" />\n/// <reference lib="esnext.disposable" />\n';

/** Returns whether the sources compile. If not, the compiler has printed why. */
export function emitDeclarations(): boolean {
  rmSync(EMITTED, { recursive: true, force: true });
  const compiler = ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.declarations.json'];
  const { error, status } = spawnSync(process.execPath, compiler, { stdio: 'inherit' });
  if (error !== undefined) throw error;
  return status === 0;
}

/** Writes one set of declarations, which both module formats re-export, with only the files that an entry reaches. */
export function buildDeclarations(outdir: string, entries: Readonly<Record<string, string>>): void {
  for (const [name, source] of Object.entries(entries)) {
    const module = source.replace(/\.ts$/, '');
    for (const ending of ['d.mts', 'd.cts']) {
      writeFileSync(`${outdir}/${name}.${ending}`, `${REFERENCES}export * from './types/${module}.js';\n`);
    }
  }
  copyDeclarations(join(outdir, 'types'), Object.values(entries));
}

/** Copies the emitted declarations of the sources, and all that those import. */
export function copyDeclarations(outdir: string, sources: readonly string[]): void {
  const reached = new Set(sources.map((source) => join(source.replace(/\.ts$/, ''))));
  for (const module of reached) {
    const text = readFileSync(join(EMITTED, `${module}.d.ts`), 'utf8');
    for (const [, imported] of text.matchAll(RELATIVE_IMPORT)) reached.add(join(dirname(module), imported));
    const target = join(outdir, `${module}.d.ts`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text.replace(RELATIVE_IMPORT, '$1.js'));
  }
}
