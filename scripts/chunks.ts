import { mkdirSync, writeFileSync } from 'node:fs';
import { type OutputChunk, type Plugin, type PreRenderedChunk, rolldown } from 'rolldown';
import { chunkAsFunction } from './chunk-format.ts';
import { dataModuleFor } from './data-as-json.ts';

// The server and the client are built as chunks: files that load on first use.
//
// In the source, `import * as name from './file.ts'; // Loaded on first use.` starts a chunk. There it is an ordinary
// import. In the build, the file is loaded when `name.something` is first read. That is synchronous, because a script
// or a transaction may need a command in the middle of its work.
//
// Each chunk is a function that gets its imports from one loader, `chunks.cjs`. It never calls `require` for another
// chunk, so a test runner that clears its module cache cannot give it a second copy of the server's classes.

const FOLDER = 'chunks';
const DEFERRED_IMPORT = /^import \* as (\w+) from ('[^']+'); \/\/ Loaded on first use\.$/gm;
const READ_AHEAD = /embedded[\\/]read-ahead\.ts$/;

const deferImports: Plugin = {
  name: 'defer-imports',
  load: (path) =>
    READ_AHEAD.test(path) ? 'export const readAllChunks = () => loadChunk.readAll();' : dataModuleFor(path),
  transform(code) {
    const deferred = code.replace(DEFERRED_IMPORT, 'const $1 = onFirstUse(() => import($2));');
    return deferred === code ? undefined : deferred;
  },
};

/** Writes the chunks and their loader. Returns the names that each entry exports. */
export async function buildChunks(
  outdir: string,
  entries: Readonly<Record<string, string>>,
): Promise<Map<string, readonly string[]>> {
  const build = await rolldown({
    input: entries,
    platform: 'node',
    external: /^(?![./]|[A-Z]:)/,
    plugins: [deferImports],
    transform: { target: 'node20', define: { 'import.meta.url': 'undefined' } },
    onLog(_, { message }) {
      // Such as a module that is both deferred and imported at the start.
      throw new Error(message);
    },
    checks: { pluginTimings: false },
  });
  const { output } = await build.generate({
    format: 'esm',
    entryFileNames: '[name].js',
    chunkFileNames: nameOf,
    minifyInternalExports: false,
    comments: false,
  });
  const chunks = output.filter((file): file is OutputChunk => file.type === 'chunk');
  mkdirSync(`${outdir}/${FOLDER}`);
  for (const { fileName, code } of chunks)
    writeFileSync(`${outdir}/${FOLDER}/${stemOf(fileName)}.cjs`, await chunkAsFunction(code));
  writeFileSync(`${outdir}/chunks.cjs`, loaderFor(chunks.map(({ fileName }) => stemOf(fileName))));
  return new Map(chunks.filter(({ isEntry }) => isEntry).map(({ name, exports }) => [name, exports]));
}

/**
 * Writes a library in both module formats. The ES module hands on the exports of the CommonJS one, so a program that
 * uses both gets one copy of each class.
 */
export function writeLibrary(outdir: string, name: string, exports: readonly string[]): void {
  writeLines(`${outdir}/${name}.cjs`, [
    "'use strict';",
    `const chunk = require('./chunks.cjs').load('${name}');`,
    "Object.defineProperty(exports, '__esModule', { value: true });",
    ...exports.map((each) => `exports.${each} = chunk.${each};`),
  ]);
  writeLines(`${outdir}/${name}.mjs`, [
    "import { createRequire } from 'node:module';",
    `export const { ${exports.join(', ')} } = createRequire(import.meta.url)('./${name}.cjs');`,
  ]);
}

/** A server process may outlive its files, as in an upgrade. So it reads all chunks first, and runs each on first use. */
export function writeProgram(outdir: string, name: string): void {
  writeLines(`${outdir}/${name}.cjs`, [
    "const { load } = require('./chunks.cjs');",
    'load.readAll();',
    `load('${name}');`,
  ]);
}

/** Named after its last module and that module's folder, so that a stack trace says where it comes from. */
function nameOf({ facadeModuleId, moduleIds }: PreRenderedChunk): string {
  const path = (facadeModuleId ?? moduleIds.at(-1) ?? 'shared').replace(/\.\w+$/, '');
  return `${path
    .split(/[\\/]/)
    .slice(-2)
    .join('-')
    .replace(/[^\w-]/g, '')}.js`;
}

function stemOf(fileName: string): string {
  return fileName.replace(/\.js$/, '');
}

/** Every `require` has a literal path, so that a user's bundler finds the chunks. */
function loaderFor(names: readonly string[]): string {
  return `'use strict';
const readers = {
${names.map((name) => `  '${name}': () => require('./${FOLDER}/${name}.cjs'),`).join('\n')}
};
const functions = new Map();
const loaded = new Map();

function read(name) {
  if (!functions.has(name)) functions.set(name, readers[name]());
  return functions.get(name);
}

function load(name) {
  if (!loaded.has(name)) loaded.set(name, read(name)(load, onFirstUse));
  return loaded.get(name);
}

function onFirstUse(loadChunk) {
  return new Proxy({}, { get: (_, member) => loadChunk()[member] });
}

load.readAll = () => Object.keys(readers).forEach(read);
exports.load = load;
`;
}

function writeLines(path: string, lines: readonly string[]): void {
  writeFileSync(path, `${lines.join('\n')}\n`);
}
