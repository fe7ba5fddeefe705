// Generated from commands/cluster/ by `make generate`. Do not edit.

import type { CommandDocs } from '../../src/core/engine/commands/command-docs.ts';
import { SetReply, statusSet } from '../../src/core/resp/reply.ts';

/** The replies of COMMAND DOCS, built only when asked for. */
export function docs(): Record<string, CommandDocs> {
  return {
    asking: {
      summary: 'Lets the next command, or transaction, use a slot that this node is importing.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(1)',
    },
    cluster: {
      summary: 'Inspects and manages a cluster.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'Depends on the subcommand',
    },
    'cluster|addslots': {
      summary: 'Gives this node slots that have no owner.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N slots',
      arguments: [{ name: 'slot', type: 'integer', display_text: 'slot', flags: statusSet(['multiple']) }],
    },
    'cluster|addslotsrange': {
      summary: 'Gives this node ranges of slots that have no owner.',
      since: '7.0.0',
      group: 'cluster',
      complexity: 'O(N) for N slots',
      arguments: [
        {
          name: 'range',
          type: 'block',
          flags: statusSet(['multiple']),
          arguments: [
            { name: 'start-slot', type: 'integer', display_text: 'start-slot' },
            { name: 'end-slot', type: 'integer', display_text: 'end-slot' },
          ],
        },
      ],
    },
    'cluster|bumpepoch': {
      summary: 'Gives this node the greatest epoch, without a vote.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N nodes',
    },
    'cluster|count-failure-reports': {
      summary: 'Counts the primaries that have lately reported a node as unreachable.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N reports',
      arguments: [{ name: 'node-id', type: 'string', display_text: 'node-id' }],
    },
    'cluster|countkeysinslot': {
      summary: 'Counts the keys that this node has in a slot.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(1)',
      arguments: [{ name: 'slot', type: 'integer', display_text: 'slot' }],
    },
    'cluster|delslots': {
      summary: 'Makes this node forget who owns some slots.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N slots',
      arguments: [{ name: 'slot', type: 'integer', display_text: 'slot', flags: statusSet(['multiple']) }],
    },
    'cluster|delslotsrange': {
      summary: 'Makes this node forget who owns some ranges of slots.',
      since: '7.0.0',
      group: 'cluster',
      complexity: 'O(N) for N slots',
      arguments: [
        {
          name: 'range',
          type: 'block',
          flags: statusSet(['multiple']),
          arguments: [
            { name: 'start-slot', type: 'integer', display_text: 'start-slot' },
            { name: 'end-slot', type: 'integer', display_text: 'end-slot' },
          ],
        },
      ],
    },
    'cluster|failover': {
      summary: "Has this replica take its primary's place.",
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N nodes',
      arguments: [
        {
          name: 'options',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'force', type: 'pure-token', display_text: 'force', token: 'FORCE' },
            { name: 'takeover', type: 'pure-token', display_text: 'takeover', token: 'TAKEOVER' },
          ],
        },
      ],
    },
    'cluster|flushslots': {
      summary: 'Gives up all the slots of a node that has no keys.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N slots',
    },
    'cluster|forget': {
      summary: 'Removes a node from the cluster, and keeps it out for a minute.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N slots of that node',
      arguments: [{ name: 'node-id', type: 'string', display_text: 'node-id' }],
    },
    'cluster|getkeysinslot': {
      summary: 'Lists keys that this node has in a slot.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N keys returned',
      arguments: [
        { name: 'slot', type: 'integer', display_text: 'slot' },
        { name: 'count', type: 'integer', display_text: 'count' },
      ],
    },
    'cluster|help': { summary: 'Lists the subcommands.', since: '5.0.0', group: 'cluster', complexity: 'O(1)' },
    'cluster|info': {
      summary: "Reports the cluster's state as this node sees it.",
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N nodes',
    },
    'cluster|keyslot': {
      summary: 'Gives the hash slot of a key.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N bytes in the key',
      arguments: [{ name: 'key', type: 'string', display_text: 'key' }],
    },
    'cluster|links': {
      summary: 'Lists the bus connections between this node and the others.',
      since: '7.0.0',
      group: 'cluster',
      complexity: 'O(N) for N nodes',
    },
    'cluster|meet': {
      summary: 'Joins this node and another into one cluster.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(1)',
      history: new SetReply([['4.0.0', 'Takes the bus port.']]),
      arguments: [
        { name: 'ip', type: 'string', display_text: 'ip' },
        { name: 'port', type: 'integer', display_text: 'port' },
        {
          name: 'cluster-bus-port',
          type: 'integer',
          display_text: 'cluster-bus-port',
          since: '4.0.0',
          flags: statusSet(['optional']),
        },
      ],
    },
    'cluster|myid': { summary: "Gives this node's ID.", since: '3.0.0', group: 'cluster', complexity: 'O(1)' },
    'cluster|myshardid': {
      summary: 'Gives the ID that this node shares with its primary and replicas.',
      since: '7.2.0',
      group: 'cluster',
      complexity: 'O(1)',
    },
    'cluster|nodes': {
      summary: 'Describes every node that this one knows.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N nodes',
    },
    'cluster|replicas': {
      summary: 'Describes the replicas of a primary.',
      since: '5.0.0',
      group: 'cluster',
      complexity: 'O(N) for N replicas',
      arguments: [{ name: 'node-id', type: 'string', display_text: 'node-id' }],
    },
    'cluster|replicate': {
      summary: 'Makes this node a replica of a primary.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(1)',
      arguments: [{ name: 'node-id', type: 'string', display_text: 'node-id' }],
    },
    'cluster|reset': {
      summary: 'Takes this node out of its cluster. `HARD` also gives it a new ID.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N nodes, and a replica drops its keys',
      arguments: [
        {
          name: 'reset-type',
          type: 'oneof',
          flags: statusSet(['optional']),
          arguments: [
            { name: 'hard', type: 'pure-token', display_text: 'hard', token: 'HARD' },
            { name: 'soft', type: 'pure-token', display_text: 'soft', token: 'SOFT' },
          ],
        },
      ],
    },
    'cluster|saveconfig': {
      summary: 'Writes nodes.conf now.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N nodes',
    },
    'cluster|set-config-epoch': {
      summary: 'Sets the epoch of a node that knows no other.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(1)',
      arguments: [{ name: 'config-epoch', type: 'integer', display_text: 'config-epoch' }],
    },
    'cluster|setslot': {
      summary: "Begins, ends or gives up a slot's move between two nodes.",
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(1)',
      arguments: [
        { name: 'slot', type: 'integer', display_text: 'slot' },
        {
          name: 'subcommand',
          type: 'oneof',
          arguments: [
            { name: 'importing', type: 'string', display_text: 'node-id', token: 'IMPORTING' },
            { name: 'migrating', type: 'string', display_text: 'node-id', token: 'MIGRATING' },
            { name: 'node', type: 'string', display_text: 'node-id', token: 'NODE' },
            { name: 'stable', type: 'pure-token', display_text: 'stable', token: 'STABLE' },
          ],
        },
      ],
    },
    'cluster|shards': {
      summary: 'Lists the shards, with their slots and nodes.',
      since: '7.0.0',
      group: 'cluster',
      complexity: 'O(N) for N nodes',
    },
    'cluster|slaves': {
      summary: 'Describes the replicas of a primary.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N replicas',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '5.0.0',
      replaced_by: '`CLUSTER REPLICAS`',
      arguments: [{ name: 'node-id', type: 'string', display_text: 'node-id' }],
    },
    'cluster|slots': {
      summary: 'Lists the ranges of slots, with the nodes that serve them.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(N) for N nodes and ranges',
      doc_flags: statusSet(['deprecated']),
      deprecated_since: '7.0.0',
      replaced_by: '`CLUSTER SHARDS`',
      history: new SetReply([
        ['4.0.0', 'Gives node IDs.'],
        ['7.0.0', 'Gives other addresses.'],
      ]),
    },
    readonly: {
      summary: "Lets the connection read from a replica the keys of its primary's slots.",
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(1)',
    },
    readwrite: {
      summary: 'Ends READONLY, so that a replica redirects every request to its primary.',
      since: '3.0.0',
      group: 'cluster',
      complexity: 'O(1)',
    },
  };
}
