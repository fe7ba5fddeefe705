// All that the membership logic can reach. A server gives it sockets, a clock and a file; a test gives it a simulation.

import type { Buffer } from '../../core/bytes/buffer.ts';
import type { Log } from '../../core/config/log-level.ts';
import type { Settings } from '../../core/config/settings.ts';
import type { PublishBody } from './packets/packet.ts';

/** One connection of the bus. It calls none of its `BusSocketEvents` from within a method, and none after `close`. */
export interface BusSocket {
  /** Empty until it is open. */
  readonly localIp: string;
  readonly remoteIp: string;
  /** What has been written and has not left yet. */
  readonly unsentBytes: number;
  write(packets: readonly Buffer[]): void;
  close(): void;
}

export interface BusSocketEvents {
  /** Only for a wire that this node dialled. */
  opened(): void;
  received(chunk: Buffer): void;
  /** The peer has closed it, or it has failed. */
  closed(): void;
}

/** The node's part in replication. */
export interface ClusterReplication {
  readonly isReplica: boolean;
  /** How much of the stream of writes the node has made, or as a replica applied. */
  readonly offset: number;
  /** How long a replica has had nothing from its primary. Infinity if it never had its data. */
  readonly dataAgeMs: number;
  /** Whether a replica has failed to apply something that its primary sent. */
  readonly hasDiverged: boolean;
  replicateFrom(ip: string, port: number): void;
  promote(): void;
  /** Keeps the offset where it is. */
  pauseWrites(): void;
  resumeWrites(): void;
}

/** The node's keys and subscribers. */
export interface NodeData {
  readonly slotsInUse: readonly number[];
  deleteKeysIn(slots: readonly number[]): void;
  /** Unsubscribes every client from the shard channels of the slots that fit. */
  dropShardChannels(isDropped: (slot: number) => boolean): void;
  deliver(publication: PublishBody): void;
}

export interface ClusterEnvironment {
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly replication: ClusterReplication;
  readonly data: NodeData;
  /** Where the node listens for other nodes. */
  readonly busPort: number;
  /** Unix time in whole milliseconds. It never goes back. */
  now(): number;
  randomBelow(limit: number): number;
  newId(): string;
  dial(ip: string, port: number, events: BusSocketEvents): BusSocket;
  /** Replaces nodes.conf, and returns when that is on disk. Throws if it cannot. */
  save(text: string): void;
  /** Asks for a call of `Membership.flush` before any client gets another reply. */
  requestFlush(): void;
}
