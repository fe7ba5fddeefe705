import { type Bytes, binaryToText, textToBinary } from '../../core/bytes/bytes.ts';
import { CommandFlag } from '../../core/engine/commands/command-info.ts';
import { deletingCommand } from '../../core/engine/keyspace/database.ts';
import { printable } from '../../core/text/printable.ts';
import type { RdbHooks } from '../persistence/parts.ts';
import type { AuxFields } from '../persistence/rdb-encoder.ts';
import { positionIn, type ReplicationHistory } from './history.ts';
import type { ReplicationParts } from './parts.ts';
import type { RoleSwitch } from './primary/failover.ts';
import type { Replicas } from './primary/replicas.ts';

/** The aux field in which a diverged replica saves the reason for its divergence. */
const DIVERGED = 'kvforge-diverged';
const LONGEST_REASON = 512;

/** Stores the replication ID and offset in the RDB file, so that a restart of either side needs no full sync. */
export class SavedPosition {
  private readonly parts: ReplicationParts;
  private readonly history: ReplicationHistory;
  private readonly replicas: Replicas;
  private readonly roles: RoleSwitch;

  constructor(parts: ReplicationParts, history: ReplicationHistory, replicas: Replicas, roles: RoleSwitch) {
    this.parts = parts;
    this.history = history;
    this.replicas = replicas;
    this.roles = roles;
  }

  attachTo(hooks: RdbHooks): void {
    hooks.keepsExpiredKeys.add(() => this.roles.isReplica);
    hooks.auxFields.add(() => this.auxFields);
    hooks.droppedExpired.add((db, key) => this.onExpired(db, key));
    hooks.beforeFirstLoad.add(() => this.beforeFirstLoad());
    hooks.afterFirstLoad.add((aux) => this.afterFirstLoad(aux));
  }

  private get auxFields(): AuxFields {
    const { divergence } = this.history;
    if (divergence !== undefined) return { [DIVERGED]: textToBinary(divergence) };
    const isKnown = this.roles.isReplica ? this.history.isResumable : this.replicas.streamWriter.isActive;
    return isKnown && this.isBetweenWrites ? this.history.auxFields : {};
  }

  /** False inside FLUSHALL or a transaction, where a save would hold writes that the offset does not count yet. */
  private get isBetweenWrites(): boolean {
    const { caller, effects } = this.parts.engine;
    const client = caller.current;
    if (client === undefined) return true;
    return client.role !== 'primary' && !effects.isUnitOpen && client.lastCommand?.has(CommandFlag.Admin) === true;
  }

  /**
   * A primary propagates the deletion of keys that expired in the file. The file's offset is not known yet, so these
   * deletions are counted from zero, and `afterFirstLoad` shifts them.
   */
  private beforeFirstLoad(): void {
    if (!this.roles.isReplica) this.replicas.streamWriter.start();
  }

  private onExpired(db: number, key: Bytes): void {
    const { engine, settings } = this.parts;
    engine.effects.propagateRemoval(db, [deletingCommand(settings['lazyfree-lazy-expire']), key]);
    if (!engine.caller.isRunning) engine.effects.commit();
  }

  private afterFirstLoad(aux: ReadonlyMap<string, string>): void {
    const { history, replicas } = this;
    const position = positionIn(aux);
    const divergence = aux.get(DIVERGED);
    if (divergence !== undefined) this.restoreDivergence(printable(binaryToText(divergence), LONGEST_REASON));
    if (history.divergence !== undefined) return;
    if (position !== undefined && this.roles.isReplica) {
      history.moveTo(position);
    } else if (position !== undefined) {
      history.descendFrom(position);
      replicas.restartBacklogClock();
    } else {
      replicas.streamWriter.stop();
      history.startOver();
    }
  }

  /** Starting from such a file as a primary counts as a forced promotion, so it only logs the warning. */
  private restoreDivergence(cause: string): void {
    const { log, appendOnly } = this.parts;
    log('warning', `The data was saved by a replica that had diverged from its primary: ${cause}`);
    if (!this.roles.isReplica) return;
    this.history.diverge(cause);
    appendOnly.suspend();
  }
}
