// Generated from commands/cluster/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../../src/core/typed-calls/syntax.ts';
import type {
  AtMostOne,
  Has,
  Known,
  Lacks,
  List,
  Mode,
  Numeric,
  Returns,
  Value,
} from '../../src/core/typed-calls/types.ts';

export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  asking: { words: ['ASKING'] },
  clusterAddslots: { words: ['CLUSTER', 'ADDSLOTS'], parts: [{ argument: 'slots', list: 'plain' }] },
  clusterAddslotsrange: {
    words: ['CLUSTER', 'ADDSLOTSRANGE'],
    parts: [{ argument: 'ranges', tuple: ['startSlot', 'endSlot'], list: 'plain' }],
  },
  clusterBumpepoch: { words: ['CLUSTER', 'BUMPEPOCH'] },
  clusterCountFailureReports: { words: ['CLUSTER', 'COUNT-FAILURE-REPORTS'], parts: ['nodeId'] },
  clusterCountkeysinslot: { words: ['CLUSTER', 'COUNTKEYSINSLOT'], parts: ['slot'] },
  clusterDelslots: { words: ['CLUSTER', 'DELSLOTS'], parts: [{ argument: 'slots', list: 'plain' }] },
  clusterDelslotsrange: {
    words: ['CLUSTER', 'DELSLOTSRANGE'],
    parts: [{ argument: 'ranges', tuple: ['startSlot', 'endSlot'], list: 'plain' }],
  },
  clusterFailover: {
    words: ['CLUSTER', 'FAILOVER'],
    parts: [
      {
        together: [
          {
            oneOf: [
              [{ option: 'force', token: 'FORCE', flag: true }],
              [{ option: 'takeover', token: 'TAKEOVER', flag: true }],
            ],
          },
        ],
      },
    ],
  },
  clusterFlushslots: { words: ['CLUSTER', 'FLUSHSLOTS'] },
  clusterForget: { words: ['CLUSTER', 'FORGET'], parts: ['nodeId'] },
  clusterGetkeysinslot: { words: ['CLUSTER', 'GETKEYSINSLOT'], parts: ['slot', 'count'] },
  clusterHelp: { words: ['CLUSTER', 'HELP'] },
  clusterInfo: { words: ['CLUSTER', 'INFO'] },
  clusterKeyslot: { words: ['CLUSTER', 'KEYSLOT'], parts: ['key'] },
  clusterLinks: { words: ['CLUSTER', 'LINKS'] },
  clusterMeet: { words: ['CLUSTER', 'MEET'], parts: ['ip', 'port', { option: 'clusterBusPort', optional: true }] },
  clusterMyid: { words: ['CLUSTER', 'MYID'] },
  clusterMyshardid: { words: ['CLUSTER', 'MYSHARDID'] },
  clusterNodes: { words: ['CLUSTER', 'NODES'] },
  clusterReplicas: { words: ['CLUSTER', 'REPLICAS'], parts: ['nodeId'] },
  clusterReplicate: { words: ['CLUSTER', 'REPLICATE'], parts: ['nodeId'] },
  clusterReset: {
    words: ['CLUSTER', 'RESET'],
    parts: [
      {
        together: [
          { oneOf: [[{ option: 'hard', token: 'HARD', flag: true }], [{ option: 'soft', token: 'SOFT', flag: true }]] },
        ],
      },
    ],
  },
  clusterSaveconfig: { words: ['CLUSTER', 'SAVECONFIG'] },
  clusterSetConfigEpoch: { words: ['CLUSTER', 'SET-CONFIG-EPOCH'], parts: ['configEpoch'] },
  clusterSetslot: {
    words: ['CLUSTER', 'SETSLOT'],
    parts: [
      'slot',
      {
        oneOf: [
          [{ option: 'importing', token: 'IMPORTING' }],
          [{ option: 'migrating', token: 'MIGRATING' }],
          [{ option: 'node', token: 'NODE' }],
          [{ option: 'stable', token: 'STABLE', flag: true }],
        ],
      },
    ],
  },
  clusterShards: { words: ['CLUSTER', 'SHARDS'] },
  clusterSlaves: { words: ['CLUSTER', 'SLAVES'], parts: ['nodeId'] },
  clusterSlots: { words: ['CLUSTER', 'SLOTS'] },
  readonly: { words: ['READONLY'] },
  readwrite: { words: ['READWRITE'] },
};

export type ClusterFailoverOptions = {
  readonly force?: boolean | undefined;
  readonly takeover?: boolean | undefined;
} & AtMostOne<'force' | 'takeover'>;

export type ClusterMeetOptions = {
  /** @since 4.0.0 */
  readonly clusterBusPort?: Numeric | undefined;
};

export type ClusterResetOptions = {
  readonly hard?: boolean | undefined;
  readonly soft?: boolean | undefined;
} & AtMostOne<'hard' | 'soft'>;

