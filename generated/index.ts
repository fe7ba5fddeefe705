// Generated from commands/ by `make generate`. Do not edit.

import type { CommandInfo } from '../src/core/engine/commands/command-info.ts';
import { COMMANDS as BITMAP_COMMANDS } from './bitmap/table.ts';
import { COMMANDS as CLUSTER_COMMANDS } from './cluster/table.ts';
import { COMMANDS as CONNECTION_COMMANDS } from './connection/table.ts';
import { COMMANDS as GENERIC_COMMANDS } from './generic/table.ts';
import { COMMANDS as GEO_COMMANDS } from './geo/table.ts';
import { COMMANDS as HASH_COMMANDS } from './hash/table.ts';
import { COMMANDS as HYPERLOGLOG_COMMANDS } from './hyperloglog/table.ts';
import { COMMANDS as LIST_COMMANDS } from './list/table.ts';
import { COMMANDS as PUBSUB_COMMANDS } from './pubsub/table.ts';
import { COMMANDS as SCRIPTING_COMMANDS } from './scripting/table.ts';
import { COMMANDS as SERVER_COMMANDS } from './server/table.ts';
import { COMMANDS as SET_COMMANDS } from './set/table.ts';
import { COMMANDS as SORTED_SET_COMMANDS } from './sorted-set/table.ts';
import { COMMANDS as STREAM_COMMANDS } from './stream/table.ts';
import { COMMANDS as STRING_COMMANDS } from './string/table.ts';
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
