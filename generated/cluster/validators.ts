// Generated from commands/cluster/ by `make generate`. Do not edit.

import type { ReplyContract } from '../../src/tools/validator/contract.ts';
import * as shapes from './shapes.js';

export const CONTRACTS: readonly ReplyContract[] = [
  { name: 'asking', arity: 1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'cluster', arity: -2, branches: [{ summary: 'any reply' }] },
  { name: 'cluster|addslots', arity: -3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'cluster|addslotsrange', arity: -4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'cluster|bumpepoch',
    arity: 2,
    branches: [
      {
        summary: "status. `BUMPED` and the node's new epoch, or `STILL` and its old one if that was the greatest.",
        shape: shapes.isClusterBumpepochStatus,
      },
    ],
  },
  {
    name: 'cluster|count-failure-reports',
    arity: 3,
    branches: [{ summary: 'integer from 0. The number of reports.', shape: shapes.isIntegerFrom0 }],
  },
  {
    name: 'cluster|countkeysinslot',
    arity: 3,
    branches: [{ summary: 'integer from 0. The number of keys.', shape: shapes.isIntegerFrom0 }],
  },
  { name: 'cluster|delslots', arity: -3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'cluster|delslotsrange', arity: -4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'cluster|failover',
    arity: -2,
    branches: [{ summary: 'status "OK". The failover has begun.', shape: shapes.isStatusEqualToOk }],
  },
  { name: 'cluster|flushslots', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'cluster|forget', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'cluster|getkeysinslot',
    arity: 4,
    branches: [
      { summary: 'array. At most `count` keys, in no particular order.', shape: shapes.isClusterGetkeysinslotArray },
    ],
  },
  {
    name: 'cluster|help',
    arity: 2,
    branches: [{ summary: 'array. Lines of text.', shape: shapes.isClusterHelpArray }],
  },
  {
    name: 'cluster|info',
    arity: 2,
    branches: [{ summary: 'verbatim string. Lines of `field:value`.', shape: shapes.isVerbatim }],
  },
  {
    name: 'cluster|keyslot',
    arity: 3,
    branches: [{ summary: 'integer from 0 up to 16383. The slot.', shape: shapes.isIntegerFrom0UpTo16383 }],
  },
  {
    name: 'cluster|links',
    arity: 2,
    branches: [{ summary: 'array. One element for each connection.', shape: shapes.isClusterLinksArray }],
  },
  {
    name: 'cluster|meet',
    arity: -4,
    branches: [{ summary: 'status "OK". The handshake has begun.', shape: shapes.isStatusEqualToOk }],
  },
  { name: 'cluster|myid', arity: 2, branches: [{ summary: 'bulk string. 40 characters.', shape: shapes.isBulk }] },
  { name: 'cluster|myshardid', arity: 2, branches: [{ summary: 'bulk string. 40 characters.', shape: shapes.isBulk }] },
  {
    name: 'cluster|nodes',
    arity: 2,
    branches: [
      {
        summary:
          'verbatim string. A line for each node: ID, address, flags, primary, ping and pong times, epoch, link state, slots.',
        shape: shapes.isVerbatim,
      },
    ],
  },
  {
    name: 'cluster|replicas',
    arity: 3,
    branches: [
      { summary: 'array. A line of `CLUSTER NODES` for each replica.', shape: shapes.isClusterGetkeysinslotArray },
    ],
  },
  { name: 'cluster|replicate', arity: 3, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'cluster|reset', arity: -2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'cluster|saveconfig', arity: 2, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'cluster|set-config-epoch',
    arity: 3,
    branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }],
  },
  { name: 'cluster|setslot', arity: -4, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  {
    name: 'cluster|shards',
    arity: 2,
    branches: [{ summary: 'array. One element for each shard.', shape: shapes.isClusterShardsArray3 }],
  },
  {
    name: 'cluster|slaves',
    arity: 3,
    branches: [
      { summary: 'array. A line of `CLUSTER NODES` for each replica.', shape: shapes.isClusterGetkeysinslotArray },
    ],
  },
  {
    name: 'cluster|slots',
    arity: 2,
    branches: [{ summary: 'array. One element for each range, in rising order.', shape: shapes.isClusterSlotsArray3 }],
  },
  { name: 'readonly', arity: 1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
  { name: 'readwrite', arity: 1, branches: [{ summary: 'status "OK"', shape: shapes.isStatusEqualToOk }] },
];
