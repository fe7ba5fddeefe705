import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');

const phrases = [...read('docs/log-lines.md').matchAll(/^\|[^|]*\| `(.+)` +\|/gm)].map(([, phrase]) => phrase);
const sources = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => read('src', path).replace(/^\s*(\/\/|\/?\*).*$/gm, ''));

test('every row of the table is read as a phrase', () => {
  const HEADER_ROWS = 2;
  expect(phrases).toHaveLength(read('docs/log-lines.md').match(/^\|/gm).length - HEADER_ROWS);
});

test.each(phrases)('the source still says "%s"', (phrase) => {
  const parts = phrase.split('…').map((part) => part.trim());
  expect(sources.some((source) => parts.every((part) => source.includes(part)))).toBe(true);
});
