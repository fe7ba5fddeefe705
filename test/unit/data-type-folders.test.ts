import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const sources = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => `src/${file.replaceAll(sep, '/')}`);
const IMPORTS = new Map(
  sources.map((file) => [
    file,
    [...read(file).matchAll(/\bfrom '(\.[^']+)'/g)].map(([, path]) => posix.join(file, '..', path)),
  ]),
);
const filesMatching = (pattern, files) => files.filter((file) => pattern.test(read(file)));
const outsideTypes = sources.filter((file) => /^src\/(core|features)\//.test(file));

test.each(readdirSync(join(ROOT, 'src/types')))('only the list of features imports from types/%s', (type) => {
  const folder = `src/types/${type}/`;
  const imports = sources
    .filter((file) => !file.startsWith(folder))
    .flatMap((file) =>
      IMPORTS.get(file)
        .filter((target) => target.startsWith(folder))
        .map((target) => [file, target]),
    );
  expect(imports).toEqual([['src/features/all.ts', `${folder}feature.ts`]]);
});

test("no code outside the types' folders tells types apart by name, ID or RDB type", () => {
  expect(filesMatching(/\bRdbType\.(?!Module\b|ModulePreGa\b)/, outsideTypes)).toEqual([]);
  expect(filesMatching(/\b(entry|source|value)\??\.(type|form) [!=]== \d|switch \(\w+\.form\)/, outsideTypes)).toEqual(
    [],
  );
  expect(filesMatching(/\bof\(\w+\)\.name [!=]== '(string|list|zset|hash|stream)'/, outsideTypes)).toEqual([]);
});
