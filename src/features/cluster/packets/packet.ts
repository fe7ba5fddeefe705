// What nodes say to each other, apart from how it is laid out in bytes.

import type { Buffer } from '../../../core/bytes/buffer.ts';
import type { NodeAddress, NodeFlags } from '../topology/node.ts';
import type { SlotSet } from '../topology/slot-set.ts';

/** By their numbers on the wire, with the names that CLUSTER INFO gives them. */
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
  /** A request for votes that stands even though the primary has not failed. */
  readonly isForced: boolean;
}

/** What the sender thinks of a third node. Times are in Unix milliseconds, of which whole seconds travel. */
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
  /** `meet` is a ping that asks a stranger to accept the sender. */
  readonly type: 'ping' | 'pong' | 'meet';
  readonly gossipEntries: readonly GossipEntry[];
  readonly hostname: string;
  readonly humanName: string;
  /** Redis 7.0 and older send none. */
  readonly shardId: string | undefined;
  readonly forgotten: readonly ForgottenNode[];
}

/** Who has some slots, for a node whose claim to them is out of date. */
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
  /** The messages of Redis's native modules have no receiver here, so their content is not read. */
  readonly body: PacketBody | { readonly type: 'module' };
}

/** Its message says what is wrong. */
export class MalformedPacket extends Error {}
