// The byte layout of the cluster bus's packets. Redis fixes it, since both servers can share a cluster.
//
//   HEADER, 2,256 bytes    signature, length, type, and the sender's ID, address, flags, epochs and slots
//   then, by type:
//     ping, pong, meet     `gossipCount` times GOSSIP_ENTRY, then `extensionCount` times EXTENSION and its content
//     fail                 the ID of the failed node
//     update               UPDATE
//     publish(shard)       PUBLISH, then the channel and the message
//     module               MODULE_MESSAGE, then its payload
//     others               nothing
//
// Each table gives the byte offsets of its fields. Numbers are big-endian, and texts are padded with zero bytes. The
// length in the header must equal the sum of the parts, or the decoder refuses the packet.

import type { NodeFlags } from '../topology/node.ts';

export const SIGNATURE = 'RCmb';
export const VERSION = 1;
export const IP_BYTES = 46;

export const HEADER = {
  length: 4,
  version: 8,
  port: 10,
  type: 12,
  gossipCount: 14,
  currentEpoch: 16,
  configEpoch: 24,
  replicationOffset: 32,
  senderId: 40,
  slots: 80,
  primaryId: 2128,
  ip: 2168,
  extensionCount: 2214,
  secondPort: 2246,
  busPort: 2248,
  flags: 2250,
  clusterState: 2252,
  packetFlags: 2253,
  size: 2256,
} as const;

export const GOSSIP_ENTRY = {
  id: 0,
  pingSent: 40,
  pongReceived: 44,
  ip: 48,
  port: 94,
  busPort: 96,
  flags: 98,
  secondPort: 100,
  size: 104,
} as const;

/** `port` is the TLS client port if the bus uses TLS, and the plain one if not. `secondPort` is the other. */
export type AddressLayout = Readonly<Record<'ip' | 'port' | 'secondPort' | 'busPort', number>>;

export const UPDATE = { configEpoch: 0, ownerId: 8, slots: 48, size: 2096 } as const;
export const PUBLISH = { channelLength: 0, messageLength: 4, size: 8 } as const;
export const MODULE_MESSAGE = { payloadLength: 8, size: 13 } as const;
export const FORGOTTEN = { id: 0, secondsLeft: 40, size: 48 } as const;
/** Extensions follow a heartbeat's gossip entries. Each is padded to a multiple of this size. */
export const EXTENSION = { length: 0, type: 4, size: 8 } as const;

export const ExtensionType = { Hostname: 0, HumanName: 1, Forgotten: 2, ShardId: 3 } as const;
export const PacketFlag = { Paused: 1, Forced: 2, HasExtensions: 4 } as const;

const NodeBit = {
  Primary: 1,
  Replica: 2,
  Suspected: 4,
  Failed: 8,
  Myself: 16,
  Handshake: 32,
  NoAddress: 64,
  AttractsReplicas: 256,
  NoFailover: 512,
} as const;

export function bitsOfFlags(flags: NodeFlags): number {
  return (
    (flags.role === 'primary' ? NodeBit.Primary : 0) |
    (flags.role === 'replica' ? NodeBit.Replica : 0) |
    (flags.health === 'suspected' ? NodeBit.Suspected : 0) |
    (flags.health === 'failed' ? NodeBit.Failed : 0) |
    (flags.isMyself ? NodeBit.Myself : 0) |
    (flags.isInHandshake ? NodeBit.Handshake : 0) |
    (flags.hasNoAddress ? NodeBit.NoAddress : 0) |
    (flags.attractsReplicas ? NodeBit.AttractsReplicas : 0) |
    (flags.refusesFailover ? NodeBit.NoFailover : 0)
  );
}

export function flagsOfBits(bits: number): NodeFlags {
  const has = (bit: number): boolean => (bits & bit) !== 0;
  return {
    role: has(NodeBit.Primary) ? 'primary' : has(NodeBit.Replica) ? 'replica' : undefined,
    health: has(NodeBit.Failed) ? 'failed' : has(NodeBit.Suspected) ? 'suspected' : 'ok',
    isMyself: has(NodeBit.Myself),
    isInHandshake: has(NodeBit.Handshake),
    hasNoAddress: has(NodeBit.NoAddress),
    attractsReplicas: has(NodeBit.AttractsReplicas),
    refusesFailover: has(NodeBit.NoFailover),
  };
}
