import type { MasterAddress } from '../../core/config/syntax/lists.ts';
import { CommandFlag } from '../../core/engine/commands/command-info.ts';
import type { CallObserver } from '../../core/engine/execution/caller.ts';
import { Hook } from '../../core/events/hook.ts';
import { ReplyError } from '../../core/resp/reply.ts';
import { setGates } from './gates.ts';
import { ReplicationHistory } from './history.ts';
import type { ReplicationEvent, ReplicationParts } from './parts.ts';
import { Failover } from './primary/failover.ts';
import { Replicas } from './primary/replicas.ts';
import { ShutdownWait } from './primary/shutdown-wait.ts';
import { ReplicationWaits } from './primary/waits.ts';
import type { ReplicaExpiry } from './replica/expiry.ts';
import * as replicaSide from './replica/on-demand.ts'; // Loaded on first use.
import type { PrimaryLink, PrimaryLinkState } from './replica/primary-link.ts';
import { SavedPosition } from './saved-position.ts';

/** A little under a second, so that timer jitter does not push the work to the following cron. */
const SECOND_MS = 950;
const DEMOTED = new ReplyError(
  'UNBLOCKED force unblock from blocking operation, instance state changed (master -> replica?)',
);

/** A read-only view of a replica's link to its primary, for other parts of the server. */
export interface PrimaryLinkStatus {
  readonly address: MasterAddress;
  readonly state: PrimaryLinkState;
  /** The time since the primary last sent anything. Undefined while there is no connection. */
  readonly idleMs: number | undefined;
  /** The time since the link was lost. Undefined while it is up, and if it never was up. */
  readonly downMs: number | undefined;
  /** How much longer a needed full sync is delayed. Undefined if none is needed, or if one is running. */
  readonly fullSyncDelayMs: number | undefined;
}

/**
 * Holds a server's role, and switches between primary and replica. `history` has the replication ID, offset and
 * backlog. `replicas` is the primary's side, and `primaryLink` is the replica's side. A replica that has replicas of
 * its own uses both.
 *
 * On a primary that has never had a replica, replication adds no work to a request.
 */
export class Replication {
  readonly history: ReplicationHistory;
  readonly replicas: Replicas;
  readonly waits: ReplicationWaits;
  readonly failover: Failover;
  readonly shutdownWait: ShutdownWait;
  /** Undefined until the server first becomes a replica. */
  expiry: ReplicaExpiry | undefined = undefined;
  primaryLink: PrimaryLink | undefined = undefined;
  private readonly parts: ReplicationParts;
  /** Emitted after each change, possibly inside a command. */
  readonly changed: Hook<[event: ReplicationEvent]> = new Hook();
  /** False before the data is loaded and while the server is down. No connection is made then. */
  private isRunning = false;
  private lastSecondAt = 0;

  constructor(parts: ReplicationParts) {
    const history = new ReplicationHistory(parts.platform);
    this.history = history;
    const { appendOnly, pause, timers, settings } = parts;
    this.parts = parts;
    this.replicas = new Replicas(parts, history, (event) => this.emit(event));
    this.waits = new ReplicationWaits(parts, history, this.replicas);
    this.failover = new Failover(parts, history, this.replicas, this);
    this.shutdownWait = new ShutdownWait(parts, history, this.replicas);
    new SavedPosition(parts, history, this.replicas, this).attachTo(parts.hooks);
    appendOnly.synced.add(() => {
      this.waits.serve();
      this.primaryLink?.streamReader?.ackSender.sendIfSynced();
    });
    pause.relaxed.add(() => timers.afterIo(() => this.primaryLink?.wake()));
    if (settings.replicaof !== undefined) this.beReplicaOf(settings.replicaof);
    parts.role.set(this.isReplica);
    this.applySettings();
  }

  get isReplica(): boolean {
    return this.primaryLink !== undefined;
  }

  /** How many bytes of the stream the data reflects. It is 0 on a replica that has none of its primary's data yet. */
  get offset(): number {
    return this.isReplica && !this.history.isResumable ? 0 : this.history.offset;
  }

  /** Whether this replica has failed to apply something that its primary sent, and has had no full sync since. */
  get hasDiverged(): boolean {
    return this.history.divergence !== undefined;
  }

  /** Undefined on a primary. */
  get link(): PrimaryLinkStatus | undefined {
    return this.primaryLink;
  }

