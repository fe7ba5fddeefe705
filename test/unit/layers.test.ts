import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
/** A folder of src/ may import itself and those before it, for types too. */
const LAYERS = ['core', 'types', 'features', 'tools/client', 'hosts', 'tools', 'index.ts'];
/** Within features/, each may import those before it. */
const FEATURES = [
  'scripting',
  'memory',
  'tracking',
  'migration',
  'persistence',
  'replication',
  'cluster',
  'modules',
  'acl',
  'recording',
  'all.ts',
];

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const isSource = (file) => file.startsWith('src/');
const layerOf = (file) => LAYERS.findIndex((layer) => file.startsWith(`src/${layer}`));
const featureOf = (file) => FEATURES.findIndex((feature) => file.startsWith(`src/features/${feature}`));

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
  expect(sources.filter((file) => file.startsWith('src/features/') && featureOf(file) < 0)).toEqual([]);
});

test('a feature imports only the features before it, and no tool', () => {
  expect(importsWhere((file, target) => featureOf(file) >= 0 && featureOf(target) > featureOf(file))).toEqual([]);
  expect(importsWhere((file, target) => featureOf(file) >= 0 && target.startsWith('src/tools/'))).toEqual([]);
});

test('only the command line imports the generator, and nothing imports scripts or tests', () => {
  const allowedFor = (file) => [
    'src',
    'generated',
    'package.json',
    ...(file.startsWith('src/tools/cli/') ? ['codegen'] : []),
  ];
  expect(importsWhere((file, target) => !allowedFor(file).includes(target.split('/')[0]))).toEqual([]);
});

test('no module holds a variable', () => {
  expect(sources.filter((file) => /^(export )?(let|var) /m.test(read(file)))).toEqual([]);
});

test('only a unit of work and a command move the time on', () => {
  expect(sources.filter((file) => /\btime\.tick\(/.test(read(file))).sort()).toEqual([
    'src/core/engine/execution/caller.ts',
    'src/core/engine/execution/unit-of-work.ts',
  ]);
});
