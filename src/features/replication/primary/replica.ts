import { Buffer } from '../../../core/bytes/buffer.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import { describeClient } from '../../../core/engine/clients/client-description.ts';
import type { ClientLink, LinkFigures, RawOutput } from '../../../core/engine/clients/link.ts';
import type { RdbSource } from '../../../core/rdb/source.ts';

import { type Encoded, NO_REPLY, type Protocol, type Reply, ReplyError } from '../../../core/resp/reply.ts';
import { causeOf } from '../../persistence/error-cause.ts';
import type { ReplicationHistory } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import { logUnexpectedError } from '../unexpected-error.ts';
import type { ReplicaInfo } from './replica-info.ts';

/** The most that one replica is sent in a turn of the event loop, however fast it reads. */
const MOST_BYTES_PER_TURN = 4 * 1024 * 1024;

/** `queued` waits for a snapshot to start, `snapshot` waits for it to end, and `file` is being sent the saved file. */
export type ReplicaState = 'queued' | 'snapshot' | 'file' | 'online';

/** The RDB on its way to one replica. */
export interface OutgoingRdb {
  readonly next: RdbSource;
  /** The memory that counts towards the replica's output buffer limit. */
  readonly heldBytes: number;
  /** The RDB ends with a mark and has no length. The stream must then wait until the replica acknowledges. */
  readonly hasEofMark: boolean;
  /** Called exactly once, whether or not the transfer completed. */
  close(isWhole: boolean): void;
}

export interface ReplicaParts extends ReplicationParts {
  readonly history: ReplicationHistory;
  readonly onOnline: (replica: Replica) => void;
}

/** A replica, as its primary sees it. It replaces its client's link, because a reply would corrupt the stream. */
export class Replica implements ClientLink {
  readonly client: Client;
  readonly info: ReplicaInfo;
  /** The replica sent SYNC and not PSYNC, so it will never acknowledge. */
  readonly usesOldSync: boolean;
  readonly address: string;
  readonly localAddress: string;
  readonly isLocal: boolean;
  readonly attachedAt: number;
  state: ReplicaState = 'queued';
  /** The offset up to which the stream has been sent. Undefined while the backlog keeps nothing for this replica. */
  sentOffset: number | undefined = undefined;
  /** The offsets that the replica has acknowledged as applied, and as synced to its AOF. */
  appliedOffset: number | undefined = undefined;
  syncedOffset = 0;
  acknowledgedAt: number;
  /** When the socket stopped accepting output. Undefined while it accepts it. */
  stalledSince: number | undefined = undefined;
  private readonly link: ClientLink;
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

  /** The state as INFO names it. */
  get stateName(): string {
    return { queued: 'wait_bgsave', snapshot: 'wait_bgsave', file: 'send_bulk', online: 'online' }[this.state];
  }

  get isBeingSentRdb(): boolean {
    return this.rdb !== undefined;
  }

  /** Any input counts, because a replica that is loading sends empty lines instead of acknowledgements. */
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

  /** Sends a line that precedes the RDB or the stream. */
  sendLine(line: string): void {
    this.write(Buffer.from(line, 'latin1'));
  }

  /** Tells the replica that it will get a snapshot taken at this offset. */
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

  /** Sends as much as the socket accepts, and continues by itself when the socket has drained. */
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

  /** Closes the connection if it exceeds `client-output-buffer-limit`. */
  enforceLimit(): void {
    this.output.enforceLimit(this.unsentBytes);
  }

  /** Call it when the connection has closed. */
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
