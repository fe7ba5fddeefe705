// The replies that only a server in a process of its own can give.
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { error, OK } from '../support/replies.ts';
import { auditLog } from '../support/reply-audit.ts';
import { scratchDirectory } from '../support/scratch-directory.ts';
import { KVFORGE_SERVER, startProcess } from '../support/servers.ts';
import { TestClient } from '../support/test-client.ts';

const LIBRARY = '#!lua name=busy\nredis.register_function("spin", function() while true do end end)';

test.skipIf(process.platform === 'win32').each([
  ['SCRIPT KILL', 'EVAL "while true do end" 0'],
  ['FUNCTION KILL', 'FCALL spin 0'],
])('%s answers as its spec says', async (kill, spin) => {
  const path = join(scratchDirectory(), 'traffic.reqres');
  const { port, close } = await startProcess(KVFORGE_SERVER, { 'busy-reply-threshold': 10, 'req-res-logfile': path });
  onTestFinished(close);
  const [runner, killer] = [await TestClient.connect(port), await TestClient.connect(port)];
  await killer.transcript([[['FUNCTION', 'LOAD', LIBRARY], 'busy']]);
  runner.send(spin);
  await killer.until(kill, OK);
  await runner.expectNext(error(/^ERR Script killed/));
  expect(auditLog(path)).toBe('');
});
