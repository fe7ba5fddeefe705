import { Hook } from '../events/hook.ts';

/** Whether the server is a replica. Replication sets it, and the parts that read it need not know replication. */
export class Role {
  isReplica = false;
  readonly changed: Hook = new Hook();

  set(isReplica: boolean): void {
    if (isReplica === this.isReplica) return;
    this.isReplica = isReplica;
    this.changed.emit();
  }
}
