import { Hook } from '../../../core/events/hook.ts';
import { SLOT_COUNT } from '../../../core/store/table/key-slot.ts';
import { ClusterNode, type SavedNodeFields } from './node.ts';

/** A slot that is migrating from this node to `peer`, or being imported from `peer`. */
export interface SlotTransfer {
  readonly direction: 'migrating' | 'importing';
  readonly peer: ClusterNode;
}

export interface Epochs {
  /** The cluster's logical clock: the greatest epoch that this node has heard of. */
  readonly current: bigint;
  /** The last epoch in which this node voted. */
  readonly lastVote: bigint;
}

type Editable = { -readonly [Name in keyof ClusterNode]: ClusterNode[Name] };

/**
 * The cluster as one node sees it: the nodes, their primaries and replicas, and the owner of each slot. It only stores
 * this and announces changes. The other parts make the decisions.
 */
export class Topology {
  readonly myself: ClusterNode;
  /** Something that nodes.conf stores has changed. */
  readonly changed: Hook = new Hook();
  /** These slots had an owner, and now have another or none. */
  readonly slotsLeft: Hook<[slots: readonly number[]]> = new Hook();
  readonly removed: Hook<[node: ClusterNode]> = new Hook();
  /** The slots whose known owner has stopped claiming them. Any claim to such a slot wins, whatever its epoch. */
  readonly unclaimed = new Set<number>();
  private ownEpochs: Epochs = { current: 0n, lastVote: 0n };
  private readonly byId = new Map<string, ClusterNode>();
  private readonly owners = new Array<ClusterNode | undefined>(SLOT_COUNT).fill(undefined);
  private readonly openSlots = new Map<number, SlotTransfer>();

  constructor(id: string, shardId: string) {
    this.myself = this.add(id, { shardId, isMyself: true, role: 'primary' });
  }

  get epochs(): Epochs {
    return this.ownEpochs;
  }

  get nodes(): ClusterNode[] {
    return [...this.byId.values()];
  }

  get nodeCount(): number {
    return this.byId.size;
  }

  /** The other nodes, except those that are still in handshake. */
  get peers(): ClusterNode[] {
    return this.nodes.filter((node) => !node.isMyself && !node.isInHandshake);
  }

  get voters(): ClusterNode[] {
    return this.nodes.filter((node) => node.isVoter);
  }

  get quorum(): number {
    return (this.voters.length >> 1) + 1;
  }

  get transfers(): ReadonlyMap<number, SlotTransfer> {
    return this.openSlots;
  }

  find(id: string): ClusterNode | undefined {
    return this.byId.get(id);
  }

  ownerOf(slot: number): ClusterNode | undefined {
    return this.owners[slot];
  }

  /** The owner, unless it has stopped claiming the slot. */
  claimantOf(slot: number): ClusterNode | undefined {
    return this.unclaimed.has(slot) ? undefined : this.owners[slot];
  }

  isImporting(slot: number): boolean {
    return this.openSlots.get(slot)?.direction === 'importing';
  }

  add(id: string, fields: Partial<SavedNodeFields> & Pick<SavedNodeFields, 'shardId'>): ClusterNode {
    const node = Object.assign(new ClusterNode(id, fields.shardId), fields);
    this.byId.set(id, node);
    if (!node.isInHandshake) this.changed.emit();
    return node;
  }

  remove(node: ClusterNode): void {
    this.assign(node.slots.toArray(), undefined);
    for (const [slot, { peer }] of this.openSlots) if (peer === node) this.openSlots.delete(slot);
    for (const replica of node.replicas) edit(replica).primary = undefined;
    this.detach(node);
    this.byId.delete(node.id);
    this.removed.emit(node);
    if (!node.isInHandshake) this.changed.emit();
  }

  rename(node: ClusterNode, id: string): void {
    this.byId.delete(node.id);
    edit(node).id = id;
    this.byId.set(id, node);
    this.changed.emit();
  }

  /** Returns whether any field changed. */
  update(node: ClusterNode, fields: Partial<SavedNodeFields>): boolean {
    if (Object.entries(fields).every(([name, value]) => Reflect.get(node, name) === value)) return false;
    Object.assign(node, fields);
    for (const replica of node.replicas) edit(replica).shardId = node.shardId;
    this.changed.emit();
    return true;
  }

  setEpochs(epochs: Partial<Epochs>): void {
    this.ownEpochs = { ...this.ownEpochs, ...epochs };
    this.changed.emit();
  }

  /** Raises the current epoch to the greatest config epoch of any node. */
  catchUpEpoch(): void {
    for (const { configEpoch } of this.nodes)
      if (configEpoch > this.epochs.current) this.setEpochs({ current: configEpoch });
  }

  /** Increments the current epoch, and returns it. */
  beginEpoch(): bigint {
    this.setEpochs({ current: BigInt.asUintN(64, this.epochs.current + 1n) });
    return this.epochs.current;
  }

  makePrimary(node: ClusterNode): void {
    if (node.isPrimary) return;
    const attractsReplicas = node.attractsReplicas || node.primary !== undefined;
    this.detach(node);
    this.update(node, { role: 'primary', attractsReplicas });
  }

  /** The node must have no slots. */
  makeReplica(node: ClusterNode, primary: ClusterNode | undefined): void {
    this.update(node, { role: 'replica', attractsReplicas: false });
    if (primary === undefined || primary === node || primary === node.primary) return;
    this.detach(node);
    edit(node).primary = primary;
    edit(primary).replicas = [...primary.replicas, node];
    edit(primary).attractsReplicas = true;
    edit(node).shardId = primary.shardId;
    this.changed.emit();
  }

  /** An undefined owner leaves the slots unassigned. */
  assign(slots: readonly number[], owner: ClusterNode | undefined): void {
    if (slots.length === 0) return;
    // If other primaries have replicas, let replica migration give this new primary one too.
    if (owner?.slotCount === 0 && this.nodes.some((node) => node.isPrimary && node.replicas.length > 0)) {
      edit(owner).attractsReplicas = true;
    }
    const taken = slots.filter((slot) => this.owners[slot] !== undefined && this.owners[slot] !== owner);
    for (const slot of slots) this.setOwner(slot, owner);
    if (taken.length > 0) this.slotsLeft.emit(taken);
    this.changed.emit();
  }

  /** An undefined transfer makes the slot stable again. */
  setTransfer(slot: number, transfer: SlotTransfer | undefined): void {
    if (transfer !== undefined) this.openSlots.set(slot, transfer);
    else if (!this.openSlots.delete(slot)) return;
    this.changed.emit();
  }

  endTransfers(): void {
    for (const slot of this.openSlots.keys()) this.setTransfer(slot, undefined);
  }

  private setOwner(slot: number, owner: ClusterNode | undefined): void {
    const previous = this.owners[slot];
    if (previous !== undefined) {
      previous.slots.delete(slot);
      edit(previous).slotCount--;
    }
    if (owner !== undefined) {
      owner.slots.add(slot);
      edit(owner).slotCount++;
    }
    this.owners[slot] = owner;
    this.unclaimed.delete(slot);
  }

  /** A primary whose last replica was moved away on purpose is not orphaned, so no replica migrates to it. */
  private detach(node: ClusterNode): void {
    const { primary } = node;
    if (primary === undefined) return;
    edit(primary).replicas = primary.replicas.filter((replica) => replica !== node);
    if (primary.replicas.length === 0) edit(primary).attractsReplicas = false;
    edit(node).primary = undefined;
  }
}

function edit(node: ClusterNode): Editable {
  return node;
}
