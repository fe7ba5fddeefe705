// Generated from commands/ by `make generate`. Do not edit.

import type { MethodSyntax } from '../src/core/typed-calls/syntax.ts';
import type { Mode } from '../src/core/typed-calls/types.ts';
import { SYNTAX as BITMAP_SYNTAX, type BitmapCommands } from './bitmap/client.ts';
import { SYNTAX as CLUSTER_SYNTAX, type ClusterCommands } from './cluster/client.ts';
import { SYNTAX as CONNECTION_SYNTAX, type ConnectionCommands } from './connection/client.ts';
import { SYNTAX as GENERIC_SYNTAX, type GenericCommands } from './generic/client.ts';
import { SYNTAX as GEO_SYNTAX, type GeoCommands } from './geo/client.ts';
import { SYNTAX as HASH_SYNTAX, type HashCommands } from './hash/client.ts';
import { SYNTAX as HYPERLOGLOG_SYNTAX, type HyperloglogCommands } from './hyperloglog/client.ts';
import { SYNTAX as LIST_SYNTAX, type ListCommands } from './list/client.ts';
import { SYNTAX as PUBSUB_SYNTAX, type PubsubCommands } from './pubsub/client.ts';
import { SYNTAX as SCRIPTING_SYNTAX, type ScriptingCommands } from './scripting/client.ts';
import { SYNTAX as SERVER_SYNTAX, type ServerCommands } from './server/client.ts';
import { SYNTAX as SET_SYNTAX, type SetCommands } from './set/client.ts';
import { SYNTAX as SORTED_SET_SYNTAX, type SortedSetCommands } from './sorted-set/client.ts';
import { SYNTAX as STREAM_SYNTAX, type StreamCommands } from './stream/client.ts';
import { SYNTAX as STRING_SYNTAX, type StringCommands } from './string/client.ts';
import { SYNTAX as TRANSACTIONS_SYNTAX, type TransactionsCommands } from './transactions/client.ts';

/** By the name of the client's method. */
export const SYNTAX: Readonly<Record<string, MethodSyntax>> = {
  ...BITMAP_SYNTAX,
  ...CLUSTER_SYNTAX,
  ...CONNECTION_SYNTAX,
  ...GENERIC_SYNTAX,
  ...GEO_SYNTAX,
  ...HASH_SYNTAX,
  ...HYPERLOGLOG_SYNTAX,
  ...LIST_SYNTAX,
  ...PUBSUB_SYNTAX,
  ...SCRIPTING_SYNTAX,
  ...SERVER_SYNTAX,
  ...SET_SYNTAX,
  ...SORTED_SET_SYNTAX,
  ...STREAM_SYNTAX,
  ...STRING_SYNTAX,
  ...TRANSACTIONS_SYNTAX,
};

export interface Commands<S, M extends Mode>
  extends BitmapCommands<S, M>,
    ClusterCommands<S, M>,
    ConnectionCommands<S, M>,
    GenericCommands<S, M>,
    GeoCommands<S, M>,
    HashCommands<S, M>,
    HyperloglogCommands<S, M>,
    ListCommands<S, M>,
    PubsubCommands<S, M>,
    ScriptingCommands<S, M>,
    ServerCommands<S, M>,
    SetCommands<S, M>,
    SortedSetCommands<S, M>,
    StreamCommands<S, M>,
    StringCommands<S, M>,
    TransactionsCommands<S, M> {}
