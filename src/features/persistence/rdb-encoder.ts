import { rdbVersionFor } from '../../core/data-types/version.ts';
import { REDIS_VERSION } from '../../core/server/version.ts';
import type { FileSink } from './disk/disk.ts';
import type { PersistenceParts } from './parts.ts';
import * as writers from './rdb/writer.ts'; // Loaded on first use.
import type { SnapshotEncoder } from './snapshot/snapshot-job.ts';

export type AuxFields = Readonly<Record<string, string | number>>;

/**
 * Begins an RDB of the server as it is now, with all that precedes the keys. `aux` adds to the header, or overrides
 * it. Throws a `ReplyError` if a pinned `rdb-version` cannot hold the data.
 */
export function beginRdb(
  parts: PersistenceParts,
  sink: FileSink,
  aux: AuxFields = {},
  hasLibraries = true,
): SnapshotEncoder {
  const { engine, libraries, settings } = parts;
  const { dataTypes } = engine;
  const { inUse } = engine.databases;
  const keyspaces = inUse.map(({ keyspace }) => keyspace);
  const sizes = new Map(
    inUse.map(({ id, keyspace }) => [id, { keys: keyspace.size, expiries: keyspace.expiries.size }]),
  );
  const writer = new writers.RdbWriter(
    rdbVersionFor(keyspaces, settings['rdb-version'], dataTypes),
    { dataTypes, compression: settings.rdbcompression, checksum: settings.rdbchecksum, access: engine.access, sizes },
    sink,
  );
  writer.header({
    'redis-ver': REDIS_VERSION,
    'redis-bits': 64,
    ctime: Math.floor(engine.time.now / 1000),
    'used-mem': engine.store.usedBytes,
    'aof-base': 0,
    ...aux,
  });
  if (hasLibraries) for (const { source } of libraries.all) writer.library(source);
  return writer;
}
