// Generated from commands/ by `make generate`. Do not edit.

import type { Fields } from '../src/core/resp/reply.ts';
import { REPLY_SCHEMAS as BITMAP_SCHEMAS } from './bitmap/reply-schemas.ts';
import { REPLY_SCHEMAS as CLUSTER_SCHEMAS } from './cluster/reply-schemas.ts';
import { REPLY_SCHEMAS as CONNECTION_SCHEMAS } from './connection/reply-schemas.ts';
import { REPLY_SCHEMAS as GENERIC_SCHEMAS } from './generic/reply-schemas.ts';
import { REPLY_SCHEMAS as GEO_SCHEMAS } from './geo/reply-schemas.ts';
import { REPLY_SCHEMAS as HASH_SCHEMAS } from './hash/reply-schemas.ts';
import { REPLY_SCHEMAS as HYPERLOGLOG_SCHEMAS } from './hyperloglog/reply-schemas.ts';
import { REPLY_SCHEMAS as LIST_SCHEMAS } from './list/reply-schemas.ts';
import { REPLY_SCHEMAS as PUBSUB_SCHEMAS } from './pubsub/reply-schemas.ts';
import { REPLY_SCHEMAS as SCRIPTING_SCHEMAS } from './scripting/reply-schemas.ts';
import { REPLY_SCHEMAS as SERVER_SCHEMAS } from './server/reply-schemas.ts';
import { REPLY_SCHEMAS as SET_SCHEMAS } from './set/reply-schemas.ts';
import { REPLY_SCHEMAS as SORTED_SET_SCHEMAS } from './sorted-set/reply-schemas.ts';
import { REPLY_SCHEMAS as STREAM_SCHEMAS } from './stream/reply-schemas.ts';
import { REPLY_SCHEMAS as STRING_SCHEMAS } from './string/reply-schemas.ts';
import { REPLY_SCHEMAS as TRANSACTIONS_SCHEMAS } from './transactions/reply-schemas.ts';

/** By full name. A server loads this only under `command-docs-reply-schema`. */
export const REPLY_SCHEMAS: ReadonlyMap<string, Fields> = new Map([
  ...BITMAP_SCHEMAS,
  ...CLUSTER_SCHEMAS,
  ...CONNECTION_SCHEMAS,
  ...GENERIC_SCHEMAS,
  ...GEO_SCHEMAS,
  ...HASH_SCHEMAS,
  ...HYPERLOGLOG_SCHEMAS,
  ...LIST_SCHEMAS,
  ...PUBSUB_SCHEMAS,
  ...SCRIPTING_SCHEMAS,
  ...SERVER_SCHEMAS,
  ...SET_SCHEMAS,
  ...SORTED_SET_SCHEMAS,
  ...STREAM_SCHEMAS,
  ...STRING_SCHEMAS,
  ...TRANSACTIONS_SCHEMAS,
]);