export type ClusterSetslotOptions = {
  readonly importing?: Value | undefined;
  readonly migrating?: Value | undefined;
  readonly node?: Value | undefined;
  readonly stable?: boolean | undefined;
} & (
  | (Has<'importing'> & Lacks<'migrating' | 'node' | 'stable'>)
  | (Has<'migrating'> & Lacks<'importing' | 'node' | 'stable'>)
  | (Has<'node'> & Lacks<'importing' | 'migrating' | 'stable'>)
  | (Has<'stable'> & Lacks<'importing' | 'migrating' | 'node'>)
);

export interface ClusterCommands<S, M extends Mode> {
  /**
   * Lets the next command, or transaction, use a slot that this node is importing.
   *
   * `ASKING` Time: O(1)
   * @since 3.0.0
   */
  asking(): Returns<M, 'OK'>;

  /**
   * Gives this node slots that have no owner.
   *
   * `CLUSTER ADDSLOTS <slot> [<slot> ...]` Time: O(N) for N slots
   * @since 3.0.0
   */
  clusterAddslots(slots: List<Numeric>): Returns<M, 'OK'>;

  /**
   * Gives this node ranges of slots that have no owner.
   *
   * `CLUSTER ADDSLOTSRANGE <start-slot> <end-slot> [<start-slot> <end-slot> ...]` Time: O(N) for N slots
   * @since 7.0.0
   */
  clusterAddslotsrange(ranges: readonly (readonly [startSlot: Numeric, endSlot: Numeric])[]): Returns<M, 'OK'>;

  /**
   * Gives this node the greatest epoch, without a vote.
   *
   * `CLUSTER BUMPEPOCH` Time: O(N) for N nodes
   * @since 3.0.0
   */
  clusterBumpepoch(): Returns<M, string>;

  /**
   * Counts the primaries that have lately reported a node as unreachable.
   *
   * `CLUSTER COUNT-FAILURE-REPORTS <node-id>` Time: O(N) for N reports
   * @since 3.0.0
   */
  clusterCountFailureReports(nodeId: Value): Returns<M, number>;

  /**
   * Counts the keys that this node has in a slot.
   *
   * `CLUSTER COUNTKEYSINSLOT <slot>` Time: O(1)
   * @since 3.0.0
   */
  clusterCountkeysinslot(slot: Numeric): Returns<M, number>;

  /**
   * Makes this node forget who owns some slots.
   *
   * `CLUSTER DELSLOTS <slot> [<slot> ...]` Time: O(N) for N slots
   * @since 3.0.0
   */
  clusterDelslots(slots: List<Numeric>): Returns<M, 'OK'>;

  /**
   * Makes this node forget who owns some ranges of slots.
   *
   * `CLUSTER DELSLOTSRANGE <start-slot> <end-slot> [<start-slot> <end-slot> ...]` Time: O(N) for N slots
   * @since 7.0.0
   */
  clusterDelslotsrange(ranges: readonly (readonly [startSlot: Numeric, endSlot: Numeric])[]): Returns<M, 'OK'>;

  /**
   * Has this replica take its primary's place.
   *
   * `CLUSTER FAILOVER [FORCE|TAKEOVER]` Time: O(N) for N nodes
   * @since 3.0.0
   */
  clusterFailover(options?: ClusterFailoverOptions): Returns<M, 'OK'>;

  /**
   * Gives up all the slots of a node that has no keys.
   *
   * `CLUSTER FLUSHSLOTS` Time: O(N) for N slots
   * @since 3.0.0
   */
  clusterFlushslots(): Returns<M, 'OK'>;

  /**
   * Removes a node from the cluster, and keeps it out for a minute.
   *
   * `CLUSTER FORGET <node-id>` Time: O(N) for N slots of that node
   * @since 3.0.0
   */
  clusterForget(nodeId: Value): Returns<M, 'OK'>;

  /**
   * Lists keys that this node has in a slot.
   *
   * `CLUSTER GETKEYSINSLOT <slot> <count>` Time: O(N) for N keys returned
   * @since 3.0.0
   */
  clusterGetkeysinslot(slot: Numeric, count: Numeric): Returns<M, S[]>;

  /**
   * Lists the subcommands.
   *
   * `CLUSTER HELP` Time: O(1)
   * @since 5.0.0
   */
  clusterHelp(): Returns<M, string[]>;

  /**
   * Reports the cluster's state as this node sees it.
   *
   * `CLUSTER INFO` Time: O(N) for N nodes
   * @since 3.0.0
   */
  clusterInfo(): Returns<M, string>;

  /**
   * Gives the hash slot of a key.
   *
   * `CLUSTER KEYSLOT <key>` Time: O(N) for N bytes in the key
   * @since 3.0.0
   */
  clusterKeyslot(key: Value): Returns<M, number>;

