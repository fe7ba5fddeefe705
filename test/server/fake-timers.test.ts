import { afterEach, expect, test, vi } from 'vitest';
import { startEmbedded } from '../support/embedded.ts';
import { runModule } from '../support/run-module.ts';

afterEach(() => vi.useRealTimers());

test('the system clock runs on under fake timers', async () => {
  vi.useFakeTimers({ now: 0 });
  const { server, client } = await startEmbedded();
  await client.transcript([['SET k v PX 20'], ['BLPOP l 0.25'], ['DBSIZE', 0]]);
  expect(Math.abs(server.clock.now() - vi.getRealSystemTime())).toBeLessThan(60_000);
  await server.close();
  expect(vi.getTimerCount()).toBe(0);
});

test('a manual clock starts at the faked date', async () => {
  vi.useFakeTimers({ now: 1_700_000_000_000 });
  const { server, client } = await startEmbedded({ clock: 'manual' });
  await server.clock.advance(5);
  await client.transcript([['XADD s * f v', '1700000000005-0']]);
});

test('a faked nextTick, which stops all sockets, is named', async () => {
  const source = "import { createServer } from 'kvforge'; process.nextTick = () => {}; await createServer();";
  await expect(runModule(source)).rejects.toThrow(/Error: process.nextTick is faked/);
});

test("it works when Node's own timers were replaced before the import", async () => {
  const { stdout } = await runModule(`
    import { mock } from 'node:test';
    import { syncBuiltinESMExports } from 'node:module';
    import { connect } from 'node:net';
    mock.timers.enable();
    syncBuiltinESMExports();
    const server = await (await import('kvforge')).createServer();
    const socket = connect(server.port, '127.0.0.1');
    socket.write('SET k v PX 20\\r\\nBLPOP l 0.25\\r\\nDBSIZE\\r\\nQUIT\\r\\n');
    process.stdout.write((await socket.toArray()).join(''));
    await server.reset();
    await server.close();
  `);
  expect(stdout).toBe('+OK\r\n*-1\r\n:0\r\n+OK\r\n');
});
