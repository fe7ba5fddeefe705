// Generated from commands/ by `make generate`. Do not edit.

import type { BitmapSignatures } from './bitmap/types.ts';
import type { ClusterSignatures } from './cluster/types.ts';
import type { ConnectionSignatures } from './connection/types.ts';
import type { GenericSignatures } from './generic/types.ts';
import type { GeoSignatures } from './geo/types.ts';
import type { HashSignatures } from './hash/types.ts';
import type { HyperloglogSignatures } from './hyperloglog/types.ts';
import type { ListSignatures } from './list/types.ts';
import type { PubsubSignatures } from './pubsub/types.ts';
import type { ScriptingSignatures } from './scripting/types.ts';
import type { ServerSignatures } from './server/types.ts';
import type { SetSignatures } from './set/types.ts';
import type { SortedSetSignatures } from './sorted-set/types.ts';
import type { StreamSignatures } from './stream/types.ts';
import type { StringSignatures } from './string/types.ts';
import type { TransactionsSignatures } from './transactions/types.ts';

/** The arguments and the reply of each command's handler. */
export type Signatures = BitmapSignatures &
  ClusterSignatures &
  ConnectionSignatures &
  GenericSignatures &
  GeoSignatures &
  HashSignatures &
  HyperloglogSignatures &
  ListSignatures &
  PubsubSignatures &
  ScriptingSignatures &
  ServerSignatures &
  SetSignatures &
  SortedSetSignatures &
  StreamSignatures &
  StringSignatures &
  TransactionsSignatures;
