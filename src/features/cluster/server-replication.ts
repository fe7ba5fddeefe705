import type { Pause } from '../../core/engine/execution/pause.ts';
import type { Replication } from '../replication/replication.ts';
import type { ClusterReplication } from './environment.ts';

/** Lets the cluster logic control this server's replication. */
export class ServerClusterReplication implements ClusterReplication {
  private readonly replication: Replication;
  private readonly pause: Pause;
  private releaseWrites: (() => void) | undefined = undefined;

  constructor(replication: Replication, pause: Pause) {
    this.replication = replication;
    this.pause = pause;
  }

  get isReplica(): boolean {
    return this.replication.isReplica;
  }

  get offset(): number {
    return this.replication.offset;
  }

  get dataAgeMs(): number {
    const { link } = this.replication;
    return (link?.state === 'connected' ? link.idleMs : link?.downMs) ?? Number.POSITIVE_INFINITY;
  }

  get hasDiverged(): boolean {
    return this.replication.hasDiverged;
  }

  replicateFrom(ip: string, port: number): void {
    this.replication.replicateFrom(ip, port);
  }

  promote(): void {
    this.replication.promote();
  }

  pauseWrites(): void {
    this.releaseWrites ??= this.pause.holdWrites();
  }

  resumeWrites(): void {
    this.releaseWrites?.();
    this.releaseWrites = undefined;
  }
}
