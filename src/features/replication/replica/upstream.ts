import { textToBinary } from '../../../core/bytes/bytes.ts';
import type { MasterAddress } from '../../../core/config/syntax/lists.ts';
import type { ReportFields } from '../../../core/server/info-report.ts';
import { printable } from '../../../core/text/printable.ts';
import { causeOf } from '../../persistence/rdb-file.ts';
import { type History, randomId, toCount } from '../history.ts';
import type { ReplicationEvent, ReplicationParts } from '../parts.ts';
import type { Failover } from '../primary/failover.ts';
import type { Replicas } from '../primary/replicas.ts';
import { Channel, type Steps } from './channel.ts';
import type { ReplicaExpiry } from './expiry.ts';
import { Follower } from './follower.ts';
import { type Agreement, introduce, negotiate, Refusal } from './handshake.ts';
import { Intake } from './intake.ts';
import { Payload } from './payload.ts';
import { SyncBackoff } from './sync-backoff.ts';
import { Task } from './task.ts';

/** As ROLE names them. `connect` waits for the next attempt. */
export type LinkState = 'connect' | 'connecting' | 'handshake' | 'sync' | 'connected';

const LONGEST_FIELD_VALUE = 512;

const TIMEOUTS: Readonly<Record<Exclude<LinkState, 'connect'>, string>> = {
  connecting: 'Timeout connecting to the MASTER...',
  handshake: 'Timeout connecting to the MASTER...',
  sync: "The snapshot stalled for longer than 'repl-timeout'",
  connected: "The primary was silent for longer than 'repl-timeout'",
};

export interface UpstreamParts extends ReplicationParts {
  readonly history: History;
  readonly replicas: Replicas;
  readonly failover: Failover;
  readonly expiry: ReplicaExpiry;
  readonly emit: (event: ReplicationEvent) => void;
}

/** One connection to the primary, from dialling to its end. */
interface Attempt {
  readonly channel: Channel;
  readonly task: Task;
  payload?: Payload;
  follower?: Follower;
  /** False if the primary only knows SYNC. */
  acknowledges?: boolean;
  divergedAt?: number;
}

/** A replica's link to one primary. It connects again for as long as it is open. */
export class Upstream {
  readonly address: MasterAddress;
  state: LinkState = 'connect';
  private readonly parts: UpstreamParts;
  private readonly backoff: SyncBackoff;
  /** Why the last snapshot could not be stored or loaded, until the link is up. */
  private syncError: string | undefined = undefined;
  private attempt: Attempt | undefined = undefined;
  private downSince: number | undefined;

  /** `former` is the link that it takes the place of. */
  constructor(parts: UpstreamParts, address: MasterAddress, former: Upstream | undefined) {
    this.downSince = former?.downSince;
    this.parts = parts;
    this.address = address;
    this.backoff = new SyncBackoff(parts.timers);
  }

  get follower(): Follower | undefined {
    return this.attempt?.follower;
  }

