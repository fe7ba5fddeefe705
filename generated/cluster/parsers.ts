// Generated from commands/cluster/ by `make generate`. Do not edit.

import { parseInt64, parseInteger, within } from '../../src/core/arguments/numbers.ts';
import type { Argv } from '../../src/core/bytes/bytes.ts';
import { badSubcommand, echoed, SYNTAX_ERROR, wrongArity } from '../../src/core/resp/errors.ts';
import { ReplyError } from '../../src/core/resp/reply.ts';
import type {
  AskingArgs,
  ClusterAddslotsArgs,
  ClusterAddslotsrangeArgs,
  ClusterBumpepochArgs,
  ClusterCountFailureReportsArgs,
  ClusterCountkeysinslotArgs,
  ClusterDelslotsArgs,
  ClusterDelslotsrangeArgs,
  ClusterFailoverArgs,
  ClusterFlushslotsArgs,
  ClusterForgetArgs,
  ClusterGetkeysinslotArgs,
  ClusterInfoArgs,
  ClusterKeyslotArgs,
  ClusterLinksArgs,
  ClusterMeetArgs,
  ClusterMyidArgs,
  ClusterMyshardidArgs,
  ClusterNodesArgs,
  ClusterReplicasArgs,
  ClusterReplicateArgs,
  ClusterResetArgs,
  ClusterSaveconfigArgs,
  ClusterSetConfigEpochArgs,
  ClusterSetslotArgs,
  ClusterSetslotRest,
  ClusterShardsArgs,
  ClusterSlavesArgs,
  ClusterSlotsArgs,
  ReadonlyArgs,
  ReadwriteArgs,
} from './types.ts';

const INVALID_OR_OUT_OF_RANGE_SLOT = new ReplyError('ERR Invalid or out of range slot');
const INVALID_SLOT = new ReplyError('ERR Invalid slot');
const INVALID_CLUSTER_SETSLOT_ACTION_OR_NUMBER = new ReplyError(
  'ERR Invalid CLUSTER SETSLOT action or number of arguments. Try CLUSTER HELP',
);

/** ASKING, from commands/cluster/asking.json. */
export function parseAskingArgs(_argv: Argv): AskingArgs {
  return {};
}

/** CLUSTER ADDSLOTS, from commands/cluster/cluster-addslots.json. */
export function parseClusterAddslotsArgs(argv: Argv): ClusterAddslotsArgs {
  let at = 2;
  const slots = new Array<number>(argv.length - at);
  for (let index = 0; at < argv.length; index++) {
    slots[index] = Number(
      within(parseInt64(argv[at++], INVALID_OR_OUT_OF_RANGE_SLOT), 0, 16383, INVALID_OR_OUT_OF_RANGE_SLOT),
    );
  }
  return { slots };
}

/** CLUSTER ADDSLOTSRANGE, from commands/cluster/cluster-addslotsrange.json. */
export function parseClusterAddslotsrangeArgs(argv: Argv): ClusterAddslotsrangeArgs {
  if ((argv.length - 2) % 2 !== 0) throw wrongArity('cluster|addslotsrange');
  let at = 2;
  const ranges = new Array<{ readonly startSlot: () => number; readonly endSlot: () => number }>(
    (argv.length - at) / 2,
  );
  for (let index = 0; at < argv.length; index++) {
    const startSlotWord = argv[at++];
    const startSlot = () =>
      Number(within(parseInt64(startSlotWord, INVALID_OR_OUT_OF_RANGE_SLOT), 0, 16383, INVALID_OR_OUT_OF_RANGE_SLOT));
    const endSlotWord = argv[at++];
    const endSlot = () =>
      Number(within(parseInt64(endSlotWord, INVALID_OR_OUT_OF_RANGE_SLOT), 0, 16383, INVALID_OR_OUT_OF_RANGE_SLOT));
    ranges[index] = { startSlot, endSlot };
  }
  return { ranges };
}

/** CLUSTER BUMPEPOCH, from commands/cluster/cluster-bumpepoch.json. */
export function parseClusterBumpepochArgs(_argv: Argv): ClusterBumpepochArgs {
  return {};
}

/** CLUSTER COUNT-FAILURE-REPORTS, from commands/cluster/cluster-count-failure-reports.json. */
export function parseClusterCountFailureReportsArgs(argv: Argv): ClusterCountFailureReportsArgs {
  const nodeId = argv[2].toString();
  return { nodeId };
}

/** CLUSTER COUNTKEYSINSLOT, from commands/cluster/cluster-countkeysinslot.json. */
export function parseClusterCountkeysinslotArgs(argv: Argv): ClusterCountkeysinslotArgs {
  const slot = Number(within(parseInt64(argv[2]), 0, 16383, INVALID_SLOT));
  return { slot };
}

