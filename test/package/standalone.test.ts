import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { OK } from '../support/replies.ts';
import { ROOT } from '../support/run-module.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { startProcess } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

test('the single executable runs Lua and a module on its own, lets a new client kill a script, and shuts down', async () => {
  const executable = join(scratchDirectory(), 'server');
  copyFileSync(join(ROOT, 'dist/standalone/kvforge-server'), executable);
  const server = await startProcess(executable, { 'busy-reply-threshold': 10, 'enable-module-command': 'yes' });
  onTestFinished(server.close);
  const client = await TestClient.connect(server.port);
  await client.transcript([
    [['EVAL', 'return _VERSION', 0], 'Lua 5.1'],
    [['MODULE', 'LOAD', join(ROOT, 'test/fixtures/stored/module-api-1.cjs')], OK],
    ['RATELIMIT.TAKE k 5 100000', ['allowed', 1, 'remaining', 4, 'retry_after_ms', 0]],
  ]);

  const endless = client.call(['EVAL', 'while true do end', 0]);
  const other = await TestClient.connect(server.port);
  await other.until('SCRIPT KILL', OK);
  expect((await endless).error).toMatch(/killed by user/);

  other.send('SHUTDOWN');
  expect(await server.exited).toEqual([0, null]);
});
