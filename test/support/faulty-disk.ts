import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { constants } from 'node:os';
import { basename } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchDirectory } from './scratch-directory.ts';

const failure = (code) => Object.assign(new Error(code), { code, errno: libuvNumber(code) });
const libuvNumber = (code) =>
  process.platform === 'win32' ? { ENOSPC: -4055, EIO: -4070 }[code] : -constants.errno[code];

/**
 * A folder whose files behave, for servers in this process, as on a disk that the test controls. As on Linux, a
 * failed sync loses what was written since the last one, and the next sync succeeds.
 */
export function faultyDisk() {
  const real = { ...fs };
  const files = new Map();
  const stalled = [];
  const disk = {
    dir: scratchDirectory(),
    freeBytes: Number.POSITIVE_INFINITY,
    failingSyncs: 0,
    /** Syncs in the background do not end until `release`. */
    isStalled: false,
    /** Such as `sync dump.rdb`, in order. */
    calls: [],
    release() {
      disk.isStalled = false;
      for (const finish of stalled.splice(0)) finish();
    },
  };

  function write(descriptor, bytes, position) {
    const file = files.get(descriptor);
    if (disk.freeBytes === 0) throw failure('ENOSPC');
    const length = real.writeSync(descriptor, bytes, 0, Math.min(bytes.length, disk.freeBytes), position);
    disk.freeBytes -= length;
    if (position !== null) file.unsynced.push({ position, length });
    disk.calls.push(`write ${file.name}`);
    return length;
  }

  function sync(descriptor) {
    const file = files.get(descriptor);
    const unsynced = file.unsynced.splice(0);
    disk.calls.push(`sync ${file.name}`);
    if (disk.failingSyncs === 0) return;
    disk.failingSyncs--;
    for (const { position, length } of unsynced) real.writeSync(descriptor, Buffer.alloc(length), 0, length, position);
    throw failure('EIO');
  }

  function answer(callback, work) {
    try {
      setImmediate(callback, null, work());
    } catch (error) {
      setImmediate(callback, error);
    }
  }

  function syncLater(descriptor, callback) {
    const finish = () => answer(callback, () => sync(descriptor));
    if (disk.isStalled) stalled.push(finish);
    else finish();
  }

  const byDescriptor = {
    writeSync: (descriptor, bytes, start, length, at) => write(descriptor, bytes.subarray(start, start + length), at),
    writev: (descriptor, buffers, at, callback) =>
      answer(callback, () => write(descriptor, Buffer.concat(buffers), at)),
    fsyncSync: sync,
    fdatasyncSync: sync,
    fsync: syncLater,
    fdatasync: syncLater,
  };
  for (const [name, fake] of Object.entries(byDescriptor)) {
    fs[name] = (descriptor, ...rest) => (files.has(descriptor) ? fake : real[name])(descriptor, ...rest);
  }
  for (const name of ['close', 'closeSync']) {
    fs[name] = (descriptor, ...rest) => {
      files.delete(descriptor);
      return real[name](descriptor, ...rest);
    };
  }
  fs.openSync = (path, ...rest) => {
    const descriptor = real.openSync(path, ...rest);
    const name = path === disk.dir ? '.' : basename(String(path));
    if (String(path).startsWith(disk.dir)) files.set(descriptor, { name, unsynced: [] });
    return descriptor;
  };
  fs.open = (path, ...rest) =>
    String(path).startsWith(disk.dir) ? answer(rest.pop(), () => fs.openSync(path, ...rest)) : real.open(path, ...rest);
  fs.renameSync = (from, to) => {
    real.renameSync(from, to);
    disk.calls.push(`rename ${basename(to)}`);
  };
  fs.unlinkSync = (path) => {
    real.unlinkSync(path);
    disk.calls.push(`remove ${basename(path)}`);
  };
  syncBuiltinESMExports();
  onTestFinished(() => {
    disk.release();
    for (const name of Object.keys(real)) if (fs[name] !== real[name]) fs[name] = real[name];
    syncBuiltinESMExports();
  });
  return disk;
}
