// Generated from commands/cluster/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import * as handlers from '../../src/handlers/cluster/index.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import { Status } from '../../src/resp/reply.ts';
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
} from './parsers.ts';

const clusterHelp = (): Status[] =>
  [
    'CLUSTER <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'ADDSLOTS <slot> [<slot> ...]',
    '    Gives this node slots that have no owner.',
    'ADDSLOTSRANGE <start-slot> <end-slot> [<start-slot> <end-slot> ...]',
    '    Gives this node ranges of slots that have no owner.',
    'BUMPEPOCH',
    '    Gives this node the greatest epoch, without a vote.',
    'COUNT-FAILURE-REPORTS <node-id>',
    '    Counts the primaries that have lately reported a node as unreachable.',
    'COUNTKEYSINSLOT <slot>',
    '    Counts the keys that this node has in a slot.',
    'DELSLOTS <slot> [<slot> ...]',
    '    Makes this node forget who owns some slots.',
    'DELSLOTSRANGE <start-slot> <end-slot> [<start-slot> <end-slot> ...]',
    '    Makes this node forget who owns some ranges of slots.',
    'FAILOVER [FORCE|TAKEOVER]',
    "    Has this replica take its primary's place.",
    'FLUSHSLOTS',
    '    Gives up all the slots of a node that has no keys.',
    'FORGET <node-id>',
    '    Removes a node from the cluster, and keeps it out for a minute.',
    'GETKEYSINSLOT <slot> <count>',
    '    Lists keys that this node has in a slot.',
    'INFO',
    "    Reports the cluster's state as this node sees it.",
    'KEYSLOT <key>',
    '    Gives the hash slot of a key.',
    'LINKS',
    '    Lists the bus connections between this node and the others.',
    'MEET <ip> <port> [<cluster-bus-port>]',
    '    Joins this node and another into one cluster.',
    'MYID',
    "    Gives this node's ID.",
    'MYSHARDID',
    '    Gives the ID that this node shares with its primary and replicas.',
    'NODES',
    '    Describes every node that this one knows.',
    'REPLICAS <node-id>',
    '    Describes the replicas of a primary.',
    'REPLICATE <node-id>',
    '    Makes this node a replica of a primary.',
    'RESET [HARD|SOFT]',
    '    Takes this node out of its cluster. `HARD` also gives it a new ID.',
    'SAVECONFIG',
    '    Writes nodes.conf now.',
    'SET-CONFIG-EPOCH <config-epoch>',
    '    Sets the epoch of a node that knows no other.',
    'SETSLOT <slot> (IMPORTING <node-id>|MIGRATING <node-id>|NODE <node-id>|STABLE)',
    "    Begins, ends or gives up a slot's move between two nodes.",
    'SHARDS',
    '    Lists the shards, with their slots and nodes.',
    'SLAVES <node-id>',
    '    Describes the replicas of a primary.',
    'SLOTS',
    '    Lists the ranges of slots, with the nodes that serve them.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    asking: (context, argv) => (handlers.asking satisfies Handler<'asking'>)(context, parseAskingArgs(argv), services),
    'cluster|addslots': (context, argv) =>
      (handlers.clusterAddslots satisfies Handler<'cluster|addslots'>)(
        context,
        parseClusterAddslotsArgs(argv),
        services,
      ),
    'cluster|addslotsrange': (context, argv) =>
      (handlers.clusterAddslotsrange satisfies Handler<'cluster|addslotsrange'>)(
        context,
        parseClusterAddslotsrangeArgs(argv),
        services,
      ),
    'cluster|bumpepoch': (context, argv) =>
      (handlers.clusterBumpepoch satisfies Handler<'cluster|bumpepoch'>)(
        context,
        parseClusterBumpepochArgs(argv),
        services,
      ),
    'cluster|count-failure-reports': (context, argv) =>
      (handlers.clusterCountFailureReports satisfies Handler<'cluster|count-failure-reports'>)(
        context,
        parseClusterCountFailureReportsArgs(argv),
        services,
      ),
    'cluster|countkeysinslot': (context, argv) =>
      (handlers.clusterCountkeysinslot satisfies Handler<'cluster|countkeysinslot'>)(
        context,
        parseClusterCountkeysinslotArgs(argv),
        services,
      ),
    'cluster|delslots': (context, argv) =>
      (handlers.clusterDelslots satisfies Handler<'cluster|delslots'>)(
        context,
        parseClusterDelslotsArgs(argv),
        services,
      ),
    'cluster|delslotsrange': (context, argv) =>
      (handlers.clusterDelslotsrange satisfies Handler<'cluster|delslotsrange'>)(
        context,
        parseClusterDelslotsrangeArgs(argv),
        services,
      ),
    'cluster|failover': (context, argv) =>
      (handlers.clusterFailover satisfies Handler<'cluster|failover'>)(
        context,
        parseClusterFailoverArgs(argv),
        services,
      ),
    'cluster|flushslots': (context, argv) =>
      (handlers.clusterFlushslots satisfies Handler<'cluster|flushslots'>)(
        context,
        parseClusterFlushslotsArgs(argv),
        services,
      ),
    'cluster|forget': (context, argv) =>
      (handlers.clusterForget satisfies Handler<'cluster|forget'>)(context, parseClusterForgetArgs(argv), services),
    'cluster|getkeysinslot': (context, argv) =>
      (handlers.clusterGetkeysinslot satisfies Handler<'cluster|getkeysinslot'>)(
        context,
        parseClusterGetkeysinslotArgs(argv),
        services,
      ),
    'cluster|info': (context, argv) =>
      (handlers.clusterInfo satisfies Handler<'cluster|info'>)(context, parseClusterInfoArgs(argv), services),
    'cluster|keyslot': (context, argv) =>
      (handlers.clusterKeyslot satisfies Handler<'cluster|keyslot'>)(context, parseClusterKeyslotArgs(argv), services),
    'cluster|links': (context, argv) =>
      (handlers.clusterLinks satisfies Handler<'cluster|links'>)(context, parseClusterLinksArgs(argv), services),
    'cluster|meet': (context, argv) =>
      (handlers.clusterMeet satisfies Handler<'cluster|meet'>)(context, parseClusterMeetArgs(argv), services),
    'cluster|myid': (context, argv) =>
      (handlers.clusterMyid satisfies Handler<'cluster|myid'>)(context, parseClusterMyidArgs(argv), services),
    'cluster|myshardid': (context, argv) =>
      (handlers.clusterMyshardid satisfies Handler<'cluster|myshardid'>)(
        context,
        parseClusterMyshardidArgs(argv),
        services,
      ),
    'cluster|nodes': (context, argv) =>
      (handlers.clusterNodes satisfies Handler<'cluster|nodes'>)(context, parseClusterNodesArgs(argv), services),
    'cluster|replicas': (context, argv) =>
      (handlers.clusterReplicas satisfies Handler<'cluster|replicas'>)(
        context,
        parseClusterReplicasArgs(argv),
        services,
      ),
    'cluster|replicate': (context, argv) =>
      (handlers.clusterReplicate satisfies Handler<'cluster|replicate'>)(
        context,
        parseClusterReplicateArgs(argv),
        services,
      ),
    'cluster|reset': (context, argv) =>
      (handlers.clusterReset satisfies Handler<'cluster|reset'>)(context, parseClusterResetArgs(argv), services),
    'cluster|saveconfig': (context, argv) =>
      (handlers.clusterSaveconfig satisfies Handler<'cluster|saveconfig'>)(
        context,
        parseClusterSaveconfigArgs(argv),
        services,
      ),
    'cluster|set-config-epoch': (context, argv) =>
      (handlers.clusterSetConfigEpoch satisfies Handler<'cluster|set-config-epoch'>)(
        context,
        parseClusterSetConfigEpochArgs(argv),
        services,
      ),
    'cluster|setslot': (context, argv) =>
      (handlers.clusterSetslot satisfies Handler<'cluster|setslot'>)(context, parseClusterSetslotArgs(argv), services),
    'cluster|shards': (context, argv) =>
      (handlers.clusterShards satisfies Handler<'cluster|shards'>)(context, parseClusterShardsArgs(argv), services),
    'cluster|slaves': (context, argv) =>
      (handlers.clusterSlaves satisfies Handler<'cluster|slaves'>)(context, parseClusterSlavesArgs(argv), services),
    'cluster|slots': (context, argv) =>
      (handlers.clusterSlots satisfies Handler<'cluster|slots'>)(context, parseClusterSlotsArgs(argv), services),
    readonly: (context, argv) =>
      (handlers.readonly satisfies Handler<'readonly'>)(context, parseReadonlyArgs(argv), services),
    readwrite: (context, argv) =>
      (handlers.readwrite satisfies Handler<'readwrite'>)(context, parseReadwriteArgs(argv), services),
    'cluster|help': clusterHelp,
  };
}