  /** Since the primary last sent anything. Undefined while there is no connection. */
  get quietMs(): number | undefined {
    return this.attempt && this.parts.timers.monotonicNow() - this.attempt.channel.heardAt;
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
    const { state, address, follower, syncError, fullSyncDelayMs } = this;
    const { history } = this.parts;
    const { isResumable, divergence } = history;
    const offset = isResumable || divergence !== undefined || follower !== undefined ? history.offset : 1;
    return {
      master_host: textToBinary(address.host),
      master_port: address.port,
      master_link_status: state === 'connected' ? 'up' : 'down',
      master_last_io_seconds_ago: toSeconds(follower && this.quietMs),
      master_sync_in_progress: Number(state === 'sync'),
      slave_read_repl_offset: offset + (follower?.bufferedBytes ?? 0),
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
    const { totalBytes = -1, readBytes = 0 } = this.attempt?.payload ?? {};
    return {
      master_sync_total_bytes: totalBytes,
      master_sync_read_bytes: readBytes,
      master_sync_left_bytes: totalBytes - readBytes,
      master_sync_perc: (totalBytes > 0 ? (readBytes / totalBytes) * 100 : 0).toFixed(2),
      master_sync_last_io_seconds_ago: toSeconds(this.quietMs),
    };
  }

  /** Begins an attempt, unless one is under way. */
  connect(): void {
    const { parts, address } = this;
    if (this.attempt !== undefined) return;
    parts.log('notice', `Connecting to the primary at ${address.host}:${address.port}`);
    try {
      const channel = new Channel(parts, address, () => this.wake());
      const task = new Task(parts, this.run(channel), (error) => this.fail(error));
      this.attempt = { channel, task };
      this.state = 'connecting';
    } catch (error) {
      parts.log('warning', `Could not connect to the primary: ${causeOf(error)}`);
    }
  }

  /** Has the attempt look again at whatever it waits for. */
  wake(): void {
    this.attempt?.task.wake();
  }

  /** For once a second. */
  watch(): void {
    const { attempt, state, quietMs = 0 } = this;
    const { settings, log } = this.parts;
    if (attempt === undefined || state === 'connect') {
      this.connectIfDue();
    } else if (this.fullSyncDelayMs === 0) {
      log('notice', 'Asking the primary for a full sync, to repair the diverged data');
      this.reconnect();
    } else if (quietMs > settings['repl-timeout'] * 1000 && this.awaitsPrimary(attempt)) {
      log('warning', TIMEOUTS[state]);
      this.disconnect();
      this.connectIfDue();
    } else if (attempt.acknowledges) {
      attempt.follower?.acknowledger.send();
    } else if (state === 'sync' && attempt.payload !== undefined) {
      attempt.channel.keepAlive();
    }
  }

  /** Ends the attempt under way. The next `watch` makes another. */
  disconnect(): void {
    const { attempt, state } = this;
    const { log, timers, emit } = this.parts;
    if (attempt === undefined) return;
    this.attempt = undefined;
    this.state = 'connect';
    attempt.follower?.close();
    attempt.task.cancel();
    attempt.channel.close();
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
  private awaitsPrimary({ task, payload }: Attempt): boolean {
    return !task.isWorking && !(this.state === 'sync' && payload?.isWhole);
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
    const hasProgressed = state === 'connected' || this.attempt?.payload?.isCutShort;
    if (!hasProgressed && this.attempt?.payload !== undefined) {
      this.syncError = cause;
      // A sync that was meant to repair the data has been counted already.
      if (history.divergence === undefined) this.backoff.extend();
    }
    this.disconnect();
    if (hasProgressed) this.connectIfDue();
    if (error instanceof Refusal && failover.isUnderWay) failover.abort('Failover target rejected psync request');
  }

  private *run(channel: Channel): Steps {
    const { parts } = this;
    const { history, failover, engine } = parts;
    yield* channel.untilReady();
    this.state = 'handshake';
    yield* introduce(channel, parts);
    const agreement = yield* negotiate(channel, parts, history, failover.isUnderWay);
    failover.end();
    if (agreement.kind === 'partial') this.resume(agreement.id);
    else if (history.divergence === undefined) yield* this.synchronise(channel, agreement);
    else yield* this.repair(channel, agreement);
    const follower = this.goOnline(channel, agreement.kind === 'partial' || agreement.position !== undefined);
    engine.unit.next();
    throw new Error(yield* follower.run());
  }

  private resume(id: string): void {
    const { history, replicas, log } = this.parts;
    log('notice', 'Successful partial resynchronization');
    history.openBacklog();
    if (id === history.id) return;
    log('notice', `The primary has a new replication ID, ${id}`);
    history.branch(id);
    // They learn the new ID when they come back.
    replicas.disconnectAll();
  }

  /** Even a repair that succeeds delays the next one, because the primary may soon send the same command again. */
  private *repair(channel: Channel, agreement: Agreement & { kind: 'full' }): Steps {
    try {
      yield* this.synchronise(channel, agreement);
    } finally {
      this.backoff.extend();
    }
  }

  private *synchronise(channel: Channel, { position }: Agreement & { kind: 'full' }): Steps {
    const { parts } = this;
    const { history, replicas, expiry, engine, log } = parts;
    this.state = 'sync';
    engine.unit.next();
    const payload = new Payload(channel, yield* channel.line());
    if (this.attempt !== undefined) this.attempt.payload = payload;
    const aux = yield* new Intake(parts, {
      payload,
      isSameStream: position?.id === history.id,
      wake: () => this.wake(),
      beforeReplacing: () => {
        replicas.disconnectAll();
        history.abandon();
        expiry.forgetOwnKeys();
      },
    }).run();
    channel.forgiveSilence();
    history.moveTo({ id: randomId(), offset: 0, ...position, db: toCount(aux.get('repl-stream-db')) ?? 0 });
    log('notice', 'MASTER <-> REPLICA sync: Finished with success');
  }

  private goOnline(channel: Channel, acknowledges: boolean): Follower {
    const { parts } = this;
    const onRelayed = (): void => parts.replicas.noteGrowth();
    const onDiverged = (cause: string): void => this.diverge(cause);
    const follower = new Follower({ ...parts, onRelayed, onDiverged, onKilled: () => this.reconnect() }, channel);
    if (this.attempt !== undefined) Object.assign(this.attempt, { follower, acknowledges });
    this.state = 'connected';
    this.downSince = this.syncError = undefined;
    if (acknowledges) follower.acknowledger.send();
    parts.emit('link-up');
    return follower;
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
