// The public types of `createCluster`. What is released here is kept for good.

import type { EmbeddedServer, ServerOptions } from '../api.ts';

export interface ClusterOptions {
  /** How many nodes share the slots. The default is 3. */
  readonly primaries?: number | undefined;
  /** How many replicas each primary has. The default is 0. */
  readonly replicas?: number | undefined;
  /** Directives of redis.conf, for every node. */
  readonly config?: ServerOptions['config'];
  /** Loaded by every node. */
  readonly modules?: ServerOptions['modules'];
}

export interface EmbeddedNode
  extends Pick<EmbeddedServer, 'port' | 'url' | 'client' | 'fail' | 'delay' | 'dropConnections'> {
  /** As CLUSTER MYID gives it. */
  readonly id: string;
  readonly host: string;
  /** The node that it replicates now, or undefined for a primary. */
  readonly primary: EmbeddedNode | undefined;
  /** Cuts it off from clients and from the other nodes, which soon find that it has failed. */
  stop(): Promise<void>;
  /** Brings it back with its data, on the same ports. */
  start(): Promise<void>;
}

export interface EmbeddedCluster {
  /** Those that began as primaries come first. */
  readonly nodes: readonly EmbeddedNode[];
  slotOf(key: string | Buffer): number;
  /** The primary that serves a slot now. */
  ownerOf(slot: number): EmbeddedNode;
  /** Has a replica take its primary's place, and returns it. Takes that replica, or the primary, running or not. */
  failOver(node: EmbeddedNode): Promise<EmbeddedNode>;
  /** Moves a slot and its keys to another primary. Clients are served, and redirected, meanwhile. */
  moveSlot(slot: number, to: EmbeddedNode): Promise<void>;
  /** Settles when the running nodes agree, serve every slot and have synced their replicas. */
  ready(): Promise<void>;
  /** Stops every node and frees its ports. Calling it again does no harm. */
  close(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}
