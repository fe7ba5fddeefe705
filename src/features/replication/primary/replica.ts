import { Buffer } from '../../../core/bytes/buffer.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import { describeClient } from '../../../core/engine/clients/client-description.ts';
import type { Link, LinkFigures, RawOutput } from '../../../core/engine/clients/link.ts';
import type { RdbSource } from '../../../core/rdb/source.ts';

import { type Encoded, NO_REPLY, type Protocol, type Reply, ReplyError } from '../../../core/resp/reply.ts';
import { causeOf } from '../../persistence/error-cause.ts';
import type { ReplicationHistory } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import { logUnexpectedError } from '../unexpected-error.ts';
import type { ReplicaInfo } from './replica-info.ts';

/** One replica gets no more in a turn of the event loop, however fast it reads. */
const MOST_BYTES_PER_TURN = 4 * 1024 * 1024;

/** `queued` waits for a snapshot to begin, and `snapshot` for it to end. */
export type ReplicaState = 'queued' | 'snapshot' | 'file' | 'online';

/** The RDB on its way to one replica. */
export interface OutgoingRdb {
  readonly next: RdbSource;
  /** The memory that waits for this replica. */
  readonly heldBytes: number;
  /** The RDB has no length, so the stream must not follow until the replica has found its end. */
  readonly hasEofMark: boolean;
  /** Is called once, however it ends. */
  close(isWhole: boolean): void;
}

export interface ReplicaParts extends ReplicationParts {
  readonly history: ReplicationHistory;
  readonly onOnline: (replica: Replica) => void;
}

/** A replica as its primary sees it. It takes the place of its client's link, since a reply would spoil the stream. */
export class Replica implements Link {
  readonly client: Client;
  readonly info: ReplicaInfo;
  /** It came by SYNC, and will acknowledge nothing. */
  readonly usesOldSync: boolean;
  readonly address: string;
  readonly localAddress: string;
  readonly isLocal: boolean;
  readonly attachedAt: number;
  state: ReplicaState = 'queued';
  /** Up to where it has been sent the stream. Undefined while none is kept for it. */
  sentOffset: number | undefined = undefined;
  /** What it has applied, and what it has synced to its append-only file. Undefined until it says. */
  appliedOffset: number | undefined = undefined;
  syncedOffset = 0;
  acknowledgedAt: number;
  /** Since when it has been taking none of what is written. */
  stalledSince: number | undefined = undefined;
  private readonly link: Link;
  private readonly output: RawOutput;
  private readonly parts: ReplicaParts;
  private rdb: OutgoingRdb | undefined = undefined;
  private awaitsAcknowledgement = false;
  private isYielding = false;
  private isGone = false;

  constructor(client: Client, output: RawOutput, info: ReplicaInfo, usesOldSync: boolean, parts: ReplicaParts) {
    const { link } = client;
    this.client = client;
    this.info = info;
    this.usesOldSync = usesOldSync;
    this.address = link.address;
    this.localAddress = link.localAddress;
    this.isLocal = link.isLocal;
    this.link = link;
    this.output = output;
    this.parts = parts;
    this.attachedAt = this.acknowledgedAt = parts.timers.monotonicNow();
    client.link = this;
    client.role = 'replica';
  }

  /** As INFO names it. */
  get stateName(): string {
    return { queued: 'wait_bgsave', snapshot: 'wait_bgsave', file: 'send_bulk', online: 'online' }[this.state];
  }

  get isBeingSentRdb(): boolean {
    return this.rdb !== undefined;
  }

  /** A replica that is loading sends empty lines in place of acknowledgements. */
  get idleMs(): number {
    const sinceAcknowledged = this.parts.timers.monotonicNow() - this.acknowledgedAt;
    return Math.min(sinceAcknowledged, this.link.measure()?.idleMs ?? 0);
  }

  get lagSeconds(): number {
    return this.state === 'online' ? Math.floor(this.idleMs / 1000) : 0;
  }

  private get unsentBytes(): number {
    const { sentOffset, rdb } = this;
    return (sentOffset === undefined ? 0 : this.parts.history.offset - sentOffset) + (rdb?.heldBytes ?? 0);
  }

  /** For the lines that precede the RDB or the stream. */
  sendLine(line: string): void {
    this.write(Buffer.from(line, 'latin1'));
  }

  /** Its data will be that of a snapshot made at this offset. */
  awaitSnapshotAt(offset: number): void {
    this.state = 'snapshot';
    if (!this.info.wantsOnlyRdb) this.sentOffset = offset;
    if (!this.usesOldSync) this.sendLine(`+FULLRESYNC ${this.parts.history.id} ${offset}\r\n`);
  }

  sendRdb(rdb: OutgoingRdb): void {
    this.rdb = rdb;
    if (!rdb.hasEofMark) this.state = 'file';
  }

