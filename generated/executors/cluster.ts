// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { asking, readonly, readwrite } from '../../src/features/cluster/handlers/connection.ts';
import {
  clusterCountFailureReports,
  clusterInfo,
  clusterLinks,
  clusterMyid,
  clusterMyshardid,
  clusterNodes,
  clusterReplicas,
  clusterSlaves,
} from '../../src/features/cluster/handlers/inspect.ts';
import {
  clusterCountkeysinslot,
  clusterGetkeysinslot,
  clusterKeyslot,
} from '../../src/features/cluster/handlers/keys.ts';
import { clusterShards, clusterSlots } from '../../src/features/cluster/handlers/layout.ts';
import {
  clusterBumpepoch,
  clusterFailover,
  clusterForget,
  clusterMeet,
  clusterReplicate,
  clusterReset,
  clusterSaveconfig,
  clusterSetConfigEpoch,
} from '../../src/features/cluster/handlers/members.ts';
import {
  clusterAddslots,
  clusterAddslotsrange,
  clusterDelslots,
  clusterDelslotsrange,
  clusterFlushslots,
  clusterSetslot,
} from '../../src/features/cluster/handlers/slots.ts';
import {
  parseAskingArgs,
  parseClusterAddslotsArgs,
  parseClusterAddslotsrangeArgs,
  parseClusterBumpepochArgs,
  parseClusterCountFailureReportsArgs,
  parseClusterCountkeysinslotArgs,
  parseClusterDelslotsArgs,
  parseClusterDelslotsrangeArgs,
  parseClusterFailoverArgs,
  parseClusterFlushslotsArgs,
  parseClusterForgetArgs,
  parseClusterGetkeysinslotArgs,
  parseClusterInfoArgs,
  parseClusterKeyslotArgs,
  parseClusterLinksArgs,
  parseClusterMeetArgs,
  parseClusterMyidArgs,
  parseClusterMyshardidArgs,
  parseClusterNodesArgs,
  parseClusterReplicasArgs,
  parseClusterReplicateArgs,
  parseClusterResetArgs,
  parseClusterSaveconfigArgs,
  parseClusterSetConfigEpochArgs,
  parseClusterSetslotArgs,
  parseClusterShardsArgs,
  parseClusterSlavesArgs,
  parseClusterSlotsArgs,
  parseReadonlyArgs,
  parseReadwriteArgs,
} from '../cluster/parsers.ts';

export type Services = ServicesOf<
  | typeof asking
  | typeof clusterAddslots
  | typeof clusterAddslotsrange
  | typeof clusterBumpepoch
  | typeof clusterCountFailureReports
  | typeof clusterCountkeysinslot
  | typeof clusterDelslots
  | typeof clusterDelslotsrange
  | typeof clusterFailover
  | typeof clusterFlushslots
  | typeof clusterForget
  | typeof clusterGetkeysinslot
  | typeof clusterInfo
  | typeof clusterKeyslot
  | typeof clusterLinks
  | typeof clusterMeet
  | typeof clusterMyid
  | typeof clusterMyshardid
  | typeof clusterNodes
  | typeof clusterReplicas
  | typeof clusterReplicate
  | typeof clusterReset
  | typeof clusterSaveconfig
  | typeof clusterSetConfigEpoch
  | typeof clusterSetslot
  | typeof clusterShards
  | typeof clusterSlaves
  | typeof clusterSlots
  | typeof readonly
  | typeof readwrite
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    asking: (context, argv) => asking(context, parseAskingArgs(argv), services),
    'cluster|addslots': (context, argv) => clusterAddslots(context, parseClusterAddslotsArgs(argv), services),
    'cluster|addslotsrange': (context, argv) =>
      clusterAddslotsrange(context, parseClusterAddslotsrangeArgs(argv), services),
    'cluster|bumpepoch': (context, argv) => clusterBumpepoch(context, parseClusterBumpepochArgs(argv), services),
    'cluster|count-failure-reports': (context, argv) =>
      clusterCountFailureReports(context, parseClusterCountFailureReportsArgs(argv), services),
    'cluster|countkeysinslot': (context, argv) =>
      clusterCountkeysinslot(context, parseClusterCountkeysinslotArgs(argv), services),
    'cluster|delslots': (context, argv) => clusterDelslots(context, parseClusterDelslotsArgs(argv), services),
    'cluster|delslotsrange': (context, argv) =>
      clusterDelslotsrange(context, parseClusterDelslotsrangeArgs(argv), services),
    'cluster|failover': (context, argv) => clusterFailover(context, parseClusterFailoverArgs(argv), services),
    'cluster|flushslots': (context, argv) => clusterFlushslots(context, parseClusterFlushslotsArgs(argv), services),
    'cluster|forget': (context, argv) => clusterForget(context, parseClusterForgetArgs(argv), services),
    'cluster|getkeysinslot': (context, argv) =>
      clusterGetkeysinslot(context, parseClusterGetkeysinslotArgs(argv), services),
    'cluster|info': (context, argv) => clusterInfo(context, parseClusterInfoArgs(argv), services),
    'cluster|keyslot': (context, argv) => clusterKeyslot(context, parseClusterKeyslotArgs(argv), services),
    'cluster|links': (context, argv) => clusterLinks(context, parseClusterLinksArgs(argv), services),
    'cluster|meet': (context, argv) => clusterMeet(context, parseClusterMeetArgs(argv), services),
    'cluster|myid': (context, argv) => clusterMyid(context, parseClusterMyidArgs(argv), services),
    'cluster|myshardid': (context, argv) => clusterMyshardid(context, parseClusterMyshardidArgs(argv), services),
    'cluster|nodes': (context, argv) => clusterNodes(context, parseClusterNodesArgs(argv), services),
    'cluster|replicas': (context, argv) => clusterReplicas(context, parseClusterReplicasArgs(argv), services),
    'cluster|replicate': (context, argv) => clusterReplicate(context, parseClusterReplicateArgs(argv), services),
    'cluster|reset': (context, argv) => clusterReset(context, parseClusterResetArgs(argv), services),
    'cluster|saveconfig': (context, argv) => clusterSaveconfig(context, parseClusterSaveconfigArgs(argv), services),
    'cluster|set-config-epoch': (context, argv) =>
      clusterSetConfigEpoch(context, parseClusterSetConfigEpochArgs(argv), services),
    'cluster|setslot': (context, argv) => clusterSetslot(context, parseClusterSetslotArgs(argv), services),
    'cluster|shards': (context, argv) => clusterShards(context, parseClusterShardsArgs(argv), services),
    'cluster|slaves': (context, argv) => clusterSlaves(context, parseClusterSlavesArgs(argv), services),
    'cluster|slots': (context, argv) => clusterSlots(context, parseClusterSlotsArgs(argv), services),
    readonly: (context, argv) => readonly(context, parseReadonlyArgs(argv), services),
    readwrite: (context, argv) => readwrite(context, parseReadwriteArgs(argv), services),
  };
}
