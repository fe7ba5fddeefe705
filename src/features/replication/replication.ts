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

/** A little under a second, so that the cron that comes after one second is not too early. */
const SECOND_MS = 950;
const DEMOTED = new ReplyError(
  'UNBLOCKED force unblock from blocking operation, instance state changed (master -> replica?)',
);

/** A replica's link to its primary, as other parts of the server may see it. */
export interface PrimaryLinkStatus {
  readonly address: MasterAddress;
  readonly state: PrimaryLinkState;
  /** Since the primary last sent anything. Undefined while there is no connection. */
  readonly idleMs: number | undefined;
  /** Since the link was lost. Undefined while it is up, and if it never was. */
  readonly downMs: number | undefined;
  /** How long a full sync that is needed is still put off. Undefined if none is needed, or one is under way. */
  readonly fullSyncDelayMs: number | undefined;
}

/** One server's role. A primary that has never had a replica adds nothing to the way of a request. */
export class Replication {
  readonly history: ReplicationHistory = new ReplicationHistory();
  readonly replicas: Replicas;
  readonly waits: ReplicationWaits;
  readonly failover: Failover;
  readonly shutdownWait: ShutdownWait;
  /** Undefined until the server first becomes a replica. */
  expiry: ReplicaExpiry | undefined = undefined;
  primaryLink: PrimaryLink | undefined = undefined;
  private readonly parts: ReplicationParts;
  /** Comes after the change, perhaps inside a command. */
  readonly changed: Hook<[event: ReplicationEvent]> = new Hook();
  /** It makes no connection before the data is loaded, nor while the server is down. */
  private isRunning = false;
  private lastSecondAt = 0;

  constructor(parts: ReplicationParts) {
    const { history } = this;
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

  /** Becomes a primary. The other replicas of the old one can go on from where they are. */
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
    // They learn the new ID when they come back.
    replicas.disconnectAll();
    replicas.restartBacklogClock();
    if (history.backlog !== undefined) replicas.streamWriter.start();
    this.expiry?.setActive(false);
    appendOnly.resume();
    this.emit('became-primary');
  }

  /** For when the data has been changed behind the stream's back. Whoever shared it must sync in full. */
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
    // Diverged data is as stale as that of a link that is down.
    setGates(this.parts, this.replicas, this.hasDiverged ? 'connect' : this.primaryLink?.state);
  }

  start(): void {
    this.isRunning = true;
    this.lastSecondAt = this.parts.timers.monotonicNow();
    this.primaryLink?.connect();
  }

  /** Sends the replicas what their sockets take, and leaves the primary. */
  stop(): void {
    this.isRunning = false;
    this.failover.end();
    this.replicas.flush();
    this.primaryLink?.disconnect();
  }

  /** A cron's work. Returns whether more is waiting. */
  tick(): boolean {
    const { engine, timers } = this.parts;
    if (!this.isRunning || (this.history.backlog === undefined && this.primaryLink === undefined)) return false;
    this.replicas.tick();
    if (timers.monotonicNow() - this.lastSecondAt >= SECOND_MS) {
      this.lastSecondAt = timers.monotonicNow();
      // After a long command, what has arrived meanwhile must be read before anyone is found silent.
      timers.afterIo(() => engine.unit.run(() => this.everySecond()));
    }
    return this.expiry?.removeOwnExpired() ?? false;
  }

  private everySecond(): void {
    if (!this.isRunning) return;
    this.primaryLink?.everySecond();
    this.replicas.everySecond();
  }

  /** The writes of a transaction that changes the role, before the change or after, are in no stream. */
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
