import type { OpenFile } from '../../../core/files/file-system.ts';
import type { LoadSteps } from '../../../core/server/loading.ts';
import { Keyspace } from '../../../core/store/keyspace.ts';
import { causeOf } from '../../persistence/error-cause.ts';
import type { RdbReader } from '../../persistence/loading/atomic-rdb-loader.ts';
import type { RdbLoader } from '../../persistence/rdb/loader.ts';
import { type RdbTarget, readOpenRdb, readRdb } from '../../persistence/rdb-file.ts';
import type { ReplicationParts } from '../parts.ts';
import { download } from './download.ts';
import type { IncomingRdb } from './incoming-rdb.ts';
import type { CoroutineSteps } from './primary-connection.ts';

const SLICE_MS = 5;

export interface FullSyncLoadOptions {
  readonly rdb: IncomingRdb;
  /** Whether the new data has the same replication ID. If so, clients may read the old data during the load. */
  readonly isSameStream: boolean;
  /** Called just before the old data is dropped. */
  readonly beforeReplacing: () => void;
  /** Resumes the coroutine that runs the load. */
  readonly wake: () => void;
}

/**
 * Replaces a replica's data with its primary's RDB, as `repl-diskless-load` says. In every mode, the old data stays
 * until the whole RDB has been read once without an error.
 */
export class FullSyncLoader {
  private readonly parts: ReplicationParts;
  private readonly options: FullSyncLoadOptions;
  private aux: ReadonlyMap<string, string> = new Map();
  private hasOldData = true;

  constructor(parts: ReplicationParts, options: FullSyncLoadOptions) {
    this.parts = parts;
    this.options = options;
  }

  private get isEmpty(): boolean {
    return this.parts.engine.databases.inUse.every(({ keyspace }) => keyspace.size === 0);
  }

  /** Returns the RDB's aux fields. */
  *run(): CoroutineSteps<ReadonlyMap<string, string>> {
    const { settings, log } = this.parts;
    const { rdb, isSameStream } = this.options;
    const mode = settings['repl-diskless-load'];
    const isDiskless = mode === 'swapdb' || (mode === 'on-empty-db' && this.isEmpty);
    const size = rdb.hasEofMark ? 'size not announced' : `${rdb.totalBytes} bytes`;
    log('notice', `Full sync: receiving the snapshot (${size}) into ${isDiskless ? 'memory' : 'a temporary file'}`);
    const readFromSocket: RdbReader = (target, onDone) => this.readFromSocket(target, onDone);
    if (isDiskless) yield* this.load(readFromSocket, mode === 'swapdb' && isSameStream);
    else yield* download(this.parts, this.options, (file) => this.loadFile(file));
    return this.aux;
  }

  /** Checks the file, then drops the old keys before loading it, so that both sets need not fit in memory. */
  private *loadFile(file: OpenFile): CoroutineSteps {
    const read: RdbReader = (target, onDone) => readOpenRdb(this.parts, file, target, onDone);
    if (!this.isEmpty) {
      this.parts.log('notice', 'Full sync: checking the snapshot before dropping the old data');
      yield* this.whileLoading(this.check(read), true);
      this.flush();
    }
    yield* this.load(read, false);
  }

  private *readFromSocket(target: RdbTarget, onDone: (loader: RdbLoader) => void): LoadSteps {
    const { rdb } = this.options;
    const loader = yield* readRdb(this.parts, () => rdb.next(), rdb.totalBytes, target);
    let rest = rdb.next();
    for (; rest === 'starved' && loader.unread.length === 0; rest = rdb.next()) {
      yield { loadedBytes: loader.offset, totalBytes: rdb.totalBytes, isStarved: true };
    }
    if (rest !== 'end' || loader.unread.length > 0) throw new Error('the transfer goes on after the end of the RDB');
    onDone(loader);
  }

  /** Reads every value and keeps none. Finally it compiles the libraries, which replace the old ones if all compile. */
  private *check(read: RdbReader): LoadSteps {
    const { engine, libraries } = this.parts;
    const unused = new Keyspace(engine.store);
    try {
      yield* read({ keyspaceOf: () => unused, onlyChecks: true }, (loader) => {
        libraries.load(loader.libraries, { policy: 'flush', isUntimed: true });
      });
    } finally {
      unused.free();
    }
  }

  /** Loads the new data beside any old data that is left, and swaps them when the load is complete. */
  private *load(read: RdbReader, servesReads: boolean): CoroutineSteps {
    const { log, persistence, appendOnly, engine } = this.parts;
    log('notice', 'Full sync: Loading DB in memory');
    const beforeInstalling = ({ aux }: RdbLoader): void => {
      this.aux = aux;
      if (this.hasOldData) this.leaveOldData();
    };
    const steps = persistence.rdbLoader.loadFrom(read, { keepsData: false, merges: false, beforeInstalling });
    yield* this.whileLoading(steps, servesReads);
    engine.effects.dirty++;
    appendOnly.resume();
  }

  private *whileLoading(steps: LoadSteps, servesReads: boolean): CoroutineSteps {
    const { loading } = this.parts.persistence;
    loading.begin(servesReads);
    try {
      yield* this.inSlices(steps);
    } catch (error) {
      const outcome = this.hasOldData ? 'The old data is kept' : 'The data is gone until the next sync';
      throw new Error(`Internal error in RDB reading: ${causeOf(error)}. ${outcome}.`);
    } finally {
      loading.end();
    }
  }

  private *inSlices(steps: LoadSteps): CoroutineSteps {
    const { timers, persistence } = this.parts;
    let deadline = timers.monotonicNow() + SLICE_MS;
    for (const step of steps) {
      persistence.loading.note(step);
      if (!step.isStarved && timers.monotonicNow() < deadline) continue;
      yield step.isStarved ? 'event' : 'turn';
      deadline = timers.monotonicNow() + Math.max(SLICE_MS, timers.scheduler.budgetMs);
    }
  }

  private flush(): void {
    const { engine, libraries, settings, log } = this.parts;
    log('notice', 'Full sync: the snapshot is readable, so the old data is dropped');
    this.leaveOldData();
    for (const db of engine.databases.inUse) db.flush(settings['replica-lazy-flush'] ? 'pending' : 'unseen');
    libraries.flush();
  }

  /** Suspends the AOF, so that its files stay intact until a rewrite of the new data replaces them. */
  private leaveOldData(): void {
    this.hasOldData = false;
    this.options.beforeReplacing();
    this.parts.appendOnly.suspend();
    this.parts.persistence.jobs.cancel();
  }
}
