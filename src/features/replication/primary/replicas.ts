import { type Argv, Bytes } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { ClientStateOwner } from '../../../core/engine/clients/clients.ts';
import type { RawOutput } from '../../../core/engine/clients/link.ts';
import type { Gate } from '../../../core/engine/execution/gates.ts';
import { keepFromKeys } from '../../../core/engine/execution/keyless-gate.ts';
import type { ReplicationHistory } from '../history.ts';
import type { ReplicationEvent, ReplicationParts } from '../parts.ts';
import type { FullSyncs } from './full-syncs.ts';
import * as onDemand from './on-demand.ts'; // Loaded on first use.
import type { Replica } from './replica.ts';
import type { ReplicaInfo } from './replica-info.ts';
import { ReplicationStreamWriter } from './stream-writer.ts';

const PING: Argv = [Bytes.from('ping')];
const GET_ACK: Argv = ['REPLCONF', 'GETACK', '*'].map(Bytes.from);
/** Within one turn of the event loop, the buffer limits are checked each time the stream has grown by this much. */
const CHECK_EVERY_BYTES = 16 * 1024;
const NO_KEYS_FOR_REPLICAS: Gate = keepFromKeys((client) => client.role === 'replica');

/** The replication ID and offset that a replica reports in PSYNC. */
export interface PsyncRequest {
  readonly id: string;
  readonly offset: number;
}

/** This server's replicas, and the stream that they are sent. The server may be a replica itself. */
export class Replicas implements ClientStateOwner {
  readonly streamWriter: ReplicationStreamWriter;
  readonly all: Set<Replica> = new Set();
  /** How many replicas count towards `min-replicas-to-write`. */
  goodCount = 0;
  private readonly parts: ReplicationParts;
  private readonly history: ReplicationHistory;
  private readonly emit: (event: ReplicationEvent) => void;
  /** Undefined until a replica first needs a full sync. */
  private fullSyncs: FullSyncs | undefined = undefined;
  private readonly byClient = new WeakMap<Client, Replica>();
  private readonly infos = new WeakMap<Client, ReplicaInfo>();
  private isFlushDue = false;
  private wantsAcknowledgements = false;
  private nextCheckOffset = 0;
  private pingedAt = 0;
  private aloneSince: number;

  constructor(parts: ReplicationParts, history: ReplicationHistory, emit: (event: ReplicationEvent) => void) {
    this.parts = parts;
    this.history = history;
    this.emit = (event) => {
      if (parts.settings['min-replicas-to-write'] > 0) this.countGood();
      emit(event);
    };
    this.aloneSince = parts.timers.monotonicNow();
    this.streamWriter = new ReplicationStreamWriter(parts.engine.effects, history, () => this.noteGrowth());
    parts.engine.clients.addStateOwner(this);
  }

  get online(): Replica[] {
    return [...this.all].filter(({ state }) => state === 'online');
  }

  countGood(): void {
    this.goodCount = this.online.filter(
      ({ lagSeconds }) => lagSeconds <= this.parts.settings['min-replicas-max-lag'],
    ).length;
  }

  infoOf(client: Client): ReplicaInfo {
    const info = this.infos.get(client) ?? new onDemand.ReplicaInfo(client);
    this.infos.set(client, info);
    return info;
  }

  /** Turns a client into a replica. `psync` is undefined for SYNC. */
  attach(client: Client, output: RawOutput, psync: PsyncRequest | undefined): void {
    const { parts, history } = this;
    const { engine, log, timers } = parts;
    const info = this.infoOf(client);
    const onOnline = (): void => this.emit('replica-online');
    const replica = new onDemand.Replica(client, output, info, psync === undefined, { ...parts, history, onOnline });
    log('notice', `Replica ${info.name} has connected`);
    if (this.all.size === 0) this.pingedAt = timers.monotonicNow();
    this.all.add(replica);
    this.byClient.set(client, replica);
    engine.gates.set('replica-link', NO_KEYS_FOR_REPLICAS);
    if (psync !== undefined && this.resume(replica, psync)) return;
    engine.statistics.fullSyncs++;
    if (parts.settings['repl-disable-tcp-nodelay']) output.allowDelay();
    if (history.backlog === undefined) {
      // The offset did not count the writes so far, so the old ID does not identify one state of the data.
      history.changeId();
      this.streamWriter.start();
      log('notice', `Began a replication backlog with the ID ${history.id}`);
    }
    this.fullSyncs ??= new onDemand.FullSyncs({
      ...parts,
      history,
      streamWriter: this.streamWriter,
      replicas: this.all,
      flushSoon: () => this.flushSoon(),
    });
    this.fullSyncs.admit(replica);
  }

  acknowledge(client: Client, appliedOffset: number, syncedOffset: number): void {
    const replica = this.byClient.get(client);
    if (replica === undefined) return;
    replica.acknowledge(appliedOffset, syncedOffset);
    this.emit('replica-acknowledged');
  }

  /** Sends REPLCONF GETACK. All calls in one turn of the event loop share one request. */
  askForAcknowledgements(): void {
    this.wantsAcknowledgements = true;
    this.flushSoon();
  }

