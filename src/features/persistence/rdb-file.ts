import type { OpenFile } from '../../core/files/file-system.ts';
import { fileSource, type RdbSource } from '../../core/rdb/source.ts';
import { keyDelayMs } from '../../core/server/background/timers.ts';
import type { LoadProgress, LoadSteps } from '../../core/server/loading.ts';
import { Entry } from '../../core/store/entry.ts';
import type { Keyspace } from '../../core/store/keyspace.ts';
import type { FileSink } from './disk/disk.ts';
import { foregroundPaths } from './disk/temporary-names.ts';
import type { PersistenceParts } from './parts.ts';
import type { LoaderOptions, RdbLoader } from './rdb/loader.ts';
import * as loaders from './rdb/loader.ts'; // Loaded on first use.
import { beginRdb } from './rdb-encoder.ts';

const LONGEST_STEP_BYTES = 32 * 1024;
const KEYS_PER_BATCH = 32;
const MOST_LOGGED_REPAIRS = 100;

/** Saves in the foreground. A background snapshot that is running is not affected. */
export function writeRdbFile(parts: PersistenceParts, path: string): void {
  const { disk } = parts;
  const delayMs = keyDelayMs(parts.settings['rdb-key-save-delay']);
  const produce = (sink: FileSink): void => {
    const encoder = beginRdb(parts, sink, parts.hooks.collectAuxFields());
    for (const { id, keyspace } of parts.engine.databases.inUse) {
      forEachInBatches(keyspace, (entry) => {
        encoder.entry(id, entry);
        parts.timers.sleep(delayMs);
      });
    }
    encoder.end();
  };
  // Redis's temporary name has only the process ID, so servers in worker threads would collide on it.
  if (!parts.platform.process.isMainThread) {
    disk.writeDurably(path, produce);
    return;
  }
  const { file, marker } = foregroundPaths(parts.platform, parts.settings.dir);
  disk.fileSystem.open(marker, 'overwrite').close();
  try {
    disk.writeDurably(path, produce, file);
  } finally {
    disk.discard(marker);
  }
}

/** Fetching several keys before the first is used lets their cache misses overlap. */
function forEachInBatches(keyspace: Keyspace, visit: (entry: Entry) => void): void {
  const refs = new Int32Array(KEYS_PER_BATCH);
  const hashes = new Int32Array(KEYS_PER_BATCH);
  const fetched = new Int32Array(KEYS_PER_BATCH);
  let count = 0;
  const flush = (): void => {
    fetched.set(hashes);
    keyspace.table.prefetch(fetched, count);
    for (let index = 0; index < count; index++) visit(new Entry(keyspace, refs[index], hashes[index]));
    count = 0;
  };
  keyspace.table.forEach((ref, hash) => {
    refs[count] = ref;
    hashes[count] = hash;
    if (++count === KEYS_PER_BATCH) flush();
  });
  flush();
}

export type RdbTarget = Pick<
  LoaderOptions,
  'keyspaceOf' | 'dropsExpiredBefore' | 'replacesKeys' | 'onlyChecks' | 'onExpired'
>;

/** Reads the keys of the RDB at the start of a file. The loader passed to `onDone` has the libraries and end offset. */
export function* readRdbFile(
  parts: PersistenceParts,
  path: string,
  target: RdbTarget,
  onDone: (loader: RdbLoader) => void,
): LoadSteps {
  const file = parts.disk.fileSystem.open(path, 'read');
  try {
    yield* readOpenRdb(parts, file, target, onDone);
  } finally {
    file.close();
  }
}

/** Like `readRdbFile`, but for an open file, which it leaves open. */
export function* readOpenRdb(
  parts: PersistenceParts,
  file: OpenFile,
  target: RdbTarget,
  onDone: (loader: RdbLoader) => void,
): LoadSteps {
  onDone(yield* readRdb(parts, fileSource(file), file.size(), target));
}

/** Reads the keys of an RDB from any source. `totalBytes` is only for showing the progress. */
export function* readRdb(
  { engine, settings, log, timers }: PersistenceParts,
  source: RdbSource,
  totalBytes: number,
  target: RdbTarget,
): Generator<LoadProgress, RdbLoader> {
  let repairs = 0;
  const onRepair = (flaw: string): void => {
    if (++repairs <= MOST_LOGGED_REPAIRS) log('warning', `Repaired while loading the RDB: ${flaw}`);
  };
  const { access, dataTypes } = engine;
  const loader = new loaders.RdbLoader(source, {
    ...target,
    settings,
    access,
    dataTypes,
    checksum: settings.rdbchecksum,
    onRepair,
  });
  const stepBytes = Math.min(settings['loading-process-events-interval-bytes'], LONGEST_STEP_BYTES);
  try {
    for (let state = 'more', delayedKeys = 0; state !== 'done'; delayedKeys = loader.loadedKeys) {
      state = loader.step(stepBytes);
      timers.sleep((loader.loadedKeys - delayedKeys) * keyDelayMs(settings['key-load-delay']));
      yield { loadedBytes: loader.offset, totalBytes, isStarved: state === 'starved' };
    }
    return loader;
  } finally {
    loader.abandon();
  }
}
