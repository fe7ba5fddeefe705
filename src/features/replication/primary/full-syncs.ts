import { keyDelayMs } from '../../../core/server/background/timers.ts';
import { causeOf } from '../../persistence/error-cause.ts';
import { beginRdb } from '../../persistence/rdb-encoder.ts';
import { rdbPath } from '../../persistence/rdb-path.ts';
import type { ReplicationHistory } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import { discardsSyncFiles } from '../sync-files.ts';
import { outgoingRdbFile } from './outgoing-rdb-file.ts';
import { RdbPipe } from './rdb-pipe.ts';
import type { Replica } from './replica.ts';
import type { ReplicaInfo } from './replica-info.ts';
import type { ReplicationStreamWriter } from './stream-writer.ts';

export interface FullSyncParts extends ReplicationParts {
  readonly history: ReplicationHistory;
  readonly streamWriter: ReplicationStreamWriter;
  readonly replicas: ReadonlySet<Replica>;
  /** Schedules sending the replicas' pending output, at the end of the event loop's turn. */
  readonly flushSoon: () => void;
}

interface RunningFullSync {
  readonly target: 'disk' | 'sockets';
  readonly offset: number;
}

/**
 * The primary's side of a full sync. `PrimaryLink` describes the replica's side.
 *
 * 1. A replica that cannot resume is `queued` until a snapshot can start. Only one background job runs at a time, so
 *    one snapshot serves all queued replicas that want the same content.
 * 2. When the snapshot starts, they get +FULLRESYNC with its offset. From then on, the backlog keeps every later write
 *    for them, within `client-output-buffer-limit`.
 * 3. The RDB is streamed to their sockets (diskless), or saved to disk and then sent.
 * 4. Each replica goes `online`, and is sent the stream from the snapshot's offset.
 *
 * The snapshot holds exactly the writes before that offset, so no write is lost or applied twice.
 */
export class FullSyncs {
  private readonly parts: FullSyncParts;
  private running: RunningFullSync | undefined = undefined;

  constructor(parts: FullSyncParts) {
    this.parts = parts;
  }

  /** Handles a replica that has just been queued. It joins a running save to disk if it can. */
  admit(replica: Replica): void {
    const { running } = this;
    const { log } = this.parts;
    if (running?.target === 'disk' && replica.info.content === 'everything' && this.keepsStream()) {
      log('notice', 'The replica will get the snapshot that is being saved');
      replica.awaitSnapshotAt(running.offset);
      return;
    }
    this.startIfDue(replica);
    if (replica.state === 'queued') log('notice', `Replica ${replica.info.name} waits for the next snapshot`);
  }

  /** A replica cannot join a running diskless snapshot, so that kind first waits for more replicas to arrive. */
  startIfDue(newcomer?: Replica): void {
    const { persistence, settings, timers } = this.parts;
    const queued = this.inState('queued');
    if (queued.length === 0 || persistence.jobs.running !== undefined || persistence.loading.isActive) return;
    const { content } = queued[0].info;
    const group = queued.filter(({ info }) => info.content === content);
    const enough = settings['repl-diskless-sync-max-replicas'];
    const isDiskless =
      (settings['repl-diskless-sync'] || content !== 'everything') && group.every(({ info }) => info.supportsEof);
    const hasWaited =
      timers.monotonicNow() - group[0].attachedAt >= settings['repl-diskless-sync-delay'] * 1000 ||
      (newcomer === undefined && enough > 0 && group.length >= enough);
    if (!isDiskless || !settings['repl-diskless-sync'] || hasWaited) this.start(group, isDiskless, content);
  }

  /** Cancels a save to disk that neither a replica nor a `save` rule needs any more. */
  cancelIfUnused(): void {
    const { saver, jobs } = this.parts.persistence;
    if (this.running?.target === 'disk' && !saver.hasRules && this.inState('snapshot').length === 0) jobs.cancel('rdb');
  }

  private inState(state: Replica['state']): Replica[] {
    return [...this.parts.replicas].filter((replica) => replica.state === state);
  }

  /** Whether the backlog still has every write since the running snapshot began. */
  private keepsStream(): boolean {
    return this.inState('snapshot').some(({ sentOffset }) => sentOffset !== undefined);
  }

  private start(group: readonly Replica[], isDiskless: boolean, content: ReplicaInfo['content']): void {
    const { log, history, streamWriter, persistence } = this.parts;
    log('notice', `Taking a snapshot for a full sync, to ${isDiskless ? "the replicas' sockets" : 'disk'}`);
    const { offset } = history;
    // Read the path now, because `dir` or `dbfilename` may change during the save.
    const path = rdbPath(this.parts);
    const hasBegun = isDiskless
      ? this.streamSnapshot(group, content)
      : persistence.saver.saveInBackground((isSaved) => (isSaved ? this.sendFile(path) : this.fail()));
    if (!hasBegun) {
      log('warning', 'The snapshot for a full sync failed');
      for (const replica of group) replica.sendLine("-ERR BGSAVE failed, replication can't continue\r\n");
      for (const replica of group) replica.close();
      return;
    }
    this.running = { target: isDiskless ? 'sockets' : 'disk', offset };
    streamWriter.selectAgain();
    for (const replica of group) replica.awaitSnapshotAt(offset);
  }

  private streamSnapshot(group: readonly Replica[], content: ReplicaInfo['content']): boolean {
    const { parts } = this;
    const { log, settings, history, persistence, flushSoon } = parts;
    try {
      persistence.jobs.start('rdb', {
        open: (events) => new RdbPipe(parts, group, events, flushSoon),
        encode: (sink) => beginRdb(parts, sink, history.auxFields, content !== 'nothing'),
        skipsKeys: content !== 'everything',
        keyDelayMs: () => keyDelayMs(settings['rdb-key-save-delay']),
        onEnd: (error) => {
          this.running = undefined;
          if (error === undefined) return log('notice', 'The snapshot has been streamed');
          log('warning', `Stopped streaming the snapshot: ${causeOf(error)}`);
          this.fail();
        },
        onCancel: () => this.fail(),
      });
    } catch (error) {
      log('warning', `Can't start the RDB transfer: ${causeOf(error)}`);
      return false;
    }
    log('notice', 'Streaming the snapshot to replicas');
    return true;
  }

  private sendFile(path: string): void {
    const { log, flushSoon } = this.parts;
    this.running = undefined;
    try {
      for (const replica of this.inState('snapshot'))
        replica.sendRdb(outgoingRdbFile(this.parts.disk.fileSystem, path));
    } catch (error) {
      log('warning', `Can't open ${path} after BGSAVE: ${causeOf(error)}`);
      this.fail();
    }
    flushSoon();
    if (!discardsSyncFiles(this.parts)) return;
    log('notice', 'Deleting the dump, which only replicas needed');
    this.parts.disk.discard(path);
  }

  private fail(): void {
    this.running = undefined;
    for (const replica of this.inState('snapshot')) {
      this.parts.log('warning', `The snapshot for replica ${replica.info.name} was not completed`);
      replica.abort();
    }
  }
}
