import { copyFileSync, cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { EXAMPLES, testExamples } from '../support/module-examples.ts';
import { ROOT, run } from '../support/run-module.ts';
import { startProcess } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

const INSTALL_MS = 600_000;
const { vitest, '@types/node': nodeTypes } = manifest.devDependencies;
const TOOLS = ['jest@30', 'typescript@5', `vitest@${vitest}`, `@types/node@${nodeTypes}`];

const work = realpathSync(mkdtempSync(join(tmpdir(), 'kvforge-package-')));
const repository = join(work, 'repository');
afterAll(() => rmSync(work, { recursive: true, force: true }));

const npm = (cwd, ...args) => run('npm', [...args, '--prefer-offline', '--no-audit'], { cwd, timeout: INSTALL_MS });

// The working tree as a repository of its own, so that what is not yet committed is tested too.
beforeAll(async () => {
  const listed = async (...flags) => (await run('git', ['ls-files', '-z', ...flags])).stdout.split('\0');
  const deleted = await listed('--deleted');
  for (const file of await listed('--cached', '--others', '--exclude-standard')) {
    if (!deleted.includes(file)) cpSync(join(ROOT, file), join(repository, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '--quiet', '--message=Test']]) {
    await run('git', args, { cwd: repository });
  }
});

const SOURCES = {
  async tarball() {
    await npm(repository, 'ci', '--ignore-scripts');
    await npm(repository, 'pack', '--pack-destination', work);
    return [join(work, `kvforge-${manifest.version}.tgz`), '--ignore-scripts'];
  },
  git: async () => [`git+${pathToFileURL(repository)}`],
};

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const project = join(work, source);
  const inProject = (program, ...args) => run(program, args, { cwd: project });
  const bin = (name) => join(project, 'node_modules/.bin', name);

  beforeAll(async () => {
    cpSync(join(ROOT, 'test/fixtures/consumer'), project, { recursive: true });
    copyFileSync(join(ROOT, 'test/fixtures/stored/module-api-1.cjs'), join(project, 'module-api-1.cjs'));
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    await npm(project, 'install', ...(await SOURCES[source]()));
    await npm(project, 'install', '--save-dev', '--ignore-scripts', ...TOOLS);
  }, INSTALL_MS);

  test('it has no install script, and few dependencies', () => {
    const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
    const installed = packages['node_modules/kvforge'];
    expect(installed.hasInstallScript).toBeUndefined();
    expect(Object.keys(installed.dependencies)).toEqual(['ajv', 'commander', 'esbuild-wasm', 'handlebars', 'ts-morph']);
  });

  test('publint finds nothing', async () => {
    const publint = join(ROOT, 'node_modules/.bin/publint');
    expect((await inProject(publint, 'node_modules/kvforge', '--pack', 'false')).stdout).toContain('All good');
  });

  test('node:test runs it', async () => {
    expect((await inProject(process.execPath, '--test-reporter=tap', 'node.test.cjs')).stdout).toContain('# pass 3');
  });

  test('Jest runs it', async () => {
    const jest = [bin('jest'), '--runInBand', '--json', '--testRegex=jest\\.test', '--transform={}'];
    const { stdout } = await inProject(process.execPath, '--experimental-vm-modules', ...jest);
    expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: 6 });
  });

  test.each(['forks', 'threads', 'vmThreads'])('Vitest runs it in %s', async (pool) => {
    const { stdout } = await inProject(bin('vitest'), 'run', 'vitest-', `--pool=${pool}`, '--reporter=json');
    expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: 4 });
  });

  test('kvforge-server serves Lua', async () => {
    const server = await startProcess(bin('kvforge-server'));
    onTestFinished(server.close);
    await (await TestClient.connect(server.port)).transcript([[['EVAL', 'return _VERSION', 0], 'Lua 5.1']]);
  });

  test('kvforge exports the specs that it ships with', async () => {
    expect((await inProject(bin('kvforge'), 'export')).stdout).toContain('reply_schema');
  });

  test('kvforge checks specs', async () => {
    expect((await inProject(bin('kvforge'), '--version')).stdout).toBe(`${manifest.version}\n`);
    const { stdout } = await inProject(bin('kvforge'), 'check', '--json', join(ROOT, 'commands/string'));
    expect(JSON.parse(stdout)).toMatchObject({ errors: 0 });
  });

  describe('modules', () => {
    const build = async (folder) =>
      (await inProject(bin('kvforge'), 'build', folder)).stdout.trimEnd().split('\n').at(-1);
    testExamples({
      folder: () => project,
      build,
      start: (directives) => startProcess(bin('kvforge-server'), directives),
    });

    test.each([
      ['our compiler', join(ROOT, 'node_modules/.bin/tsc')],
      ['TypeScript 5', bin('tsc')],
    ])('the examples and their client methods have the right types for %s', async (_, tsc) => {
      copyFileSync(join(project, 'module-usage.ts'), join(project, 'rate-limiter/usage.ts'));
      for (const name of EXAMPLES) expect((await inProject(tsc, '--project', name)).stdout).toBe('');
    });

    test('init and build need nothing in a folder outside the project', async () => {
      const folder = join(work, `from ${source}`, 'hello');
      await inProject(bin('kvforge'), 'init', folder);
      const server = await startProcess(bin('kvforge-server'), { loadmodule: await build(folder) });
      onTestFinished(server.close);
      await (await TestClient.connect(server.port)).transcript([['HELLO.GREET k', 'Hello, world!']]);
      expect((await inProject(bin('tsc'), '--project', folder)).stdout).toBe('');
    });
  });

  test.each(
    [
      ['our compiler', join(ROOT, 'node_modules/.bin/tsc'), 'nodenext', 'nodenext', false],
      ['TypeScript 5', bin('tsc'), 'node16', 'node16', false],
      ['TypeScript 5', bin('tsc'), 'esnext', 'bundler', true],
      ['TypeScript 5', bin('tsc'), 'commonjs', 'node10', false],
    ].map(([name, tsc, ...settings]) => [name, ...settings, tsc]),
  )(
    'the types check with %s, module %s, resolution %s, skipLibCheck %s',
    async (_, module, moduleResolution, skipLibCheck, tsc) => {
      const files = module.startsWith('node') ? ['usage.mts', 'usage.cts'] : ['usage.mts'];
      for (const file of files) copyFileSync(join(project, 'usage.ts'), join(project, file));
      const fixed = { strict: true, noEmit: true, target: 'es2022', lib: ['es2022'], types: [] };
      const compilerOptions = { ...fixed, module, moduleResolution, skipLibCheck };
      writeFileSync(join(project, 'tsconfig.types.json'), JSON.stringify({ compilerOptions, files }));
      expect((await inProject(tsc, '--project', 'tsconfig.types.json')).stdout).toBe('');
    },
  );
});
