import type { OpenFile } from '../../files/file-system.ts';
import type { LoadSteps } from '../../persistence/loading.ts';
import type { RdbLoader } from '../../persistence/rdb/loader.ts';
import { causeOf, type RdbTarget, rdbPath, readOpenRdb, readRdb } from '../../persistence/rdb-file.ts';
import type { RdbReader } from '../../persistence/restorer.ts';
import type { ReplicationParts } from '../parts.ts';
import { discardsSyncFiles } from '../sync-files.ts';
import type { Steps } from './channel.ts';
import { download } from './download.ts';
import type { Payload } from './payload.ts';

const SLICE_MS = 5;

export interface IntakeOrder {
  readonly payload: Payload;
  /** Whether the new data is a later state of the old, which may then be read while the new is loaded. */
  readonly isSameStream: boolean;
  /** The present data is about to go. */
  readonly beforeReplacing: () => void;
  /** Has the steps go on. */
  readonly wake: () => void;
}

/** Replaces a replica's data by its primary's RDB, as `repl-diskless-load` says. */
export class Intake {
  private readonly parts: ReplicationParts;
  private readonly order: IntakeOrder;
  private aux: ReadonlyMap<string, string> = new Map();

  constructor(parts: ReplicationParts, order: IntakeOrder) {
    this.parts = parts;
    this.order = order;
  }

  /** Returns the RDB's aux fields. */
  *run(): Steps<ReadonlyMap<string, string>> {
    const { settings, engine, log } = this.parts;
    const { payload, wake } = this.order;
    const path = rdbPath(settings);
    const mode = settings['repl-diskless-load'];
    const isEmpty = engine.databases.inUse.every(({ keyspace }) => keyspace.size === 0);
    const isDiskless = mode === 'swapdb' || (mode === 'on-empty-db' && isEmpty);
    const what = payload.isMarked ? 'streamed RDB from master with EOF' : `${payload.totalBytes} bytes from master`;
    log('notice', `MASTER <-> REPLICA sync: receiving ${what} ${isDiskless ? 'to parser' : 'to disk'}`);
    if (isDiskless) yield* this.load((target, onDone) => this.readPayload(target, onDone), mode === 'swapdb');
    else yield* download(this.parts, { payload, path, wake }, (file) => this.loadFile(path, file));
    return this.aux;
  }

  private *loadFile(path: string, file: OpenFile): Steps {
    const { parts } = this;
    try {
      yield* this.load((target, onDone) => readOpenRdb(parts, file, target, onDone), false);
    } finally {
      if (discardsSyncFiles(parts) && parts.disk.discard(path)) {
        parts.log('notice', 'Removing the RDB file obtained from the master. This replica has persistence disabled');
      }
    }
  }

  private *readPayload(target: RdbTarget, onDone: (loader: RdbLoader) => void): LoadSteps {
    const { payload } = this.order;
    const loader = yield* readRdb(this.parts, () => payload.next(), payload.totalBytes, target);
    let rest = payload.next();
    for (; rest === 'starved' && loader.unread.length === 0; rest = payload.next()) {
      yield { loadedBytes: loader.offset, totalBytes: payload.totalBytes, isStarved: true };
    }
    if (rest !== 'end' || loader.unread.length > 0) throw new Error('the transfer goes on after the end of the RDB');
    onDone(loader);
  }

  /** With `swaps`, the old data stays until the new is whole. Otherwise it goes first, to make room. */
  private *load(read: RdbReader, swaps: boolean): Steps {
    const { log, persistence, appendOnly } = this.parts;
    const { loading, restorer } = persistence;
    if (!swaps) this.flush();
    log('notice', 'MASTER <-> REPLICA sync: Loading DB in memory');
    loading.begin(swaps && this.order.isSameStream);
    const beforeInstalling = ({ aux }: RdbLoader): void => {
      this.aux = aux;
      if (!swaps) return;
      log('notice', 'MASTER <-> REPLICA sync: Swapping active DB with loaded DB');
      this.leaveOldData();
    };
    try {
      yield* this.inSlices(restorer.restoreFrom(read, { keepsData: false, merges: false, beforeInstalling }));
    } catch (error) {
      const outcome = swaps ? 'The old data is kept' : 'The data is gone until the next sync';
      throw new Error(`Internal error in RDB reading: ${causeOf(error)}. ${outcome}.`);
    } finally {
      loading.end();
    }
    this.parts.engine.effects.dirty++;
    appendOnly.resume();
  }

  private *inSlices(steps: LoadSteps): Steps {
    const { pacing, persistence } = this.parts;
    let deadline = pacing.monotonicNow() + SLICE_MS;
    for (const step of steps) {
      persistence.loading.note(step);
      if (!step.isStarved && pacing.monotonicNow() < deadline) continue;
      yield step.isStarved ? 'event' : 'turn';
      deadline = pacing.monotonicNow() + SLICE_MS;
    }
  }

  private flush(): void {
    const { engine, scripting, settings, log } = this.parts;
    log('notice', 'MASTER <-> REPLICA sync: Flushing old data');
    this.leaveOldData();
    for (const db of engine.databases.inUse) db.flush(settings['replica-lazy-flush'] ? 'pending' : 'unseen');
    scripting.libraries.flush();
  }

  /** The append-only file stays as it is, and is begun anew from the new data. */
  private leaveOldData(): void {
    this.order.beforeReplacing();
    this.parts.appendOnly.suspend();
    this.parts.persistence.jobs.cancel();
  }
}