  /** Becomes a replica. The data stays until the primary has sent its own. */
  replicateFrom(host: string, port: number): void {
    const { engine } = this.parts;
    if (this.primaryLink === undefined) this.stepDown();
    this.primaryLink?.disconnect();
    for (const client of [...engine.clients.all()]) if (engine.blocking.interrupt(client, DEMOTED)) client.link.close();
    this.beReplicaOf({ host, port });
    if (this.isRunning) this.primaryLink?.connect();
    this.emit('became-replica');
  }

  /** Becomes a primary. The old primary's other replicas can resume from this server with a partial sync. */
  promote(): void {
    const { primaryLink, history, replicas } = this;
    const { log, appendOnly } = this.parts;
    if (primaryLink === undefined) return;
    primaryLink.disconnect();
    this.primaryLink = undefined;
    if (this.hasDiverged) log('warning', `Promoted by force, though writes are missing: ${history.divergence}`);
    history.divergence = undefined;
    if (history.isResumable) history.switchId();
    else history.abandon();
    log('notice', `The new replication ID is ${history.id}, from offset ${history.offset + 1}`);
    // The replicas learn the new ID when they reconnect.
    replicas.disconnectAll();
    replicas.restartBacklogClock();
    if (history.backlog !== undefined) replicas.streamWriter.start();
    this.expiry?.setActive(false);
    appendOnly.resume();
    this.emit('became-primary');
  }

  /** Call it after changing the data without replicating the change. Every link then needs a full sync. */
  forgetHistory(): void {
    this.primaryLink?.disconnect();
    this.replicas.disconnectAll();
    this.replicas.streamWriter.stop();
    this.history.startOver();
    if (this.isRunning) this.primaryLink?.connect();
  }

  /** Call it when a directive that the gates depend on has changed. */
  applySettings(): void {
    this.replicas.countGood();
    // Treat a diverged replica like one whose link is down, since its data is as stale.
    setGates(this.parts, this.replicas, this.hasDiverged ? 'connect' : this.primaryLink?.state);
  }

  start(): void {
    this.isRunning = true;
    this.lastSecondAt = this.parts.timers.monotonicNow();
    this.primaryLink?.connect();
  }

  /** Sends the replicas as much as their sockets accept, and disconnects from the primary. */
  stop(): void {
    this.isRunning = false;
    this.failover.end();
    this.replicas.flush();
    this.primaryLink?.disconnect();
  }

  /** Called by the cron. Returns whether more work is waiting. */
  tick(): boolean {
    const { engine, timers } = this.parts;
    if (!this.isRunning || (this.history.backlog === undefined && this.primaryLink === undefined)) return false;
    this.replicas.tick();
    if (timers.monotonicNow() - this.lastSecondAt >= SECOND_MS) {
      this.lastSecondAt = timers.monotonicNow();
      // Run pending I/O first: after a long command, what arrived meanwhile must be read before checking timeouts.
      timers.afterIo(() => engine.unit.run(() => this.everySecond()));
    }
    return this.expiry?.removeOwnExpired() ?? false;
  }

  private everySecond(): void {
    if (!this.isRunning) return;
    this.primaryLink?.everySecond();
    this.replicas.everySecond();
  }

  /**
   * Stops being a primary. If the transaction that contains REPLICAOF also writes, before or after it, those writes are
   * in no stream. The next sync must then be a full one.
   */
  private stepDown(): void {
    const { history, parts } = this;
    const { effects, caller } = parts.engine;
    this.replicas.streamWriter.stop();
    history.isResumable = !effects.isUnitOpen;
    const observer: CallObserver = {
      afterCall(client, command) {
        if (client.role !== 'primary' && command.has(CommandFlag.Write)) history.isResumable = false;
      },
    };
    caller.setObserving(observer, true);
    parts.beforeFlushing(() => caller.setObserving(observer, false));
  }

  private beReplicaOf(address: MasterAddress): void {
    this.expiry ??= new replicaSide.ReplicaExpiry(this.parts.engine);
    const { history, replicas, failover, expiry } = this;
    const emit = (event: ReplicationEvent): void => this.emit(event);
    this.primaryLink = new replicaSide.PrimaryLink(
      { ...this.parts, history, replicas, failover, expiry, emit },
      address,
      this.primaryLink,
    );
    expiry.setActive(true);
  }

  private emit(event: ReplicationEvent): void {
    if (event.startsWith('replica-')) {
      this.waits.serve();
      this.failover.reconsider();
    } else {
      this.applySettings();
    }
    this.parts.role.set(this.isReplica);
    this.changed.emit(event);
  }
}
