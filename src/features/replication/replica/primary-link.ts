import { textToBinary } from '../../../core/bytes/bytes.ts';
import type { MasterAddress } from '../../../core/config/syntax/lists.ts';
import type { ReportFields } from '../../../core/server/info-report.ts';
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

/** As ROLE names them. `connect` waits for the next attempt. */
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

/** One connection to the primary, from dialling to its end. */
interface Attempt {
  readonly connection: PrimaryConnection;
  readonly coroutine: Coroutine;
  rdb?: IncomingRdb;
  streamReader?: ReplicationStreamReader;
  /** False if the primary only knows SYNC. */
  acknowledges?: boolean;
  divergedAt?: number;
}

/** A replica's link to one primary. It connects again for as long as it is open. */
export class PrimaryLink {
  readonly address: MasterAddress;
  state: PrimaryLinkState = 'connect';
  private readonly parts: PrimaryLinkParts;
  private readonly backoff: SyncBackoff;
  /** Why the last snapshot could not be stored or loaded, until the link is up. */
  private syncError: string | undefined = undefined;
  private attempt: Attempt | undefined = undefined;
  private downSince: number | undefined;

  /** `previous` is the link that it takes the place of. */
  constructor(parts: PrimaryLinkParts, address: MasterAddress, previous: PrimaryLink | undefined) {
    this.downSince = previous?.downSince;
    this.parts = parts;
    this.address = address;
    this.backoff = new SyncBackoff(parts.timers);
  }

  get streamReader(): ReplicationStreamReader | undefined {
    return this.attempt?.streamReader;
  }

  /** Since the primary last sent anything. Undefined while there is no connection. */
  get idleMs(): number | undefined {
    return this.attempt && this.parts.timers.monotonicNow() - this.attempt.connection.lastIoAt;
  }

  /** Since the link was lost. Undefined while it is up, and if it never was. */
  get downMs(): number | undefined {
    return this.downSince === undefined ? undefined : this.parts.timers.monotonicNow() - this.downSince;
  }

  /** How long a full sync that is needed is still put off. Undefined if none is needed, or one is under way. */
  get fullSyncDelayMs(): number | undefined {
    const { attempt, backoff, syncError } = this;
    const { history, settings, timers } = this.parts;
    if (attempt === undefined) return (history.divergence ?? syncError) === undefined ? undefined : backoff.remainingMs;
    if (attempt.divergedAt === undefined) return undefined;
    // The primary drops a silent replica after this long anyway. Until then its readers get the later writes.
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

  /** Begins an attempt, unless one is under way. */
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

  /** Has the attempt look again at whatever it waits for. */
  wake(): void {
    this.attempt?.coroutine.wake();
  }

  /** For once a second. */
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

  /** Ends the attempt under way. The next `everySecond` makes another. */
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

  /** While an RDB is being stored or loaded, the primary waits for us and may say nothing. */
  private awaitsPrimary({ coroutine, rdb }: Attempt): boolean {
    return !coroutine.isWorking && !(this.state === 'sync' && rdb?.isWhole);
  }

  /** A link that has worked is tried again at once. Any other failure would only repeat as fast as it could. */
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
      // A sync that was meant to repair the data has been counted already.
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
    // They learn the new ID when they come back.
    replicas.disconnectAll();
  }

  /** Even a repair that succeeds delays the next one, because the primary may soon send the same command again. */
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
    history.moveTo({ id: randomId(), offset: 0, ...position, db: toCount(aux.get('repl-stream-db')) ?? 0 });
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
    // The file then ends at a state that the primary has had, so a restart from it only lags behind.
    appendOnly.suspend();
    emit('diverged');
  }
}

/** Some clients take a value with an equals sign for a list of pairs. */
function toFieldValue(text: string): string {
  return textToBinary(printable(text, LONGEST_FIELD_VALUE).replaceAll('=', ' '));
}

function toSeconds(milliseconds: number | undefined): number {
  return milliseconds === undefined ? -1 : Math.floor(milliseconds / 1000);
}
