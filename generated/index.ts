// Generated from commands/ by `make generate`. Do not edit.

import type { CommandInfo } from '../src/engine/command-info.ts';
import type { Executor } from '../src/engine/context.ts';
import type { Services } from '../src/handlers/services.ts';
import { executors as bitmapExecutors } from './bitmap/executors.ts';
import { COMMANDS as BITMAP_COMMANDS } from './bitmap/table.ts';
import { executors as clusterExecutors } from './cluster/executors.ts';
import { COMMANDS as CLUSTER_COMMANDS } from './cluster/table.ts';
import { executors as connectionExecutors } from './connection/executors.ts';
import { COMMANDS as CONNECTION_COMMANDS } from './connection/table.ts';
import { executors as genericExecutors } from './generic/executors.ts';
import { COMMANDS as GENERIC_COMMANDS } from './generic/table.ts';
import { executors as geoExecutors } from './geo/executors.ts';
import { COMMANDS as GEO_COMMANDS } from './geo/table.ts';
import { executors as hashExecutors } from './hash/executors.ts';
import { COMMANDS as HASH_COMMANDS } from './hash/table.ts';
import { executors as hyperloglogExecutors } from './hyperloglog/executors.ts';
import { COMMANDS as HYPERLOGLOG_COMMANDS } from './hyperloglog/table.ts';
import { executors as listExecutors } from './list/executors.ts';
import { COMMANDS as LIST_COMMANDS } from './list/table.ts';
import { executors as pubsubExecutors } from './pubsub/executors.ts';
import { COMMANDS as PUBSUB_COMMANDS } from './pubsub/table.ts';
import { executors as scriptingExecutors } from './scripting/executors.ts';
import { COMMANDS as SCRIPTING_COMMANDS } from './scripting/table.ts';
import { executors as serverExecutors } from './server/executors.ts';
import { COMMANDS as SERVER_COMMANDS } from './server/table.ts';
import { executors as setExecutors } from './set/executors.ts';
import { COMMANDS as SET_COMMANDS } from './set/table.ts';
import { executors as sortedSetExecutors } from './sorted-set/executors.ts';
import { COMMANDS as SORTED_SET_COMMANDS } from './sorted-set/table.ts';
import { executors as streamExecutors } from './stream/executors.ts';
import { COMMANDS as STREAM_COMMANDS } from './stream/table.ts';
import { executors as stringExecutors } from './string/executors.ts';
import { COMMANDS as STRING_COMMANDS } from './string/table.ts';
import { executors as transactionsExecutors } from './transactions/executors.ts';
import { COMMANDS as TRANSACTIONS_COMMANDS } from './transactions/table.ts';

/** A container comes before its subcommands. */
export const COMMANDS: readonly CommandInfo[] = [
  ...BITMAP_COMMANDS,
  ...CLUSTER_COMMANDS,
  ...CONNECTION_COMMANDS,
  ...GENERIC_COMMANDS,
  ...GEO_COMMANDS,
  ...HASH_COMMANDS,
  ...HYPERLOGLOG_COMMANDS,
  ...LIST_COMMANDS,
  ...PUBSUB_COMMANDS,
  ...SCRIPTING_COMMANDS,
  ...SERVER_COMMANDS,
  ...SET_COMMANDS,
  ...SORTED_SET_COMMANDS,
  ...STREAM_COMMANDS,
  ...STRING_COMMANDS,
  ...TRANSACTIONS_COMMANDS,
];

/** A map, because spreading this many properties into one object would be the dearest part of starting a server. */
export function executors(services: Services): ReadonlyMap<string, Executor> {
  const groups = [
    bitmapExecutors,
    clusterExecutors,
    connectionExecutors,
    genericExecutors,
    geoExecutors,
    hashExecutors,
    hyperloglogExecutors,
    listExecutors,
    pubsubExecutors,
    scriptingExecutors,
    serverExecutors,
    setExecutors,
    sortedSetExecutors,
    streamExecutors,
    stringExecutors,
    transactionsExecutors,
  ];
  return new Map(groups.flatMap((group) => Object.entries(group(services))));
}
