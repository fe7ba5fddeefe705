import { rdbVersionFor } from '../../src/core/data-types/version.ts';
import { bufferSource } from '../../src/core/rdb/source.ts';
import { RdbLoader } from '../../src/features/persistence/rdb/loader.ts';
import { RdbWriter } from '../../src/features/persistence/rdb/writer.ts';

/** The data of an in-process server as an RDB. */
export function rdbOf({ engine }, { setting = 'auto', libraries = [], ...options } = {}) {
  const chunks = [];
  const keyspaces = engine.databases.inUse.map(({ keyspace }) => keyspace);
  const all = { compression: true, checksum: true, access: engine.access, dataTypes: engine.dataTypes, ...options };
  const writer = new RdbWriter(rdbVersionFor(keyspaces, setting, engine.dataTypes), all, (chunk) => chunks.push(chunk));
  writer.header({ 'redis-bits': 64 });
  for (const source of libraries) writer.library(source);
  for (const { id, keyspace } of engine.databases.inUse) {
    keyspace.forEach((entry) => {
      writer.entry(id, entry);
    });
  }
  writer.end();
  return Buffer.concat(chunks);
}

/** A loader that fills an in-process server from a buffer or a source. */
export function loaderFor({ engine, parts: { config } }, source, options = {}) {
  return new RdbLoader(Buffer.isBuffer(source) ? bufferSource(source) : source, {
    keyspaceOf: (db) => engine.databases.at(db).keyspace,
    settings: config.settings,
    access: engine.access,
    dataTypes: engine.dataTypes,
    ...options,
  });
}