  /**
   * Lists the bus connections between this node and the others.
   *
   * `CLUSTER LINKS` Time: O(N) for N nodes
   * @since 7.0.0
   */
  clusterLinks(): Returns<
    M,
    {
      direction: Known<S, 'to' | 'from'>;
      node: S;
      'create-time': number;
      events: S;
      'send-buffer-allocated': number;
      'send-buffer-used': number;
    }[]
  >;

  /**
   * Joins this node and another into one cluster.
   *
   * `CLUSTER MEET <ip> <port> [<cluster-bus-port>]` Time: O(1)
   * @since 3.0.0
   */
  clusterMeet(ip: Value, port: Numeric, options?: ClusterMeetOptions): Returns<M, 'OK'>;

  /**
   * Gives this node's ID.
   *
   * `CLUSTER MYID` Time: O(1)
   * @since 3.0.0
   */
  clusterMyid(): Returns<M, S>;

  /**
   * Gives the ID that this node shares with its primary and replicas.
   *
   * `CLUSTER MYSHARDID` Time: O(1)
   * @since 7.2.0
   */
  clusterMyshardid(): Returns<M, S>;

  /**
   * Describes every node that this one knows.
   *
   * `CLUSTER NODES` Time: O(N) for N nodes
   * @since 3.0.0
   */
  clusterNodes(): Returns<M, string>;

  /**
   * Describes the replicas of a primary.
   *
   * `CLUSTER REPLICAS <node-id>` Time: O(N) for N replicas
   * @since 5.0.0
   */
  clusterReplicas(nodeId: Value): Returns<M, S[]>;

  /**
   * Makes this node a replica of a primary.
   *
   * `CLUSTER REPLICATE <node-id>` Time: O(1)
   * @since 3.0.0
   */
  clusterReplicate(nodeId: Value): Returns<M, 'OK'>;

  /**
   * Takes this node out of its cluster. `HARD` also gives it a new ID.
   *
   * `CLUSTER RESET [HARD|SOFT]` Time: O(N) for N nodes, and a replica drops its keys
   * @since 3.0.0
   */
  clusterReset(options?: ClusterResetOptions): Returns<M, 'OK'>;

  /**
   * Writes nodes.conf now.
   *
   * `CLUSTER SAVECONFIG` Time: O(N) for N nodes
   * @since 3.0.0
   */
  clusterSaveconfig(): Returns<M, 'OK'>;

  /**
   * Sets the epoch of a node that knows no other.
   *
   * `CLUSTER SET-CONFIG-EPOCH <config-epoch>` Time: O(1)
   * @since 3.0.0
   */
  clusterSetConfigEpoch(configEpoch: Numeric): Returns<M, 'OK'>;

  /**
   * Begins, ends or gives up a slot's move between two nodes.
   *
   * `CLUSTER SETSLOT <slot> (IMPORTING <node-id>|MIGRATING <node-id>|NODE <node-id>|STABLE)` Time: O(1)
   * @since 3.0.0
   */
  clusterSetslot(slot: Numeric, options: ClusterSetslotOptions): Returns<M, 'OK'>;

  /**
   * Lists the shards, with their slots and nodes.
   *
   * `CLUSTER SHARDS` Time: O(N) for N nodes
   * @since 7.0.0
   */
  clusterShards(): Returns<
    M,
    {
      slots: number[];
      nodes: {
        id: S;
        port?: number;
        'tls-port'?: number;
        ip: S;
        endpoint: S;
        hostname?: S;
        role: Known<S, 'master' | 'replica'>;
        'replication-offset': number;
        health: Known<S, 'fail' | 'loading' | 'online'>;
      }[];
    }[]
  >;

  /**
   * Describes the replicas of a primary.
   *
   * `CLUSTER SLAVES <node-id>` Time: O(N) for N replicas
   * @since 3.0.0
   * @deprecated Since 5.0.0. Use `CLUSTER REPLICAS`.
   */
  clusterSlaves(nodeId: Value): Returns<M, S[]>;

  /**
   * Lists the ranges of slots, with the nodes that serve them.
   *
   * `CLUSTER SLOTS` Time: O(N) for N nodes and ranges
   * @since 3.0.0
   * @deprecated Since 7.0.0. Use `CLUSTER SHARDS`.
   */
  clusterSlots(): Returns<
    M,
    [
      number,
      number,
      [
        S | null,
        number,
        S,
        {
          ip?: S;
          hostname?: S;
        },
      ],
      ...[
        S | null,
        number,
        S,
        {
          ip?: S;
          hostname?: S;
        },
      ][],
    ][]
  >;

  /**
   * Lets the connection read from a replica the keys of its primary's slots.
   *
   * `READONLY` Time: O(1)
   * @since 3.0.0
   */
  readonly(): Returns<M, 'OK'>;

  /**
   * Ends READONLY, so that a replica redirects every request to its primary.
   *
   * `READWRITE` Time: O(1)
   * @since 3.0.0
   */
  readwrite(): Returns<M, 'OK'>;
}
