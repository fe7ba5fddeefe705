import { expect, test } from 'vitest';
import { runModule } from '../support/run-module.ts';
import { freePort } from '../support/servers.ts';

/** Runs `work` on an embedded server in a process of its own, and reports on that process before and after. */
async function observe(work) {
  const { stdout } = await runModule(`
    import { once } from 'node:events';
    import net from 'node:net';
    import timers from 'node:timers';
    import v8 from 'node:v8';
    import vm from 'node:vm';

    const threads = [];
    process.on('worker', (worker) => threads.push(once(worker, 'exit')));
    const ids = new Map();
    const idOf = (value) => ids.get(value) ?? ids.set(value, ids.size).get(value);
    const membersOf = (object) =>
      Reflect.ownKeys(object).map((key) => {
        const { value, get } = Object.getOwnPropertyDescriptor(object, key);
        return String(key) + ' ' + idOf(get ?? value);
      });
    const patchable = [globalThis, net, timers, Buffer, Error, Date, Object.prototype, Buffer.prototype, net.Socket.prototype];
    // Node replaces some of its globals when they are first read.
    for (const key of Reflect.ownKeys(globalThis)) globalThis[key];
    const state = () => ({
      listeners: process.eventNames().map((name) => String(name) + ' ' + process.listenerCount(name)),
      members: patchable.map(membersOf),
      // V8 derives the tag from its flags.
      flags: [v8.cachedDataVersionTag(), vm.runInNewContext('typeof gc')],
      process: [process.title, process.cwd(), process.exitCode, { ...process.env }],
    });

    const before = state();
    const { createServer } = await import('kvforge');
    const server = await createServer({ config: { 'busy-reply-threshold': 1, 'script-time-limit': 100 } });
    const socket = net.connect(server.port, '127.0.0.1');
    const call = async (line) => {
      socket.write(line + '\\r\\n');
      return String(await once(socket, 'data'));
    };
    const reply = await (${work});
    await Promise.all([server.close(), once(socket, 'close')]);
    // A thread that is being ended does not keep the process alive by itself.
    const keepAlive = setInterval(() => undefined, 1000);
    await Promise.all(threads);
    clearInterval(keepAlive);
    const after = state();
    console.log(JSON.stringify({ reply, threads: threads.length, before, after }));
  `);
  return JSON.parse(stdout);
}

test('an embedded server with a busy script starts no thread, and leaves its process as it found it', async () => {
  const { reply, threads, before, after } = await observe(`call('EVAL "while true do end" 0')`);
  expect(reply).toContain('script-time-limit');
  expect(threads).toBe(0);
  expect(after).toEqual(before);
});

test('the thread that checks a new port ends', async () => {
  const { reply, threads, before, after } = await observe(`call('CONFIG SET port ${await freePort()}')`);
  expect([reply, threads]).toEqual(['+OK\r\n', 1]);
  expect(after).toEqual(before);
});
