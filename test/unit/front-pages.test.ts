import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

test("the README's table links every page", () => {
  const table = read('README.md').match(/^\|.*/gm).join('\n');
  const pages = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  expect(pages.filter((page) => !table.includes(`(docs/${page})`))).toEqual([]);
});

test('NOTICE is packed, and has the copyright and the terms of the bundled Lua', () => {
  const [, copyright, ...terms] = read('dist/lib/liblua5.1.wasm.LICENSE').split(/\r?\n\r?\n/);
  expect(JSON.parse(read('package.json')).files).toContain('NOTICE');
  for (const text of [copyright, terms.join(' ')]) expect(oneLine(read('NOTICE'))).toContain(oneLine(text));
});

test('the package has no binary or licence file that NOTICE does not cover', () => {
  const files = readdirSync(join(ROOT, 'dist/lib'), { recursive: true, withFileTypes: true });
  const foreign = files.filter((file) => file.isFile() && !/\.([cm]?[jt]s|json)$/.test(file.name));
  expect(foreign.map(({ name }) => name).sort()).toEqual(['liblua5.1.wasm', 'liblua5.1.wasm.LICENSE']);
});
