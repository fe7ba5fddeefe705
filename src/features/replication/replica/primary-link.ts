import { textToBinary } from '../../../core/bytes/bytes.ts';
import type { MasterAddress } from '../../../core/config/syntax/lists.ts';
import type { ReportFields } from '../../../core/server/info/report.ts';
import { printable } from '../../../core/text/printable.ts';
import { causeOf } from '../../persistence/error-cause.ts';
import { type ReplicationHistory, randomId, toCount } from '../history.ts';
import type { ReplicationEvent, ReplicationParts } from '../parts.ts';
import type { Failover } from '../primary/failover.ts';
import type { Replicas } from '../primary/replicas.ts';
import { Coroutine } from './coroutine.ts';
import type { ReplicaExpiry } from './expiry.ts';
import { FullSyncLoader } from './full-sync-loader.ts';
import { PsyncRefused, type PsyncResult, requestPsync, sendHandshake } from './handshake.ts';
import { IncomingRdb } from './incoming-rdb.ts';
import { type CoroutineSteps, PrimaryConnection } from './primary-connection.ts';
import { ReplicationStreamReader } from './stream-reader.ts';
import { SyncBackoff } from './sync-backoff.ts';

/** The states as ROLE names them. `connect` means waiting for the next attempt. */
export type PrimaryLinkState = 'connect' | 'connecting' | 'handshake' | 'sync' | 'connected';

const LONGEST_FIELD_VALUE = 512;

const TIMEOUTS: Readonly<Record<Exclude<PrimaryLinkState, 'connect'>, string>> = {
  connecting: 'Timeout connecting to the MASTER...',
  handshake: 'Timeout connecting to the MASTER...',
  sync: "The snapshot stalled for longer than 'repl-timeout'",
  connected: "The primary was silent for longer than 'repl-timeout'",
};

export interface PrimaryLinkParts extends ReplicationParts {
  readonly history: ReplicationHistory;
  readonly replicas: Replicas;
  readonly failover: Failover;
  readonly expiry: ReplicaExpiry;
  readonly emit: (event: ReplicationEvent) => void;
}

/** One connection to the primary, from connecting until it closes. */
interface ConnectionAttempt {
  readonly connection: PrimaryConnection;
  readonly coroutine: Coroutine;
  rdb?: IncomingRdb;
  streamReader?: ReplicationStreamReader;
  /** False if the primary only knows SYNC. */
  acknowledges?: boolean;
  divergedAt?: number;
}

/**
 * A replica's link to one primary. It reconnects whenever the connection is lost. `run` takes each connection through
 * these states:
 *
 * 1. `connecting`: the TCP or TLS connection is being opened.
 * 2. `handshake`: the replica sends PING, AUTH and REPLCONF, and then PSYNC with its replication ID and offset.
 * 3. `sync`: only if the primary answers +FULLRESYNC. The replica receives an RDB and loads it. +CONTINUE skips this.
 * 4. `connected`: the replica applies the stream, and acknowledges its offset every second.
 *
 * There is at most one connection at a time. The ID and offset always describe the data, whichever step fails: they are
 * abandoned just before the old data is dropped, and take the primary's values only after the load.
 *
 * The steps are a generator and not an async function, because REPLICAOF must be able to cancel them and clean up
 * before the next command runs.
 */
export class PrimaryLink {
  readonly address: MasterAddress;
  state: PrimaryLinkState = 'connect';
  private readonly parts: PrimaryLinkParts;
  private readonly backoff: SyncBackoff;
  /** Why the last snapshot could not be stored or loaded. It is cleared when the link is up. */
  private syncError: string | undefined = undefined;
  private attempt: ConnectionAttempt | undefined = undefined;
  private downSince: number | undefined;

  /** `previous` is the link that this one replaces. */
  constructor(parts: PrimaryLinkParts, address: MasterAddress, previous: PrimaryLink | undefined) {
    this.downSince = previous?.downSince;
    this.parts = parts;
    this.address = address;
    this.backoff = new SyncBackoff(parts.timers);
  }

  get streamReader(): ReplicationStreamReader | undefined {
    return this.attempt?.streamReader;
  }

  /** The time since the primary last sent anything. Undefined while there is no connection. */
  get idleMs(): number | undefined {
    return this.attempt && this.parts.timers.monotonicNow() - this.attempt.connection.lastIoAt;
  }

  /** The time since the link was lost. Undefined while it is up, and if it never was up. */
  get downMs(): number | undefined {
    return this.downSince === undefined ? undefined : this.parts.timers.monotonicNow() - this.downSince;
  }

