import { SlotSet } from './slot-set.ts';

export const NODE_ID_LENGTH = 40;

export interface NodeAddress {
  /** Empty while it is unknown. */
  readonly ip: string;
  /** Zero where the node has no such port. */
  readonly tcpPort: number;
  readonly tlsPort: number;
  readonly busPort: number;
}

/** What the bus and nodes.conf carry as a node's flags. */
export interface NodeFlags {
  /** Undefined until the node has said. */
  readonly role: 'primary' | 'replica' | undefined;
  /** One node suspects another on its own. It takes a majority of the primaries to declare it failed. */
  readonly health: 'ok' | 'suspected' | 'failed';
  readonly isMyself: boolean;
  /** It has yet to answer, so its ID is made up. */
  readonly isInHandshake: boolean;
  readonly hasNoAddress: boolean;
  readonly refusesFailover: boolean;
  /** Whether a spare replica should come to it when it has none that works. */
  readonly attractsReplicas: boolean;
}

/** What outlasts a restart, beside the node's slots and its primary. */
export interface SavedNodeFields extends NodeAddress, NodeFlags {
  readonly shardId: string;
  readonly hostname: string;
  readonly humanName: string;
  /** Of two claims to a slot, the one with the greater epoch wins. */
  readonly configEpoch: bigint;
}

/** A node as this one knows it. Only `Topology` changes what is read-only here, so that every change gets saved. */
export class ClusterNode implements SavedNodeFields {
  readonly id: string;
  readonly shardId: string;
  readonly ip: string = '';
  readonly tcpPort: number = 0;
  readonly tlsPort: number = 0;
  readonly busPort: number = 0;
  readonly hostname: string = '';
  readonly humanName: string = '';
  readonly role: NodeFlags['role'] = undefined;
  readonly health: NodeFlags['health'] = 'ok';
  readonly isMyself: boolean = false;
  readonly isInHandshake: boolean = false;
  readonly hasNoAddress: boolean = false;
  readonly refusesFailover: boolean = false;
  readonly attractsReplicas: boolean = false;
  readonly configEpoch: bigint = 0n;
  /** A replica has none while its primary is unknown here. */
  readonly primary: ClusterNode | undefined = undefined;
  readonly replicas: readonly ClusterNode[] = [];
  readonly slots = new SlotSet();
  readonly slotCount: number = 0;

  // Times are Unix milliseconds, and zero stands for never.
  /** Of the oldest ping that has no answer. */
  pingSentAt = 0;
  pongReceivedAt = 0;
  dataReceivedAt = 0;
  failedAt = 0;
  replicationOffset = 0;

  constructor(id: string, shardId: string) {
    this.id = id;
    this.shardId = shardId;
  }

  get isPrimary(): boolean {
    return this.role === 'primary';
  }

  get isReplica(): boolean {
    return this.role === 'replica';
  }

  get hasFailed(): boolean {
    return this.health === 'failed';
  }

  /** Only primaries that serve slots vote. */
  get isVoter(): boolean {
    return this.isPrimary && this.slotCount > 0;
  }

  /** The node whose slots and epoch stand for this one. */
  get shardPrimary(): ClusterNode {
    return this.primary ?? this;
  }

  /** For the log. */
  get label(): string {
    return `${this.id} (${this.humanName})`;
  }

  portFor(isTls: boolean): number {
    return isTls ? this.tlsPort : this.tcpPort;
  }
}

export function isNodeId(text: string): boolean {
  return text.length === NODE_ID_LENGTH && /^[0-9a-z]+$/.test(text);
}

/** Whether the text can stand in the address field of nodes.conf and of CLUSTER NODES. */
export function fitsAddressField(text: string): boolean {
  return /^[!-~]*$/.test(text) && !/[,="'\\]/.test(text);
}
