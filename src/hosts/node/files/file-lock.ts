// Node has no `flock`. A listening local socket does the same job: only one process can have its name, and the system
// takes it away when that process ends, however it ends.

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, realpathSync, rmSync, statSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { basename, dirname } from 'node:path';
import type { FileLock } from '../../../core/files/file-system.ts';
import { systemErrorCode } from '../../../core/text/thrown.ts';

export async function lockFile(path: string): Promise<FileLock | undefined> {
  const name = socketNameFor(path);
  let server = await listenIfFree(name);
  // Where a socket is a file, the file outlasts a process that was killed.
  if (server === undefined && name.startsWith('/') && !(await isAnswered(name))) {
    rmSync(name, { force: true });
    server = await listenIfFree(name);
  }
  const holder = server?.unref();
  return holder && { release: () => new Promise((resolve) => holder.close(() => resolve())) };
}

/** The same for every path that leads to the file. */
function socketNameFor(path: string): string {
  const real = existsSync(path) ? realpathSync(path) : path;
  const { dev, ino } = statSync(dirname(real), { bigint: true });
  const name = `kvforge-${createHash('sha1')
    .update(`${dev} ${ino} ${basename(real)}`)
    .digest('hex')}`;
  if (process.platform === 'linux') return `\0${name}`;
  return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `/tmp/${name}`;
}

async function listenIfFree(path: string): Promise<Server | undefined> {
  const server = createServer((socket) => socket.destroy());
  try {
    await once(server.listen({ path, exclusive: true }), 'listening');
    return server;
  } catch (error) {
    if (systemErrorCode(error) === 'EADDRINUSE') return undefined;
    throw error;
  }
}

async function isAnswered(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return systemErrorCode(error) !== 'ECONNREFUSED';
  } finally {
    socket.destroy();
  }
}