  /** How much longer a needed full sync is delayed. Undefined if none is needed, or if one is running. */
  get fullSyncDelayMs(): number | undefined {
    const { attempt, backoff, syncError } = this;
    const { history, settings, timers } = this.parts;
    if (attempt === undefined) return (history.divergence ?? syncError) === undefined ? undefined : backoff.remainingMs;
    if (attempt.divergedAt === undefined) return undefined;
    // The primary drops a silent replica after this long anyway. Until then, stay so that clients see later writes.
    const leavesAt = attempt.divergedAt + settings['repl-timeout'] * 1000;
    return Math.max(leavesAt - timers.monotonicNow(), backoff.remainingMs);
  }

  get fields(): ReportFields {
    const { state, address, streamReader, syncError, fullSyncDelayMs } = this;
    const { history } = this.parts;
    const { isResumable, divergence } = history;
    const offset = isResumable || divergence !== undefined || streamReader !== undefined ? history.offset : 1;
    return {
      master_host: textToBinary(address.host),
      master_port: address.port,
      master_link_status: state === 'connected' ? 'up' : 'down',
      master_last_io_seconds_ago: toSeconds(streamReader && this.idleMs),
      master_sync_in_progress: Number(state === 'sync'),
      slave_read_repl_offset: offset + (streamReader?.bufferedBytes ?? 0),
      slave_repl_offset: offset,
      ...(state === 'sync' && this.transferFields),
      ...(state !== 'connected' && { master_link_down_since_seconds: toSeconds(this.downMs) }),
      slave_diverged: Number(divergence !== undefined),
      ...(divergence !== undefined && { slave_diverged_reason: toFieldValue(divergence) }),
      ...(syncError !== undefined && { master_sync_last_error: toFieldValue(syncError) }),
      ...(fullSyncDelayMs !== undefined && { master_sync_retry_in_seconds: Math.ceil(fullSyncDelayMs / 1000) }),
    };
  }

  private get transferFields(): ReportFields {
    const { totalBytes = -1, readBytes = 0 } = this.attempt?.rdb ?? {};
    return {
      master_sync_total_bytes: totalBytes,
      master_sync_read_bytes: readBytes,
      master_sync_left_bytes: totalBytes - readBytes,
      master_sync_perc: (totalBytes > 0 ? (readBytes / totalBytes) * 100 : 0).toFixed(2),
      master_sync_last_io_seconds_ago: toSeconds(this.idleMs),
    };
  }

  /** Starts connecting, unless there is a connection already. */
  connect(): void {
    const { parts, address } = this;
    if (this.attempt !== undefined) return;
    parts.log('notice', `Connecting to the primary at ${address.host}:${address.port}`);
    try {
      const connection = new PrimaryConnection(parts, address, () => this.wake());
      const coroutine = new Coroutine(parts, this.run(connection), (error) => this.fail(error));
      this.attempt = { connection, coroutine };
      this.state = 'connecting';
    } catch (error) {
      parts.log('warning', `Could not connect to the primary: ${causeOf(error)}`);
    }
  }

  /** Resumes the connection's coroutine, which checks again for whatever it waits for. */
  wake(): void {
    this.attempt?.coroutine.wake();
  }

  /** Reconnects if that is due, checks for a timeout, and sends an acknowledgement or a keepalive. */
  everySecond(): void {
    const { attempt, state, idleMs = 0 } = this;
    const { settings, log } = this.parts;
    if (attempt === undefined || state === 'connect') {
      this.connectIfDue();
    } else if (this.fullSyncDelayMs === 0) {
      log('notice', 'Asking the primary for a full sync, to repair the diverged data');
      this.reconnect();
    } else if (idleMs > settings['repl-timeout'] * 1000 && this.awaitsPrimary(attempt)) {
      log('warning', TIMEOUTS[state]);
      this.disconnect();
      this.connectIfDue();
    } else if (attempt.acknowledges) {
      attempt.streamReader?.ackSender.send();
    } else if (state === 'sync' && attempt.rdb !== undefined) {
      attempt.connection.keepAlive();
    }
  }

  /** Closes the connection. The next `everySecond` opens another. */
  disconnect(): void {
    const { attempt, state } = this;
    const { log, timers, emit } = this.parts;
    if (attempt === undefined) return;
    this.attempt = undefined;
    this.state = 'connect';
    attempt.streamReader?.close();
    attempt.coroutine.cancel();
    attempt.connection.close();
    if (state !== 'connected') return;
    log('notice', 'Connection with master lost.');
    this.downSince = timers.monotonicNow();
    emit('link-down');
  }

  reconnect(): void {
    this.disconnect();
    this.connect();
  }

  private connectIfDue(): void {
    if ((this.fullSyncDelayMs ?? 0) === 0) this.connect();
  }

  /** Whether silence counts as a timeout. While an RDB is stored or loaded, the primary waits and may send nothing. */
  private awaitsPrimary({ coroutine, rdb }: ConnectionAttempt): boolean {
    return !coroutine.isWorking && !(this.state === 'sync' && rdb?.isWhole);
  }

