// Generated from commands/ by `make generate`. Do not edit.

import type { ReplyContract } from '../src/tools/validator/contract.ts';
import { CONTRACTS as BITMAP_CONTRACTS } from './bitmap/validators.ts';
import { CONTRACTS as CLUSTER_CONTRACTS } from './cluster/validators.ts';
import { CONTRACTS as CONNECTION_CONTRACTS } from './connection/validators.ts';
import { CONTRACTS as GENERIC_CONTRACTS } from './generic/validators.ts';
import { CONTRACTS as GEO_CONTRACTS } from './geo/validators.ts';
import { CONTRACTS as HASH_CONTRACTS } from './hash/validators.ts';
import { CONTRACTS as HYPERLOGLOG_CONTRACTS } from './hyperloglog/validators.ts';
import { CONTRACTS as LIST_CONTRACTS } from './list/validators.ts';
import { CONTRACTS as PUBSUB_CONTRACTS } from './pubsub/validators.ts';
import { CONTRACTS as SCRIPTING_CONTRACTS } from './scripting/validators.ts';
import { CONTRACTS as SERVER_CONTRACTS } from './server/validators.ts';
import { CONTRACTS as SET_CONTRACTS } from './set/validators.ts';
import { CONTRACTS as SORTED_SET_CONTRACTS } from './sorted-set/validators.ts';
import { CONTRACTS as STREAM_CONTRACTS } from './stream/validators.ts';
import { CONTRACTS as STRING_CONTRACTS } from './string/validators.ts';
import { CONTRACTS as TRANSACTIONS_CONTRACTS } from './transactions/validators.ts';

/** What each command and subcommand may answer. The server never loads this. */
export const CONTRACTS: readonly ReplyContract[] = [
  ...BITMAP_CONTRACTS,
  ...CLUSTER_CONTRACTS,
  ...CONNECTION_CONTRACTS,
  ...GENERIC_CONTRACTS,
  ...GEO_CONTRACTS,
  ...HASH_CONTRACTS,
  ...HYPERLOGLOG_CONTRACTS,
  ...LIST_CONTRACTS,
  ...PUBSUB_CONTRACTS,
  ...SCRIPTING_CONTRACTS,
  ...SERVER_CONTRACTS,
  ...SET_CONTRACTS,
  ...SORTED_SET_CONTRACTS,
  ...STREAM_CONTRACTS,
  ...STRING_CONTRACTS,
  ...TRANSACTIONS_CONTRACTS,
];
