import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { ROOT, run } from '../support/run-module.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';

/** Inside the package, so that an example can import `kvforge` and the development dependencies. */
const FOLDER = join(ROOT, '.cache/examples');
const FENCED = /^( *)```(js|javascript|ts|typescript)\b(.*)\n([\s\S]*?)^\1```/gim;

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((page) => `docs/${page}`)];
const examples = pages.filter((page) => page.endsWith('.md')).flatMap(examplesOn);

/** A block that opens with ```js fragment or ```ts fragment is no whole program, and is left out. */
function examplesOn(page) {
  const text = readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
  return [...text.matchAll(FENCED)]
    .filter(([, , , flags]) => flags.trim() !== 'fragment')
    .map(({ 2: language, 4: code, index }) => {
      const place = `${page}:${text.slice(0, index).split('\n').length}`;
      const format = /\brequire\(/.test(code) && !/^\s*import /m.test(code) ? 'c' : 'm';
      const file = join(FOLDER, `${place.replace(/\W/g, '-')}.${format}${language[0].toLowerCase()}s`);
      return { place, file, code };
    });
}

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'vitest.config.mjs'), 'export default {};');
  for (const { file, code } of examples) writeFileSync(file, code);
});

test('the README has an example', () => {
  expect(examples[0].place).toMatch(/^README/);
});

test.each(examples)('the example at $place runs and ends', async ({ file, code }) => {
  const program = file.replace(/\.([cm]).s$/, '.test.$1js');
  buildSync({ entryPoints: [file], outfile: program, target: 'node20', tsconfigRaw: {} });
  const vitest = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--root', FOLDER];
  const args = code.includes("from 'vitest'") ? [...vitest, program] : [program];
  await expect(run(process.execPath, args, { cwd: scratchDirectory() })).resolves.toBeDefined();
});

test('the TypeScript examples have the right types', async () => {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: ['node'] };
  writeFileSync(join(FOLDER, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  expect((await run(join(ROOT, 'node_modules/.bin/tsc'), ['--project', FOLDER])).stdout).toBe('');
});
