// The content of the cluster bus's packets. layout.ts says how it is laid out in bytes.

import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { NodeAddress, NodeFlags } from '../topology/node.ts';
import type { SlotSet } from '../topology/slot-set.ts';

/** The index is the type's number in a packet. The names are those of CLUSTER INFO. */
export const PACKET_TYPES = [
  'ping',
  'pong',
  'meet',
  'fail',
  'publish',
  'auth-req',
  'auth-ack',
  'update',
  'mfstart',
  'module',
  'publishshard',
] as const;
export type PacketType = (typeof PACKET_TYPES)[number];

/** What every packet says about its sender. */
export interface PacketHeader {
  readonly senderId: string;
  /** Its `ip` is empty unless the sender announces one. */
  readonly address: NodeAddress;
  readonly flags: NodeFlags;
  readonly primaryId: string | undefined;
  readonly currentEpoch: bigint;
  /** A replica sends its primary's epoch and slots. */
  readonly configEpoch: bigint;
  readonly slots: SlotSet;
  readonly replicationOffset: number;
  readonly isClusterDown: boolean;
  /** The sender has stopped writes for a manual failover, so its offset is final. */
  readonly isPaused: boolean;
  /** Asks for votes even though the primary has not failed, as a manual failover does. */
  readonly isForced: boolean;
}

/** The sender's view of a third node. Times are Unix milliseconds, though a packet carries only whole seconds. */
export interface GossipEntry {
  readonly id: string;
  readonly address: NodeAddress;
  readonly flags: NodeFlags;
  readonly pingSentAt: number;
  readonly pongReceivedAt: number;
}

export interface ForgottenNode {
  readonly id: string;
  readonly secondsLeft: number;
}

export interface Heartbeat {
  /** `meet` is a ping that asks the receiver to add the sender to its cluster. */
  readonly type: 'ping' | 'pong' | 'meet';
  readonly gossipEntries: readonly GossipEntry[];
  readonly hostname: string;
  readonly humanName: string;
  /** Redis 7.0 and older send none. */
  readonly shardId: string | undefined;
  readonly forgotten: readonly ForgottenNode[];
}

/** Tells a node whose claim is out of date which node now owns the slots. */
export interface UpdateBody {
  readonly type: 'update';
  readonly ownerId: string;
  readonly configEpoch: bigint;
  readonly slots: SlotSet;
}

export interface PublishBody {
  readonly type: 'publish' | 'publishshard';
  readonly channel: Buffer;
  readonly message: Buffer;
}

export type PacketBody =
  | Heartbeat
  | UpdateBody
  | PublishBody
  | { readonly type: 'fail'; readonly failedId: string }
  | { readonly type: 'auth-req' | 'auth-ack' | 'mfstart' };

export interface Packet {
  readonly header: PacketHeader;
  /** The content of a `module` packet is skipped, because kvforge runs none of Redis's native modules. */
  readonly body: PacketBody | { readonly type: 'module' };
}

/** The message says what is wrong with the packet. */
export class MalformedPacket extends Error {}
