// Generated from commands/cluster/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import type { Bulk, Status, Verbatim } from '../../src/core/resp/reply.ts';

/** ASKING, from commands/cluster/asking.json. */
export type AskingArgs = Record<string, never>;

export type AskingResult = Status<'OK'>;

/** CLUSTER ADDSLOTS, from commands/cluster/cluster-addslots.json. */
export type ClusterAddslotsArgs = {
  readonly slots: readonly number[];
};

export type ClusterAddslotsResult = Status<'OK'>;

/** CLUSTER ADDSLOTSRANGE, from commands/cluster/cluster-addslotsrange.json. */
export type ClusterAddslotsrangeArgs = {
  readonly ranges: readonly { readonly startSlot: () => number; readonly endSlot: () => number }[];
};

export type ClusterAddslotsrangeResult = Status<'OK'>;

/** CLUSTER BUMPEPOCH, from commands/cluster/cluster-bumpepoch.json. */
export type ClusterBumpepochArgs = Record<string, never>;

export type ClusterBumpepochResult = Status;

/** CLUSTER COUNT-FAILURE-REPORTS, from commands/cluster/cluster-count-failure-reports.json. */
export type ClusterCountFailureReportsArgs = {
  readonly nodeId: string;
};

export type ClusterCountFailureReportsResult = number;

/** CLUSTER COUNTKEYSINSLOT, from commands/cluster/cluster-countkeysinslot.json. */
export type ClusterCountkeysinslotArgs = {
  readonly slot: number;
};

export type ClusterCountkeysinslotResult = number;

/** CLUSTER DELSLOTS, from commands/cluster/cluster-delslots.json. */
export type ClusterDelslotsArgs = {
  readonly slots: readonly number[];
};

export type ClusterDelslotsResult = Status<'OK'>;

/** CLUSTER DELSLOTSRANGE, from commands/cluster/cluster-delslotsrange.json. */
export type ClusterDelslotsrangeArgs = {
  readonly ranges: readonly { readonly startSlot: () => number; readonly endSlot: () => number }[];
};

export type ClusterDelslotsrangeResult = Status<'OK'>;

/** CLUSTER FAILOVER, from commands/cluster/cluster-failover.json. */
export type ClusterFailoverArgs = {
  readonly options: ('force' | 'takeover') | undefined;
};

export type ClusterFailoverResult = Status<'OK'>;

/** CLUSTER FLUSHSLOTS, from commands/cluster/cluster-flushslots.json. */
export type ClusterFlushslotsArgs = Record<string, never>;

export type ClusterFlushslotsResult = Status<'OK'>;

/** CLUSTER FORGET, from commands/cluster/cluster-forget.json. */
export type ClusterForgetArgs = {
  readonly nodeId: string;
};

export type ClusterForgetResult = Status<'OK'>;

/** CLUSTER GETKEYSINSLOT, from commands/cluster/cluster-getkeysinslot.json. */
export type ClusterGetkeysinslotArgs = {
  readonly slot: number;
  readonly count: number;
};

export type ClusterGetkeysinslotResult = Items<Bulk>;

/** CLUSTER INFO, from commands/cluster/cluster-info.json. */
export type ClusterInfoArgs = Record<string, never>;

export type ClusterInfoResult = Verbatim;

/** CLUSTER KEYSLOT, from commands/cluster/cluster-keyslot.json. */
export type ClusterKeyslotArgs = {
  readonly key: Bytes;
};

export type ClusterKeyslotResult = number;

/** CLUSTER LINKS, from commands/cluster/cluster-links.json. */
export type ClusterLinksArgs = Record<string, never>;

export type ClusterLinksResult = Items<{
  readonly direction: 'to' | 'from';
  readonly node: Bulk;
  readonly 'create-time': number;
  readonly events: Bulk;
  readonly 'send-buffer-allocated': number;
  readonly 'send-buffer-used': number;
}>;

/** CLUSTER MEET, from commands/cluster/cluster-meet.json. */
export type ClusterMeetArgs = {
  readonly ip: string;
  readonly port: Int64;
  readonly clusterBusPort: number | undefined;
};

export type ClusterMeetResult = Status<'OK'>;

/** CLUSTER MYID, from commands/cluster/cluster-myid.json. */
export type ClusterMyidArgs = Record<string, never>;

export type ClusterMyidResult = Bulk;

/** CLUSTER MYSHARDID, from commands/cluster/cluster-myshardid.json. */
export type ClusterMyshardidArgs = Record<string, never>;

export type ClusterMyshardidResult = Bulk;

/** CLUSTER NODES, from commands/cluster/cluster-nodes.json. */
export type ClusterNodesArgs = Record<string, never>;

export type ClusterNodesResult = Verbatim;

/** CLUSTER REPLICAS, from commands/cluster/cluster-replicas.json. */
export type ClusterReplicasArgs = {
  readonly nodeId: string;
};

export type ClusterReplicasResult = Items<Bulk>;

/** CLUSTER REPLICATE, from commands/cluster/cluster-replicate.json. */
export type ClusterReplicateArgs = {
  readonly nodeId: string;
};

export type ClusterReplicateResult = Status<'OK'>;

/** CLUSTER RESET, from commands/cluster/cluster-reset.json. */
export type ClusterResetArgs = {
  readonly resetType: ('hard' | 'soft') | undefined;
};

export type ClusterResetResult = Status<'OK'>;

/** CLUSTER SAVECONFIG, from commands/cluster/cluster-saveconfig.json. */
export type ClusterSaveconfigArgs = Record<string, never>;

export type ClusterSaveconfigResult = Status<'OK'>;

