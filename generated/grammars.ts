// Generated from commands/ by `make generate`. Do not edit.

import type { CommandGrammar } from '../src/tools/fuzzer/requests/grammar.ts';
import { GRAMMARS as BITMAP_GRAMMARS } from './bitmap/grammars.ts';
import { GRAMMARS as CLUSTER_GRAMMARS } from './cluster/grammars.ts';
import { GRAMMARS as CONNECTION_GRAMMARS } from './connection/grammars.ts';
import { GRAMMARS as GENERIC_GRAMMARS } from './generic/grammars.ts';
import { GRAMMARS as GEO_GRAMMARS } from './geo/grammars.ts';
import { GRAMMARS as HASH_GRAMMARS } from './hash/grammars.ts';
import { GRAMMARS as HYPERLOGLOG_GRAMMARS } from './hyperloglog/grammars.ts';
import { GRAMMARS as LIST_GRAMMARS } from './list/grammars.ts';
import { GRAMMARS as PUBSUB_GRAMMARS } from './pubsub/grammars.ts';
import { GRAMMARS as SCRIPTING_GRAMMARS } from './scripting/grammars.ts';
import { GRAMMARS as SERVER_GRAMMARS } from './server/grammars.ts';
import { GRAMMARS as SET_GRAMMARS } from './set/grammars.ts';
import { GRAMMARS as SORTED_SET_GRAMMARS } from './sorted-set/grammars.ts';
import { GRAMMARS as STREAM_GRAMMARS } from './stream/grammars.ts';
import { GRAMMARS as STRING_GRAMMARS } from './string/grammars.ts';
import { GRAMMARS as TRANSACTIONS_GRAMMARS } from './transactions/grammars.ts';

/** What the fuzzer makes requests from. The server never loads this. */
export const GRAMMARS: readonly CommandGrammar[] = [
  ...BITMAP_GRAMMARS,
  ...CLUSTER_GRAMMARS,
  ...CONNECTION_GRAMMARS,
  ...GENERIC_GRAMMARS,
  ...GEO_GRAMMARS,
  ...HASH_GRAMMARS,
  ...HYPERLOGLOG_GRAMMARS,
  ...LIST_GRAMMARS,
  ...PUBSUB_GRAMMARS,
  ...SCRIPTING_GRAMMARS,
  ...SERVER_GRAMMARS,
  ...SET_GRAMMARS,
  ...SORTED_SET_GRAMMARS,
  ...STREAM_GRAMMARS,
  ...STRING_GRAMMARS,
  ...TRANSACTIONS_GRAMMARS,
];
