import { binaryToText } from '../../../core/bytes/bytes.ts';
import type { MasterAddress } from '../../../core/config/syntax/lists.ts';
import type { CancelTimer } from '../../../core/engine/time.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import type { ReplicationHistory } from '../history.ts';
import type { ReplicationParts } from '../parts.ts';
import type { Replica } from './replica.ts';
import type { Replicas } from './replicas.ts';

const UNDER_WAY = new ReplyError('ERR FAILOVER already in progress.');
const ON_REPLICA = new ReplyError('ERR FAILOVER is not valid when server is a replica.');
const NO_REPLICAS = new ReplyError('ERR FAILOVER requires connected replicas.');
const FORCE_ALONE = new ReplyError('ERR FAILOVER with force option requires both a timeout and target HOST and IP.');
const NO_SUCH_REPLICA = new ReplyError('ERR FAILOVER target HOST and PORT is not a replica.');
const NOT_ONLINE = new ReplyError('ERR FAILOVER target replica is not online.');

export interface FailoverOptions {
  /** Without a target, the first replica to catch up is chosen. */
  readonly target: MasterAddress | undefined;
  readonly timeoutMs: number | undefined;
  /** Whether to fail over when the timeout expires, and lose the writes that the target lacks. */
  readonly isForced: boolean;
}

export interface RoleSwitch {
  readonly isReplica: boolean;
  replicateFrom(host: string, port: number): void;
  promote(): void;
}

/** FAILOVER: pauses writes until a replica has applied them all, and then swaps roles with that replica. */
export class Failover {
  state: 'no-failover' | 'waiting-for-sync' | 'failover-in-progress' = 'no-failover';
  private readonly parts: ReplicationParts;
  private readonly history: ReplicationHistory;
  private readonly replicas: Replicas;
  private readonly roles: RoleSwitch;
  private target: MasterAddress | undefined = undefined;
  private releaseWrites: (() => void) | undefined = undefined;
  private cancelTimer: CancelTimer | undefined = undefined;

  constructor(parts: ReplicationParts, history: ReplicationHistory, replicas: Replicas, roles: RoleSwitch) {
    this.parts = parts;
    this.history = history;
    this.replicas = replicas;
    this.roles = roles;
  }

  get isUnderWay(): boolean {
    return this.state !== 'no-failover';
  }

  private get targetName(): string {
    return this.target === undefined ? 'any replica' : `${this.target.host}:${this.target.port}`;
  }

  /** Throws the error reply if the failover cannot start. */
  begin(options: FailoverOptions): void {
    const { engine, pause, log } = this.parts;
    const { target, timeoutMs, isForced } = options;
    this.check(options);
    this.state = 'waiting-for-sync';
    this.target = target;
    this.releaseWrites = pause.holdWrites();
    log('notice', `Holding writes to hand over to ${this.targetName}, as FAILOVER asks`);
    if (this.findCaughtUpReplica() === undefined) this.replicas.askForAcknowledgements();
    else this.reconsider();
    if (timeoutMs === undefined) return;
    this.cancelTimer = engine.unit.runAfter(timeoutMs, () => {
      if (isForced && target !== undefined) this.handOver(target, 'time out exceeded');
      else this.abort('no replica caught up in time');
    });
  }

  /** Call it when a replica may have caught up. The check is deferred, so that roles never change inside a command. */
  reconsider(): void {
    if (this.state === 'waiting-for-sync') this.parts.timers.afterIo(() => this.proceed());
  }

  abort(reason: string): void {
    const { state } = this;
    if (state === 'no-failover') return;
    this.parts.log('notice', `Gave up the FAILOVER to ${this.targetName}: ${reason}`);
    if (state === 'failover-in-progress') this.roles.promote();
    this.end();
  }

  /** The paused writes run when the current or the next unit of work ends. */
  end(): void {
    this.state = 'no-failover';
    this.cancelTimer?.();
    this.releaseWrites?.();
    this.target = this.cancelTimer = this.releaseWrites = undefined;
  }

  private check({ target, timeoutMs, isForced }: FailoverOptions): void {
    if (this.isUnderWay) throw UNDER_WAY;
    if (this.roles.isReplica) throw ON_REPLICA;
    if (this.replicas.all.size === 0) throw NO_REPLICAS;
    if (isForced && (timeoutMs === undefined || target === undefined)) throw FORCE_ALONE;
    if (target === undefined) return;
    const replica = [...this.replicas.all].find((other) => isAt(other, target));
    if (replica === undefined) throw NO_SUCH_REPLICA;
    if (replica.state !== 'online') throw NOT_ONLINE;
  }

  private proceed(): void {
    const info = this.state === 'waiting-for-sync' ? this.findCaughtUpReplica()?.info : undefined;
    if (info === undefined) return;
    this.parts.engine.unit.run(() => this.handOver({ host: binaryToText(info.host), port: info.port }, 'synced'));
  }

  private findCaughtUpReplica(): Replica | undefined {
    const { target, history } = this;
    return this.replicas.online.find(
      (replica) => replica.appliedOffset === history.offset && (target === undefined || isAt(replica, target)),
    );
  }

  private handOver(target: MasterAddress, reason: string): void {
    this.cancelTimer?.();
    this.state = 'failover-in-progress';
    this.target = target;
    this.parts.log('notice', `FAILOVER to ${this.targetName} ${reason}, failing over.`);
    this.roles.replicateFrom(target.host, target.port);
  }
}

function isAt({ info }: Replica, { host, port }: MasterAddress): boolean {
  return binaryToText(info.host).toLowerCase() === host.toLowerCase() && info.port === port;
}
