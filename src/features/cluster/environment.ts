// The only way for the cluster logic to reach the outside world. A server supplies sockets, a clock and a file. A test
// supplies a simulation.

import type { Buffer } from '../../core/bytes/buffer.ts';
import type { Log } from '../../core/config/log-level.ts';
import type { Settings } from '../../core/config/settings.ts';
import type { PublishBody } from './packets/packet.ts';

/** A socket of the cluster bus. It never emits an event from inside one of its methods, or after `close`. */
export interface BusSocket {
  /** Empty until the socket has connected. */
  readonly localIp: string;
  readonly remoteIp: string;
  /** The bytes that were written, but not yet sent. */
  readonly unsentBytes: number;
  write(packets: readonly Buffer[]): void;
  close(): void;
}

export interface BusSocketEvents {
  /** Emitted only for a socket that this node opened. */
  opened(): void;
  received(chunk: Buffer): void;
  /** The peer has closed the socket, or the socket has failed. */
  closed(): void;
}

/** What the cluster logic needs from replication. */
export interface ClusterReplication {
  readonly isReplica: boolean;
  /** The replication offset: the bytes that a primary has produced, or that a replica has applied. */
  readonly offset: number;
  /** How long ago a replica last heard from its primary. Infinity if it has never synced. */
  readonly dataAgeMs: number;
  /** Whether a replica has failed to apply something that its primary sent. */
  readonly hasDiverged: boolean;
  replicateFrom(ip: string, port: number): void;
  promote(): void;
  /** Pauses writes, so that the offset stays where it is. */
  pauseWrites(): void;
  resumeWrites(): void;
}

/** The node's keys and subscribers. */
export interface NodeData {
  readonly slotsInUse: readonly number[];
  deleteKeysIn(slots: readonly number[]): void;
  /** Unsubscribes every client from the shard channels in the slots that `isDropped` accepts. */
  dropShardChannels(isDropped: (slot: number) => boolean): void;
  deliver(publication: PublishBody): void;
}

export interface ClusterEnvironment {
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly replication: ClusterReplication;
  readonly data: NodeData;
  /** The port on which this node listens for other nodes. */
  readonly busPort: number;
  /** Unix time in whole milliseconds. It never goes back. */
  now(): number;
  randomBelow(limit: number): number;
  newId(): string;
  dial(ip: string, port: number, events: BusSocketEvents): BusSocket;
  /** Replaces nodes.conf, and returns when that is on disk. Throws if it cannot. */
  save(text: string): void;
  /** Asks for a call of `Membership.flush` before the next reply is sent to any client. */
  requestFlush(): void;
}