/** CLUSTER DELSLOTS, from commands/cluster/cluster-delslots.json. */
export function parseClusterDelslotsArgs(argv: Argv): ClusterDelslotsArgs {
  let at = 2;
  const slots = new Array<number>(argv.length - at);
  for (let index = 0; at < argv.length; index++) {
    slots[index] = Number(
      within(parseInt64(argv[at++], INVALID_OR_OUT_OF_RANGE_SLOT), 0, 16383, INVALID_OR_OUT_OF_RANGE_SLOT),
    );
  }
  return { slots };
}

/** CLUSTER DELSLOTSRANGE, from commands/cluster/cluster-delslotsrange.json. */
export function parseClusterDelslotsrangeArgs(argv: Argv): ClusterDelslotsrangeArgs {
  if ((argv.length - 2) % 2 !== 0) throw wrongArity('cluster|delslotsrange');
  let at = 2;
  const ranges = new Array<{ readonly startSlot: () => number; readonly endSlot: () => number }>(
    (argv.length - at) / 2,
  );
  for (let index = 0; at < argv.length; index++) {
    const startSlotWord = argv[at++];
    const startSlot = () =>
      Number(within(parseInt64(startSlotWord, INVALID_OR_OUT_OF_RANGE_SLOT), 0, 16383, INVALID_OR_OUT_OF_RANGE_SLOT));
    const endSlotWord = argv[at++];
    const endSlot = () =>
      Number(within(parseInt64(endSlotWord, INVALID_OR_OUT_OF_RANGE_SLOT), 0, 16383, INVALID_OR_OUT_OF_RANGE_SLOT));
    ranges[index] = { startSlot, endSlot };
  }
  return { ranges };
}

/** CLUSTER FAILOVER, from commands/cluster/cluster-failover.json. */
export function parseClusterFailoverArgs(argv: Argv): ClusterFailoverArgs {
  if (argv.length > 3) throw badSubcommand(argv);
  let options: ('force' | 'takeover') | undefined;
  let at = 2;
  if (at < argv.length) {
    let chosen: 'force' | 'takeover';
    if (argv[at].isToken('FORCE')) {
      at++;
      chosen = 'force';
    } else if (argv[at].isToken('TAKEOVER')) {
      at++;
      chosen = 'takeover';
    } else {
      throw SYNTAX_ERROR;
    }
    options = chosen;
  }
  return { options };
}

/** CLUSTER FLUSHSLOTS, from commands/cluster/cluster-flushslots.json. */
export function parseClusterFlushslotsArgs(_argv: Argv): ClusterFlushslotsArgs {
  return {};
}

/** CLUSTER FORGET, from commands/cluster/cluster-forget.json. */
export function parseClusterForgetArgs(argv: Argv): ClusterForgetArgs {
  const nodeId = argv[2].toString();
  return { nodeId };
}

/** CLUSTER GETKEYSINSLOT, from commands/cluster/cluster-getkeysinslot.json. */
export function parseClusterGetkeysinslotArgs(argv: Argv): ClusterGetkeysinslotArgs {
  const slot = parseInteger(argv[2]);
  const count = parseInteger(argv[3]);
  return { slot, count };
}

/** CLUSTER INFO, from commands/cluster/cluster-info.json. */
export function parseClusterInfoArgs(_argv: Argv): ClusterInfoArgs {
  return {};
}

/** CLUSTER KEYSLOT, from commands/cluster/cluster-keyslot.json. */
export function parseClusterKeyslotArgs(argv: Argv): ClusterKeyslotArgs {
  const key = argv[2];
  return { key };
}

/** CLUSTER LINKS, from commands/cluster/cluster-links.json. */
export function parseClusterLinksArgs(_argv: Argv): ClusterLinksArgs {
  return {};
}

/** CLUSTER MEET, from commands/cluster/cluster-meet.json. */
export function parseClusterMeetArgs(argv: Argv): ClusterMeetArgs {
  if (argv.length > 5) throw badSubcommand(argv);
  const ip = argv[2].toString();
  const portWord = argv[3];
  const port = parseInt64(portWord, new ReplyError(`ERR Invalid base port specified: ${echoed(portWord)}`));
  let clusterBusPort: number | undefined;
  let at = 4;
  if (at < argv.length) {
    const clusterBusPortWord = argv[at++];
    clusterBusPort = parseInteger(
      clusterBusPortWord,
      new ReplyError(`ERR Invalid bus port specified: ${echoed(clusterBusPortWord)}`),
    );
  }
  return { ip, port, clusterBusPort };
}

/** CLUSTER MYID, from commands/cluster/cluster-myid.json. */
export function parseClusterMyidArgs(_argv: Argv): ClusterMyidArgs {
  return {};
}

/** CLUSTER MYSHARDID, from commands/cluster/cluster-myshardid.json. */
export function parseClusterMyshardidArgs(_argv: Argv): ClusterMyshardidArgs {
  return {};
}

