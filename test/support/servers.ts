import { execFileSync, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Config } from '../../src/core/config/config.ts';
import { entriesFromOptions } from '../../src/core/config/sources/options.ts';
import { Server } from '../../src/core/server/server.ts';
import { ALL_FEATURES } from '../../src/features/all.ts';
import { modulesFeature } from '../../src/features/modules/feature.ts';
import { directDriver } from '../../src/hosts/executable/platform.ts';
import { NODE_FILE_SYSTEM } from '../../src/hosts/node/files/file-system.ts';
import { nodePlatform } from '../../src/hosts/node/platform.ts';

export const REDIS_SERVER = process.env.REDIS_SERVER ?? 'redis-server';
export const KVFORGE_SERVER = join(import.meta.dirname, '../../dist/kvforge-server');

/**
 * Our server in this process, with freed memory poisoned. `options` are those of `Server`, with its `features`, its
 * `modules`, and its platform's `fileSystem` and socket `driver`. The default driver is that of the executable.
 */
export async function startKvforge(
  directives = {},
  { fileSystem = NODE_FILE_SYSTEM, driver = directDriver(), features = ALL_FEATURES, modules = [], ...options } = {},
) {
  const dir = directives.dir ?? mkdtempSync(join(tmpdir(), 'kvforge-test-'));
  const config = new Config(
    entriesFromOptions({ port: 0, bind: '127.0.0.1', save: '', ...directives, dir }),
    fileSystem,
  );
  const logged = [];
  const log = (_level, text) => logged.push(text);
  const platform = { ...nodePlatform(driver), fileSystem };
  const server = new Server({ platform, config, log, picksPort: true, poisonsMemory: true, ...options }, features);
  server.features.find(modulesFeature)?.fromProgram.push(...modules);
  await server.start();
  const close = async () => {
    await server.close();
    if (directives.dir === undefined) rmSync(dir, { recursive: true, force: true });
  };
  return { server, logged, port: server.parts.listeners.tcp.port, close };
}

/** Below the range that the system hands out, so that no other socket is given it by chance. */
export async function freePort() {
  const port = randomInt(12_000, 32_000);
  const probe = createServer().listen(port, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (error.code === 'EADDRINUSE') return freePort();
    throw error;
  }
  await once(probe.close(), 'close');
  return port;
}

/**
 * A server executable, ours or Redis's, in a folder of its own. It resolves when the server is ready. `executable` is
 * a path, or an array of a program and its first arguments.
 */
export async function startProcess(executable, directives = {}, attemptsLeft = 3) {
  const port = directives.port ?? (await freePort());
  const dir = directives.dir ?? mkdtempSync(join(tmpdir(), 'kvforge-test-'));
  const text = (value) => (typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value));
  const flags = Object.entries({ bind: '127.0.0.1', save: '', ...directives, port, dir });
  const [program, ...args] = [executable].flat();
  const child = spawn(program, [...args, ...flags.flatMap(([name, value]) => [`--${name}`, text(value)])]);
  const exited = once(child, 'close');
  let output = '';
  const isReady = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        if (/ready to accept connections/i.test(output)) resolve(true);
      });
    }
    exited.then(() => resolve(false), reject);
  });
  const close = async () => {
    child.kill('SIGKILL');
    await exited;
    if (directives.dir === undefined) rmSync(dir, { recursive: true, force: true });
  };
  if (isReady) return { port, dir, child, exited, output: () => output, close };
  await close();
  // Another test may have taken the port since it was found free.
  if (attemptsLeft > 1 && /Failed listening/.test(output))
    return startProcess(executable, directives, attemptsLeft - 1);
  throw new Error(`${executable} did not start:\n${output}`);
}

/** Whether the real Redis under test is this version or a later one. */
export function redisIsAtLeast(version) {
  const actual = /v=([\d.]+)/.exec(execFileSync(REDIS_SERVER, ['--version'], { encoding: 'utf8' }))[1];
  return actual.localeCompare(version, 'en', { numeric: true }) >= 0;
}
