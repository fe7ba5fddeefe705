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

/** A node's flags, as packets and nodes.conf carry them. */
export interface NodeFlags {
  /** Undefined until the node has reported its role. */
  readonly role: 'primary' | 'replica' | undefined;
  /** `suspected` (PFAIL) is one node's opinion. `failed` (FAIL) takes a majority of the primaries. */
  readonly health: 'ok' | 'suspected' | 'failed';
  readonly isMyself: boolean;
  /** The node has not answered yet, so its ID is a random placeholder. */
  readonly isInHandshake: boolean;
  readonly hasNoAddress: boolean;
  readonly refusesFailover: boolean;
  /** Whether a spare replica should migrate to this node when it has no working replica. */
  readonly attractsReplicas: boolean;
}

/** The fields of a node that survive a restart, besides its slots and its primary. */
export interface SavedNodeFields extends NodeAddress, NodeFlags {
  readonly shardId: string;
  readonly hostname: string;
  readonly humanName: string;
  /** Of two claims to a slot, the one with the greater epoch wins. */
  readonly configEpoch: bigint;
}

/**
 * A node of the cluster, as this node knows it. Only `Topology` changes the read-only fields, so that every change is
 * saved to nodes.conf.
 */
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
  /** Undefined for a primary, and for a replica whose primary this node does not know yet. */
  readonly primary: ClusterNode | undefined = undefined;
  readonly replicas: readonly ClusterNode[] = [];
  readonly slots = new SlotSet();
  readonly slotCount: number = 0;

  // Times are Unix milliseconds. Zero means never.
  /** When the oldest unanswered ping was sent. */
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

  /** This node's primary, or else the node itself. A replica reports its primary's slots and config epoch. */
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

/** Whether the text is safe to write into the address field of nodes.conf and CLUSTER NODES. */
export function fitsAddressField(text: string): boolean {
  return /^[!-~]*$/.test(text) && !/[,="'\\]/.test(text);
}
