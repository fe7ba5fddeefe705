// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGroup } from '../../src/core/engine/commands/handler.ts';
import * as handlers from '../executors/cluster.ts'; // Loaded on first use.

export const CLUSTER_COMMANDS: CommandGroup<handlers.Services> = {
  names: [
    'asking',
    'cluster|addslots',
    'cluster|addslotsrange',
    'cluster|bumpepoch',
    'cluster|count-failure-reports',
    'cluster|countkeysinslot',
    'cluster|delslots',
    'cluster|delslotsrange',
    'cluster|failover',
    'cluster|flushslots',
    'cluster|forget',
    'cluster|getkeysinslot',
    'cluster|info',
    'cluster|keyslot',
    'cluster|links',
    'cluster|meet',
    'cluster|myid',
    'cluster|myshardid',
    'cluster|nodes',
    'cluster|replicas',
    'cluster|replicate',
    'cluster|reset',
    'cluster|saveconfig',
    'cluster|set-config-epoch',
    'cluster|setslot',
    'cluster|shards',
    'cluster|slaves',
    'cluster|slots',
    'readonly',
    'readwrite',
  ],
  load: (services) => handlers.executors(services),
};
