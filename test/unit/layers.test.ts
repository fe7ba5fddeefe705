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

const BUFFER = 'src/core/bytes/buffer.ts';
/** tsconfig.portable.json has the compiler find the rarer ones. It cannot ban `Date.now` or `Math.random`. */
const HOST_GLOBALS =
  /(?<![.\w])((process|performance|console|NodeJS|Atomics|Intl)\.\w+|((set|clear)(Timeout|Interval|Immediate)|queueMicrotask|require)\(|Date\.now|new Date\(\)|Math\.random|import\.meta)/g;

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
/** Without comments and quoted strings. */
const codeOf = (file) => read(file).replace(/\/\*[\s\S]*?\*\/|\/\/.*|'(?:[^'\\\n]|\\.)*'/g, '');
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
const PORTABLE = sources.filter((file) => layerOf(file) <= LAYERS.indexOf('features'));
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

test('imports point one way through the layers', () => {
  expect(importsWhere((file, target) => layerOf(target) > layerOf(file))).toEqual([]);
});

test('there is no cycle of imports, not even of types', () => {
  const isInCycle = (file) => {
    const reached = new Set(IMPORTS.get(file));
    for (const target of reached) for (const next of IMPORTS.get(target) ?? []) reached.add(next);
    return reached.has(file);
  };
  expect(sources.filter(isInCycle)).toEqual([]);
});

test('the core, the types and the features import no package and no module of Node', () => {
  const portable = new Set([...PORTABLE, ...PORTABLE.flatMap(reachedFrom)].filter((file) => file.endsWith('.ts')));
  expect([...portable].filter((file) => /(^import |\sfrom |\bimport\()'[^.']+'[;)]/m.test(read(file)))).toEqual([]);
});

test("they use none of Node's globals, and get time and chance from the platform", () => {
  const uses = PORTABLE.flatMap((file) => (codeOf(file).match(HOST_GLOBALS) ?? []).map((name) => `${file}: ${name}`));
  expect(uses).toEqual([]);
  const usesGlobalBuffer = (file) =>
    /(?<![.\w])Buffer\b/.test(codeOf(file)) &&
    !reachedFrom(file).includes(BUFFER) &&
    !read(file).includes('globalThis');
  expect(PORTABLE.filter(usesGlobalBuffer)).toEqual([]);
});

test("only the executable reaches into Node's internals", () => {
  const isExecutable = (file) => file.startsWith('src/hosts/executable/');
  expect(importsWhere((file, target) => isExecutable(target) && !isExecutable(file))).toEqual([]);
  const internals = /\b(_handle|_listen2|_createServerHandle|process\.binding)\b/;
  expect(sources.filter((file) => !isExecutable(file) && internals.test(read(file)))).toEqual([]);
});

test('a feature imports only the features before it', () => {
  expect(importsWhere((file, target) => featureOf(file) >= 0 && featureOf(target) > featureOf(file))).toEqual([]);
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
