import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratchDirectory } from './scratch-directory.ts';
import { startKvforge, startProcess } from './servers.ts';
import { encodeRequest, TestClient, waitFor } from './test-client.ts';

export const MANIFEST = 'appendonly.aof.manifest';
export const INCREMENT = 'appendonly.aof.1.incr.aof';

export const commands = (...requests) => requests.map((request) => encodeRequest(request).toString('latin1')).join('');

export const aofPath = (dir, name = '') => join(dir, 'appendonlydir', name);

/** The files of a server's AOF by name, as binary strings. */
export const aofFiles = (dir) =>
  Object.fromEntries(readdirSync(aofPath(dir)).map((name) => [name, readFileSync(aofPath(dir, name), 'latin1')]));

/** A folder with these files as its AOF. Unless one is a manifest, they are increments in order. */
export function folderWith(files) {
  const dir = scratchDirectory();
  const manifest = Object.keys(files).map((name, index) => `file ${name} seq ${index + 1} type i\n`);
  mkdirSync(aofPath(dir));
  for (const [name, content] of Object.entries({ [MANIFEST]: manifest.join(''), ...files })) {
    writeFileSync(aofPath(dir, name), content, 'latin1');
  }
  return dir;
}

/** A server with its AOF in `dir`, and a client. Without an executable it is ours, in this process. */
export async function startAppending(dir, directives = {}, executable = undefined) {
  const all = { dir, save: '', appendonly: 'yes', 'enable-debug-command': 'yes', ...directives };
  const server = await (executable ? startProcess(executable, all) : startKvforge(all));
  onTestFinished(() => server.close());
  return { ...server, client: await TestClient.connect(server.port) };
}

export const rewriteEnds = (client, status = 'ok') =>
  waitFor(async () =>
    expect(await client.info('persistence')).toMatchObject({
      aof_rewrite_in_progress: '0',
      aof_rewrite_scheduled: '0',
      aof_last_bgrewrite_status: status,
    }),
  );

export async function rewrite(client) {
  await client.transcript([['BGREWRITEAOF']]);
  await rewriteEnds(client);
}
