import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { buildModule } from '../../../codegen/module/build.ts';
import { initModule } from '../../../codegen/module/init.ts';
import { kvforge } from '../../support/kvforge-command.ts';
import { testExamples } from '../../support/module-examples.ts';
import { KIT } from '../../support/modules.ts';
import { ROOT, run } from '../../support/run-module.ts';
import { startKvforge } from '../../support/servers.ts';
import { TestClient } from '../../support/test-client.ts';

const work = mkdtempSync(join(tmpdir(), 'kvforge-examples-'));
afterAll(() => rmSync(work, { recursive: true }));

const built = testExamples({
  folder: () => work,
  build: async (folder) => (await buildModule(folder, KIT)).path,
  start: (directives) => startKvforge(directives, { readsRdb: true }),
});

test("a module's commands are fuzzed and validated by their specs", async () => {
  const [log, module] = [join(work, 'traffic.reqres'), built['rate-limiter']];
  const { port, close } = await startKvforge({ loadmodule: module, 'req-res-logfile': log });
  onTestFinished(close);
  const fuzz = [
    'fuzz',
    '--port',
    port,
    '--module',
    module,
    '--groups',
    'module',
    '--seed',
    1,
    '--count',
    400,
    '--json',
  ];
  const report = JSON.parse((await run(join(ROOT, 'dist/kvforge'), fuzz)).stdout);
  expect(report).toMatchObject({ commands: 400, findings: [], leftOut: [] });
  expect(report.errors).toBeLessThan(300);

  await (await TestClient.connect(port, 3)).transcript([['RATELIMIT.PEEK last', null]]);
  writeFileSync(log, readFileSync(log, 'latin1').replace(/_\r\n$/, ':-1\r\n'), 'latin1');
  const { stdout } = kvforge(['validate', '--resp', '2', '--json', '--module', join(work, 'rate-limiter'), log]);
  expect(JSON.parse(stdout)).toMatchObject({ invalid: 1, violations: [{ request: 'RATELIMIT.PEEK last' }] });
});

test('the tutorial does what it says', async () => {
  const page = readFileSync(join(ROOT, 'docs/module-tutorial.md'), 'utf8');
  const block = (language) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(page)[1];
  const folder = join(work, 'hello');
  initModule(folder);
  const { path } = await buildModule(folder, KIT);
  const { port, close } = await startKvforge({ dir: work, loadmodule: path, 'enable-module-command': 'local' });
  onTestFinished(close);
  writeFileSync(join(folder, 'commands/visit.json'), block('json'));
  writeFileSync(join(folder, 'index.ts'), block('ts fragment'));
  expect((await buildModule(folder, KIT)).faults).toEqual([]);
  await run(join(ROOT, 'node_modules/.bin/tsc'), ['--project', folder]);

  const shown = (reply) =>
    reply.status ??
    (reply.error ? `(error) ${reply.error}` : typeof reply === 'number' ? `(integer) ${reply}` : `"${reply}"`);
  const [client, steps] = [await TestClient.connect(port), [...page.matchAll(/^> (.*)\n(.*)/gm)]];
  expect(steps).toHaveLength(7);
  for (const [, request, reply] of steps) expect(shown(await client.call(request)), request).toBe(reply);
});