  continueFrom(offset: number): void {
    this.sentOffset = offset;
    this.appliedOffset = 0;
    this.sendLine(this.info.supportsPsync2 ? `+CONTINUE ${this.parts.history.id}\r\n` : '+CONTINUE\r\n');
    this.goOnline();
  }

  acknowledge(appliedOffset: number, syncedOffset: number): void {
    this.appliedOffset = Math.max(this.appliedOffset ?? 0, appliedOffset);
    this.syncedOffset = Math.max(this.syncedOffset, syncedOffset);
    this.acknowledgedAt = this.parts.timers.monotonicNow();
    if (!this.awaitsAcknowledgement) return;
    this.awaitsAcknowledgement = false;
    this.sendPending();
  }

  /** Sends as much as the socket takes, and goes on by itself when it takes more. */
  sendPending(): void {
    if (this.isGone || this.isYielding || this.stalledSince !== undefined) return;
    const { engine, timers, log } = this.parts;
    if (!engine.maySendTo.every(this.client)) return;
    let sentBytes = 0;
    try {
      sentBytes = this.sendSome();
    } catch (error) {
      log('warning', `Could not read the snapshot for a replica: ${causeOf(error)}`);
      this.abort();
    }
    if (this.output.queuedBytes > 0) {
      this.stalledSince = timers.monotonicNow();
      this.output.whenDrained(() => this.goOn());
    } else if (sentBytes >= MOST_BYTES_PER_TURN) {
      this.isYielding = true;
      timers.scheduler.request(() => this.goOn());
    }
  }

  /** Closes the connection if too much waits for it. */
  enforceLimit(): void {
    this.output.enforceLimit(this.unsentBytes);
  }

  /** Its connection has closed. */
  release(): void {
    const { rdb } = this;
    this.isGone = true;
    this.rdb = this.sentOffset = undefined;
    rdb?.close(false);
  }

  send(reply: Reply): void {
    if (reply === NO_REPLY || this.isGone) return;
    const { client, parts } = this;
    if (reply instanceof ReplyError) logUnexpectedError(parts, client, reply);
    const name = client.lastCommand?.name ?? '<unknown>';
    const description = describeClient(client, parts.engine);
    parts.log('warning', `Replica generated a reply to command '${name}', disconnecting it: ${description}`);
    this.abort();
  }

  keep(reply: Reply, protocol: Protocol): Encoded {
    return this.link.keep(reply, protocol);
  }

  expect(bytes: number): void {
    this.link.expect(bytes);
  }

  close(): void {
    this.link.close();
  }

  abort(): void {
    this.link.abort();
  }

  resume(): void {
    this.link.resume();
  }

  measure(): LinkFigures | undefined {
    const figures = this.link.measure();
    if (figures === undefined) return undefined;
    const overflowBytes = this.unsentBytes + this.output.queuedBytes;
    const isStalled = this.stalledSince !== undefined;
    return {
      ...figures,
      output: { ...figures.output, overflowBytes, overflowChunks: Number(overflowBytes > 0), isStalled },
      totalBytes: figures.totalBytes + overflowBytes,
    };
  }

  private goOn(): void {
    this.stalledSince = undefined;
    this.isYielding = false;
    this.sendPending();
  }

  private sendSome(): number {
    let sentBytes = 0;
    while (sentBytes < MOST_BYTES_PER_TURN && !this.output.isFull) {
      const chunk = this.nextOfRdb() ?? this.nextOfStream();
      if (chunk === undefined) break;
      this.write(chunk);
      sentBytes += chunk.length;
    }
    return sentBytes;
  }

  private nextOfRdb(): Buffer | undefined {
    const { rdb, info } = this;
    if (rdb === undefined) return undefined;
    const chunk = rdb.next();
    if (chunk !== 'end') return chunk === 'starved' ? undefined : chunk;
    this.rdb = undefined;
    rdb.close(true);
    if (info.wantsOnlyRdb) {
      this.parts.log('notice', `Closing the connection to ${info.name}, which wanted only the snapshot`);
      this.close();
    } else {
      this.awaitsAcknowledgement = rdb.hasEofMark;
      this.parts.log('notice', `Replica ${info.name} is in sync`);
      this.goOnline();
    }
    return undefined;
  }

  private nextOfStream(): Buffer | undefined {
    const { sentOffset } = this;
    const { backlog } = this.parts.history;
    if (this.state !== 'online' || this.awaitsAcknowledgement) return undefined;
    if (backlog === undefined || sentOffset === undefined || sentOffset === backlog.end) return undefined;
    const chunk = backlog.read(sentOffset);
    this.sentOffset = sentOffset + chunk.length;
    return chunk;
  }

  private goOnline(): void {
    this.state = 'online';
    this.acknowledgedAt = this.parts.timers.monotonicNow();
    this.parts.onOnline(this);
  }

  private write(chunk: Buffer): void {
    const { statistics } = this.parts.engine;
    statistics.outputBytes += chunk.length;
    statistics.replicationOutputBytes += chunk.length;
    this.output.write(chunk);
  }
}