  /** Call it after appending to the backlog. */
  noteGrowth(): void {
    if (!this.isFlushDue) this.flushSoon();
    if (this.history.offset >= this.nextCheckOffset) this.applyLimits();
  }

  /** Sends the replicas as much as their sockets accept. */
  flush(): void {
    if (this.wantsAcknowledgements && this.all.size > 0) this.streamWriter.send(GET_ACK);
    this.wantsAcknowledgements = this.isFlushDue = false;
    for (const replica of this.all) replica.sendPending();
    this.applyLimits();
  }

  disconnectAll(): void {
    for (const { client } of [...this.all]) this.forget(client);
  }

  /** Restarts the countdown of `repl-backlog-ttl`. */
  restartBacklogClock(): void {
    this.aloneSince = this.parts.timers.monotonicNow();
  }

  forget(client: Client): void {
    const replica = this.byClient.get(client);
    if (replica === undefined || !this.all.delete(replica)) return;
    this.parts.log('notice', `Replica ${replica.info.name} has disconnected`);
    replica.release();
    // Leave a connection that is already closing alone: it still has the end of its RDB to send.
    if (replica.measure()?.state === 'open') replica.abort();
    this.fullSyncs?.cancelIfUnused();
    this.restartBacklogClock();
    this.applyLimits();
    if (this.all.size === 0) this.parts.engine.gates.set('replica-link', undefined);
    if (replica.state === 'online') this.emit('replica-offline');
  }

  /** Called by the cron. */
  tick(): void {
    if (this.history.backlog === undefined) return;
    this.fullSyncs?.startIfDue();
    this.applyLimits();
  }

  /** Pings the replicas, drops those that have timed out, and frees an unused backlog. */
  everySecond(): void {
    if (this.all.size === 0) {
      this.freeUnusedBacklog();
      return;
    }
    this.pingIfDue();
    this.countGood();
    for (const replica of this.all) {
      if (replica.state !== 'online' && !replica.isBeingSentRdb) replica.sendLine('\n');
      else this.dropIfTimedOut(replica);
    }
  }

  private resume(replica: Replica, { id, offset }: PsyncRequest): boolean {
    const { history } = this;
    const { engine, log } = this.parts;
    const { name } = replica.info;
    if (id.startsWith('?')) {
      log('notice', `Replica ${name} wants a full sync`);
      return false;
    }
    const obstacle = history.whyNoPartialSync(id, offset);
    if (obstacle !== undefined) {
      log('notice', `Cannot resume replica ${name} at offset ${offset + 1}: ${obstacle}`);
      engine.statistics.refusedPartialSyncs++;
      return false;
    }
    log(
      'notice',
      `Resuming replica ${name} with ${history.offset - offset} bytes of backlog from offset ${offset + 1}`,
    );
    engine.statistics.partialSyncs++;
    replica.continueFrom(offset);
    this.flushSoon();
    return true;
  }

  private flushSoon(): void {
    if (this.isFlushDue) return;
    this.isFlushDue = true;
    this.parts.beforeFlushing(() => this.flush());
  }

  private applyLimits(): void {
    const { backlog } = this.history;
    if (backlog === undefined) return;
    let keptFrom = backlog.end - this.parts.settings['repl-backlog-size'];
    for (const replica of this.all) {
      replica.enforceLimit();
      keptFrom = Math.min(keptFrom, replica.sentOffset ?? keptFrom);
    }
    backlog.trim(keptFrom);
    this.nextCheckOffset = backlog.end + CHECK_EVERY_BYTES;
  }

  private pingIfDue(): void {
    const { settings, timers, pause } = this.parts;
    const seconds = Math.round((timers.monotonicNow() - this.pingedAt) / 1000);
    // A failover needs the offset to stand still, so postpone pings for as long as the replicas won't time out.
    const isPostponed = pause.isHoldingWrites && seconds < settings['repl-timeout'] / 2;
    if (seconds < settings['repl-ping-replica-period'] || isPostponed) return;
    this.pingedAt = timers.monotonicNow();
    this.streamWriter.send(PING);
  }

  private dropIfTimedOut(replica: Replica): void {
    const { settings, timers, log } = this.parts;
    const isOnline = replica.state === 'online';
    const now = timers.monotonicNow();
    const waitedMs = isOnline ? replica.idleMs : now - (replica.stalledSince ?? now);
    if (waitedMs <= settings['repl-timeout'] * 1000 || (isOnline && replica.usesOldSync)) return;
    const phase = isOnline ? 'streaming sync' : 'full sync';
    log('warning', `Disconnecting timedout replica (${phase}): ${replica.info.name}`);
    replica.abort();
  }

  /** Applies `repl-backlog-ttl`. A replica keeps its backlog, since it may be promoted. */
  private freeUnusedBacklog(): void {
    const { settings, timers, log } = this.parts;
    const seconds = settings['repl-backlog-ttl'];
    if (!this.streamWriter.isActive || seconds === 0 || timers.monotonicNow() - this.aloneSince <= seconds * 1000)
      return;
    this.streamWriter.stop();
    this.history.abandon();
    log('notice', `Dropped the replication backlog, as no replica has connected for ${seconds} seconds`);
  }
}