/** CLUSTER SET-CONFIG-EPOCH, from commands/cluster/cluster-set-config-epoch.json. */
export type ClusterSetConfigEpochArgs = {
  readonly configEpoch: Int64;
};

export type ClusterSetConfigEpochResult = Status<'OK'>;

/** CLUSTER SETSLOT, from commands/cluster/cluster-setslot.json. */
export type ClusterSetslotArgs = {
  readonly rest: () => ClusterSetslotRest;
};

export type ClusterSetslotRest = {
  readonly slot: number;
  readonly subcommand:
    | { readonly kind: 'importing'; readonly value: string }
    | { readonly kind: 'migrating'; readonly value: string }
    | { readonly kind: 'node'; readonly value: string }
    | { readonly kind: 'stable' };
};

export type ClusterSetslotResult = Status<'OK'>;

/** CLUSTER SHARDS, from commands/cluster/cluster-shards.json. */
export type ClusterShardsArgs = Record<string, never>;

export type ClusterShardsResult = Items<{
  readonly slots: Items<number>;
  readonly nodes: Items<{
    readonly id: Bulk;
    readonly port?: number;
    readonly 'tls-port'?: number;
    readonly ip: Bulk;
    readonly endpoint: Bulk;
    readonly hostname?: Bulk;
    readonly role: 'master' | 'replica';
    readonly 'replication-offset': number;
    readonly health: 'fail' | 'loading' | 'online';
  }>;
}>;

/** CLUSTER SLAVES, from commands/cluster/cluster-slaves.json. */
export type ClusterSlavesArgs = {
  readonly nodeId: string;
};

export type ClusterSlavesResult = Items<Bulk>;

/** CLUSTER SLOTS, from commands/cluster/cluster-slots.json. */
export type ClusterSlotsArgs = Record<string, never>;

export type ClusterSlotsResult = Items<
  readonly [
    number,
    number,
    readonly [Bulk | null, number, Bulk, { readonly ip?: Bulk; readonly hostname?: Bulk }],
    ...(readonly [Bulk | null, number, Bulk, { readonly ip?: Bulk; readonly hostname?: Bulk }])[],
  ]
>;

/** READONLY, from commands/cluster/readonly.json. */
export type ReadonlyArgs = Record<string, never>;

export type ReadonlyResult = Status<'OK'>;

/** READWRITE, from commands/cluster/readwrite.json. */
export type ReadwriteArgs = Record<string, never>;

export type ReadwriteResult = Status<'OK'>;

export interface ClusterSignatures {
  asking: { args: AskingArgs; reply: AskingResult };
  'cluster|addslots': { args: ClusterAddslotsArgs; reply: ClusterAddslotsResult };
  'cluster|addslotsrange': { args: ClusterAddslotsrangeArgs; reply: ClusterAddslotsrangeResult };
  'cluster|bumpepoch': { args: ClusterBumpepochArgs; reply: ClusterBumpepochResult };
  'cluster|count-failure-reports': { args: ClusterCountFailureReportsArgs; reply: ClusterCountFailureReportsResult };
  'cluster|countkeysinslot': { args: ClusterCountkeysinslotArgs; reply: ClusterCountkeysinslotResult };
  'cluster|delslots': { args: ClusterDelslotsArgs; reply: ClusterDelslotsResult };
  'cluster|delslotsrange': { args: ClusterDelslotsrangeArgs; reply: ClusterDelslotsrangeResult };
  'cluster|failover': { args: ClusterFailoverArgs; reply: ClusterFailoverResult };
  'cluster|flushslots': { args: ClusterFlushslotsArgs; reply: ClusterFlushslotsResult };
  'cluster|forget': { args: ClusterForgetArgs; reply: ClusterForgetResult };
  'cluster|getkeysinslot': { args: ClusterGetkeysinslotArgs; reply: ClusterGetkeysinslotResult };
  'cluster|info': { args: ClusterInfoArgs; reply: ClusterInfoResult };
  'cluster|keyslot': { args: ClusterKeyslotArgs; reply: ClusterKeyslotResult };
  'cluster|links': { args: ClusterLinksArgs; reply: ClusterLinksResult };
  'cluster|meet': { args: ClusterMeetArgs; reply: ClusterMeetResult };
  'cluster|myid': { args: ClusterMyidArgs; reply: ClusterMyidResult };
  'cluster|myshardid': { args: ClusterMyshardidArgs; reply: ClusterMyshardidResult };
  'cluster|nodes': { args: ClusterNodesArgs; reply: ClusterNodesResult };
  'cluster|replicas': { args: ClusterReplicasArgs; reply: ClusterReplicasResult };
  'cluster|replicate': { args: ClusterReplicateArgs; reply: ClusterReplicateResult };
  'cluster|reset': { args: ClusterResetArgs; reply: ClusterResetResult };
  'cluster|saveconfig': { args: ClusterSaveconfigArgs; reply: ClusterSaveconfigResult };
  'cluster|set-config-epoch': { args: ClusterSetConfigEpochArgs; reply: ClusterSetConfigEpochResult };
  'cluster|setslot': { args: ClusterSetslotArgs; reply: ClusterSetslotResult };
  'cluster|shards': { args: ClusterShardsArgs; reply: ClusterShardsResult };
  'cluster|slaves': { args: ClusterSlavesArgs; reply: ClusterSlavesResult };
  'cluster|slots': { args: ClusterSlotsArgs; reply: ClusterSlotsResult };
  readonly: { args: ReadonlyArgs; reply: ReadonlyResult };
  readwrite: { args: ReadwriteArgs; reply: ReadwriteResult };
}