/** CLUSTER NODES, from commands/cluster/cluster-nodes.json. */
export function parseClusterNodesArgs(_argv: Argv): ClusterNodesArgs {
  return {};
}

/** CLUSTER REPLICAS, from commands/cluster/cluster-replicas.json. */
export function parseClusterReplicasArgs(argv: Argv): ClusterReplicasArgs {
  const nodeId = argv[2].toString();
  return { nodeId };
}

/** CLUSTER REPLICATE, from commands/cluster/cluster-replicate.json. */
export function parseClusterReplicateArgs(argv: Argv): ClusterReplicateArgs {
  const nodeId = argv[2].toString();
  return { nodeId };
}

/** CLUSTER RESET, from commands/cluster/cluster-reset.json. */
export function parseClusterResetArgs(argv: Argv): ClusterResetArgs {
  if (argv.length > 3) throw badSubcommand(argv);
  let resetType: ('hard' | 'soft') | undefined;
  let at = 2;
  if (at < argv.length) {
    let chosen: 'hard' | 'soft';
    if (argv[at].isToken('HARD')) {
      at++;
      chosen = 'hard';
    } else if (argv[at].isToken('SOFT')) {
      at++;
      chosen = 'soft';
    } else {
      throw SYNTAX_ERROR;
    }
    resetType = chosen;
  }
  return { resetType };
}

/** CLUSTER SAVECONFIG, from commands/cluster/cluster-saveconfig.json. */
export function parseClusterSaveconfigArgs(_argv: Argv): ClusterSaveconfigArgs {
  return {};
}

/** CLUSTER SET-CONFIG-EPOCH, from commands/cluster/cluster-set-config-epoch.json. */
export function parseClusterSetConfigEpochArgs(argv: Argv): ClusterSetConfigEpochArgs {
  const configEpochWord = argv[2];
  const configEpoch = within(
    parseInt64(configEpochWord),
    0,
    Infinity,
    new ReplyError(`ERR Invalid config epoch specified: ${echoed(configEpochWord)}`),
  );
  return { configEpoch };
}

/** CLUSTER SETSLOT, from commands/cluster/cluster-setslot.json. */
export function parseClusterSetslotArgs(argv: Argv): ClusterSetslotArgs {
  const rest = (): ClusterSetslotRest => {
    const slot = Number(
      within(parseInt64(argv[2], INVALID_OR_OUT_OF_RANGE_SLOT), 0, 16383, INVALID_OR_OUT_OF_RANGE_SLOT),
    );
    let at = 3;
    let subcommand:
      | { readonly kind: 'importing'; readonly value: string }
      | { readonly kind: 'migrating'; readonly value: string }
      | { readonly kind: 'node'; readonly value: string }
      | { readonly kind: 'stable' };
    if (argv[at].isToken('IMPORTING')) {
      at++;
      if (at + 1 > argv.length) throw INVALID_CLUSTER_SETSLOT_ACTION_OR_NUMBER;
      subcommand = { kind: 'importing', value: argv[at++].toString() };
    } else if (argv[at].isToken('MIGRATING')) {
      at++;
      if (at + 1 > argv.length) throw INVALID_CLUSTER_SETSLOT_ACTION_OR_NUMBER;
      subcommand = { kind: 'migrating', value: argv[at++].toString() };
    } else if (argv[at].isToken('NODE')) {
      at++;
      if (at + 1 > argv.length) throw INVALID_CLUSTER_SETSLOT_ACTION_OR_NUMBER;
      subcommand = { kind: 'node', value: argv[at++].toString() };
    } else if (argv[at].isToken('STABLE')) {
      at++;
      subcommand = { kind: 'stable' };
    } else {
      throw INVALID_CLUSTER_SETSLOT_ACTION_OR_NUMBER;
    }
    if (at < argv.length) throw INVALID_CLUSTER_SETSLOT_ACTION_OR_NUMBER;
    return { slot, subcommand };
  };
  return { rest };
}

/** CLUSTER SHARDS, from commands/cluster/cluster-shards.json. */
export function parseClusterShardsArgs(_argv: Argv): ClusterShardsArgs {
  return {};
}

/** CLUSTER SLAVES, from commands/cluster/cluster-slaves.json. */
export function parseClusterSlavesArgs(argv: Argv): ClusterSlavesArgs {
  const nodeId = argv[2].toString();
  return { nodeId };
}

/** CLUSTER SLOTS, from commands/cluster/cluster-slots.json. */
export function parseClusterSlotsArgs(_argv: Argv): ClusterSlotsArgs {
  return {};
}

/** READONLY, from commands/cluster/readonly.json. */
export function parseReadonlyArgs(_argv: Argv): ReadonlyArgs {
  return {};
}

/** READWRITE, from commands/cluster/readwrite.json. */
export function parseReadwriteArgs(_argv: Argv): ReadwriteArgs {
  return {};
}