  /** Reconnects at once only if the link had been working. Any other failure would repeat in a tight loop. */
  private fail(error: unknown): void {
    const { state } = this;
    const { log, failover, history } = this.parts;
    const cause = causeOf(error);
    log(
      'warning',
      state === 'connecting'
        ? `Could not connect to the primary: ${cause}`
        : `The link to the primary failed: ${cause}`,
    );
    const hasProgressed = state === 'connected' || this.attempt?.rdb?.isCutShort;
    if (!hasProgressed && this.attempt?.rdb !== undefined) {
      this.syncError = cause;
      // For a diverged replica, `repair` has extended the back-off already.
      if (history.divergence === undefined) this.backoff.extend();
    }
    this.disconnect();
    if (hasProgressed) this.connectIfDue();
    if (error instanceof PsyncRefused && failover.isUnderWay) failover.abort('Failover target rejected psync request');
  }

  private *run(connection: PrimaryConnection): CoroutineSteps {
    const { parts } = this;
    const { history, failover, engine } = parts;
    yield* connection.untilReady();
    this.state = 'handshake';
    yield* sendHandshake(connection, parts);
    const result = yield* requestPsync(connection, parts, history, failover.isUnderWay);
    failover.end();
    if (result.kind === 'partial') this.resume(result.id);
    else if (history.divergence === undefined) yield* this.fullSync(connection, result);
    else yield* this.repair(connection, result);
    const streamReader = this.goOnline(connection, result.kind === 'partial' || result.position !== undefined);
    engine.unit.next();
    throw new Error(yield* streamReader.run());
  }

  private resume(id: string): void {
    const { history, replicas, log } = this.parts;
    log('notice', 'Successful partial resynchronization');
    history.openBacklog();
    if (id === history.id) return;
    log('notice', `The primary has a new replication ID, ${id}`);
    history.switchId(id);
    // This server's own replicas learn the new ID when they reconnect.
    replicas.disconnectAll();
  }

  /**
   * The full sync of a diverged replica. Even success delays the next one, since the failing command may come again.
   */
  private *repair(connection: PrimaryConnection, result: PsyncResult & { kind: 'full' }): CoroutineSteps {
    try {
      yield* this.fullSync(connection, result);
    } finally {
      this.backoff.extend();
    }
  }

  private *fullSync(connection: PrimaryConnection, { position }: PsyncResult & { kind: 'full' }): CoroutineSteps {
    const { parts } = this;
    const { history, replicas, expiry, engine, log } = parts;
    this.state = 'sync';
    engine.unit.next();
    const rdb = new IncomingRdb(connection, yield* connection.line());
    if (this.attempt !== undefined) this.attempt.rdb = rdb;
    const aux = yield* new FullSyncLoader(parts, {
      rdb,
      isSameStream: position?.id === history.id,
      wake: () => this.wake(),
      beforeReplacing: () => {
        replicas.disconnectAll();
        history.abandon();
        expiry.forgetOwnKeys();
      },
    }).run();
    connection.resetIdleTime();
    history.moveTo({
      id: randomId(this.parts.platform),
      offset: 0,
      ...position,
      db: toCount(aux.get('repl-stream-db')) ?? 0,
    });
    log('notice', 'MASTER <-> REPLICA sync: Finished with success');
  }

  private goOnline(connection: PrimaryConnection, acknowledges: boolean): ReplicationStreamReader {
    const { parts } = this;
    const onBacklogGrew = (): void => parts.replicas.noteGrowth();
    const onDiverged = (cause: string): void => this.diverge(cause);
    const streamReader = new ReplicationStreamReader(
      { ...parts, onBacklogGrew, onDiverged, onKilled: () => this.reconnect() },
      connection,
    );
    if (this.attempt !== undefined) Object.assign(this.attempt, { streamReader, acknowledges });
    this.state = 'connected';
    this.downSince = this.syncError = undefined;
    if (acknowledges) streamReader.ackSender.send();
    parts.emit('link-up');
    return streamReader;
  }

  private diverge(cause: string): void {
    const { history, replicas, appendOnly, timers, log, emit } = this.parts;
    log(
      'warning',
      `This replica has diverged from its primary after offset ${history.offset}. ` +
        'Until a full sync it acknowledges nothing, feeds no replicas and is not promoted automatically.',
    );
    if (this.attempt !== undefined) this.attempt.divergedAt = timers.monotonicNow();
    replicas.flush();
    replicas.disconnectAll();
    history.diverge(cause);
    // The AOF then ends at a state that the primary once had, so a replica that restarts from it only lags behind.
    appendOnly.suspend();
    emit('diverged');
  }
}

/** Removes equals signs, because some clients parse an INFO value that has one as a list of pairs. */
function toFieldValue(text: string): string {
  return textToBinary(printable(text, LONGEST_FIELD_VALUE).replaceAll('=', ' '));
}

function toSeconds(milliseconds: number | undefined): number {
  return milliseconds === undefined ? -1 : Math.floor(milliseconds / 1000);
}
