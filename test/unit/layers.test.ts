import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
/** A folder of src/ may import itself and those before it, for types too. Biome refuses cycles of values. */
const LAYERS = [
  'resp',
  'client',
  'text',
  'files',
  'config',
  'arguments',
  'store',
  'engine',
  'memory',
  'scripting',
  'persistence',
  'replication',
  'acl',
  'cluster',
  'modules',
  'handlers',
  'validation',
  'fuzz',
  'server',
  'proxy',
  'embedding',
  'cli',
  'index.ts',
];

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const isSource = (file) => file.startsWith('src/');
const layerOf = (file) => LAYERS.indexOf(file.split('/')[1]);

const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => /\.[jt]s$/.test(file))
    .map((file) => `${folder}/${file.replaceAll(sep, '/')}`);

const importsOf = (file) =>
  [...read(file).matchAll(/\b(?:from|import)[\s(]*'(\.[^']+)'/g)].map(([, path]) => posix.join(file, '..', path));

const sources = filesIn('src');
const IMPORTS = new Map([...sources, ...filesIn('generated')].map((file) => [file, importsOf(file)]));

/** What a file imports, itself or by way of generated code. */
function reachedFrom(file) {
  const reached = new Set(IMPORTS.get(file));
  for (const target of reached) if (!isSource(target)) for (const next of IMPORTS.get(target) ?? []) reached.add(next);
  return [...reached];
}

const importsWhere = (isWrong) =>
  sources.flatMap((file) =>
    reachedFrom(file)
      .filter((target) => isWrong(file, target))
      .map((target) => `${file} imports ${target}`),
  );

test('every source file belongs to a layer', () => {
  expect(sources.filter((file) => layerOf(file) < 0)).toEqual([]);
});

test('docs/architecture.md lists the layers in their order', () => {
  const listed = [
    ...read('docs/architecture.md')
      .split('```')[1]
      .matchAll(/^ {2}([^\s,]+(?:, [^\s,]+)*)/gm),
  ];
  expect(listed.flatMap(([, names]) => names.split(', ').map((name) => name.split('/')[0]))).toEqual(LAYERS);
});

test('imports point one way', () => {
  expect(reachedFrom('src/client/methods.ts')).toContain('generated/string/client.ts');
  expect(importsWhere((file, target) => isSource(target) && layerOf(target) > layerOf(file))).toEqual([]);
});

test('only the command line imports the generator, and nothing imports scripts or tests', () => {
  const allowedFor = (file) => [
    'src',
    'generated',
    'package.json',
    ...(file.startsWith('src/cli/') ? ['codegen'] : []),
  ];
  expect(importsWhere((file, target) => !allowedFor(file).includes(target.split('/')[0]))).toEqual([]);
});

test('no module holds a variable', () => {
  expect(sources.filter((file) => /^(export )?(let|var) /m.test(read(file)))).toEqual([]);
});

test('the server reaches files only through its FileSystem', () => {
  const isTool = (file) => /^src\/(cli|validation)\//.test(file);
  expect(sources.filter((file) => !isTool(file) && /'node:fs/.test(read(file))).sort()).toEqual([
    'src/files/node-file-lock.ts',
    'src/files/node-file-system.ts',
    // This one reads a part of the package itself.
    'src/scripting/lua/wasm-file.ts',
    // These two work on the descriptors of sockets.
    'src/server/doorman.ts',
    'src/server/transport.ts',
  ]);
});
