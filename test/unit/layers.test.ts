import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const SOURCE = join(import.meta.dirname, '../../src');
/** A folder of src/ may import itself and those before it. Biome refuses cycles. */
const LAYERS = [
  'resp',
  'client',
  'text',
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

const files = readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'));
const layerOf = (file) => LAYERS.indexOf(file.split(sep)[0]);

test('every source file belongs to a layer', () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
});

test('imports point one way', () => {
  const upward = files.flatMap((file) =>
    [...readFileSync(join(SOURCE, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .map(([, path]) => relative(SOURCE, join(SOURCE, dirname(file), path)))
      .filter((target) => layerOf(target) > layerOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

test('no module holds a variable', () => {
  expect(files.filter((file) => /^(export )?(let|var) /m.test(readFileSync(join(SOURCE, file), 'utf8')))).toEqual([]);
});
