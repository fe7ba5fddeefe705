// Generated from commands/hash/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import type { LongDouble } from '../../src/core/numbers/long-double.ts';
import type { Bulk, FlatPairs, MapReply, Status } from '../../src/core/resp/reply.ts';

/** HDEL, from commands/hash/hdel.json. */
export type HdelArgs = {
  readonly key: Bytes;
  readonly fields: readonly Bytes[];
};

export type HdelResult = number;

/** HEXISTS, from commands/hash/hexists.json. */
export type HexistsArgs = {
  readonly key: Bytes;
  readonly field: Bytes;
};

export type HexistsResult = 1 | 0;

/** HEXPIRE, from commands/hash/hexpire.json. */
export type HexpireArgs = {
  readonly key: Bytes;
  readonly time: () => number;
  readonly rest: () => HexpireRest;
};

export type HexpireRest = {
  readonly condition: ('nx' | 'xx' | 'gt' | 'lt') | undefined;
  readonly selection: { readonly numfields: number; readonly fields: readonly Bytes[] };
};

export type HexpireResult = Items<2 | 1 | 0 | -2>;

/** HEXPIREAT, from commands/hash/hexpireat.json. */
export type HexpireatArgs = {
  readonly key: Bytes;
  readonly time: () => number;
  readonly rest: () => HexpireatRest;
};

export type HexpireatRest = {
  readonly condition: ('nx' | 'xx' | 'gt' | 'lt') | undefined;
  readonly selection: { readonly numfields: number; readonly fields: readonly Bytes[] };
};

export type HexpireatResult = Items<2 | 1 | 0 | -2>;

/** HEXPIRETIME, from commands/hash/hexpiretime.json. */
export type HexpiretimeArgs = {
  readonly key: Bytes;
  readonly rest: () => HexpiretimeRest;
};

export type HexpiretimeRest = {
  readonly selection: { readonly numfields: number; readonly fields: readonly Bytes[] };
};

export type HexpiretimeResult = Items<number | -1 | -2>;

/** HGET, from commands/hash/hget.json. */
export type HgetArgs = {
  readonly key: Bytes;
  readonly field: Bytes;
};

export type HgetResult = Bulk | null;

/** HGETALL, from commands/hash/hgetall.json. */
export type HgetallArgs = {
  readonly key: Bytes;
};

export type HgetallResult = MapReply<Bulk>;

/** HINCRBY, from commands/hash/hincrby.json. */
export type HincrbyArgs = {
  readonly key: Bytes;
  readonly field: Bytes;
  readonly increment: Int64;
};

export type HincrbyResult = Int64;

/** HINCRBYFLOAT, from commands/hash/hincrbyfloat.json. */
export type HincrbyfloatArgs = {
  readonly key: Bytes;
  readonly field: Bytes;
  readonly increment: LongDouble;
};

export type HincrbyfloatResult = Bulk;

/** HKEYS, from commands/hash/hkeys.json. */
export type HkeysArgs = {
  readonly key: Bytes;
};

export type HkeysResult = Items<Bulk>;

/** HLEN, from commands/hash/hlen.json. */
export type HlenArgs = {
  readonly key: Bytes;
};

export type HlenResult = number;

/** HMGET, from commands/hash/hmget.json. */
export type HmgetArgs = {
  readonly key: Bytes;
  readonly fields: readonly Bytes[];
};

export type HmgetResult = Items<Bulk | null>;

/** HMSET, from commands/hash/hmset.json. */
export type HmsetArgs = {
  readonly key: Bytes;
  readonly pairs: readonly { readonly field: Bytes; readonly value: Bytes }[];
};

export type HmsetResult = Status<'OK'>;

/** HPERSIST, from commands/hash/hpersist.json. */
export type HpersistArgs = {
  readonly key: Bytes;
  readonly rest: () => HpersistRest;
};

export type HpersistRest = {
  readonly selection: { readonly numfields: number; readonly fields: readonly Bytes[] };
};

export type HpersistResult = Items<1 | -1 | -2>;

/** HPEXPIRE, from commands/hash/hpexpire.json. */
export type HpexpireArgs = {
  readonly key: Bytes;
  readonly time: () => number;
  readonly rest: () => HpexpireRest;
};

export type HpexpireRest = {
  readonly condition: ('nx' | 'xx' | 'gt' | 'lt') | undefined;
  readonly selection: { readonly numfields: number; readonly fields: readonly Bytes[] };
};

export type HpexpireResult = Items<2 | 1 | 0 | -2>;

/** HPEXPIREAT, from commands/hash/hpexpireat.json. */
export type HpexpireatArgs = {
  readonly key: Bytes;
  readonly time: () => number;
  readonly rest: () => HpexpireatRest;
};

export type HpexpireatRest = {
  readonly condition: ('nx' | 'xx' | 'gt' | 'lt') | undefined;
  readonly selection: { readonly numfields: number; readonly fields: readonly Bytes[] };
};

export type HpexpireatResult = Items<2 | 1 | 0 | -2>;

/** HPEXPIRETIME, from commands/hash/hpexpiretime.json. */
export type HpexpiretimeArgs = {
  readonly key: Bytes;
  readonly rest: () => HpexpiretimeRest;
};

export type HpexpiretimeRest = {
  readonly selection: { readonly numfields: number; readonly fields: readonly Bytes[] };
};

export type HpexpiretimeResult = Items<number | -1 | -2>;

/** HPTTL, from commands/hash/hpttl.json. */
export type HpttlArgs = {
  readonly key: Bytes;
  readonly rest: () => HpttlRest;
};

export type HpttlRest = {
  readonly selection: { readonly numfields: number; readonly fields: readonly Bytes[] };
};

export type HpttlResult = Items<number | -1 | -2>;

/** HRANDFIELD, from commands/hash/hrandfield.json. */
export type HrandfieldArgs = {
  readonly key: Bytes;
  readonly count: Int64 | undefined;
  readonly rest: () => HrandfieldRest;
};

export type HrandfieldRest = {
  readonly withvalues: boolean;
};

export type HrandfieldResult = Bulk | null | Items<Bulk> | FlatPairs<readonly [Bulk, Bulk]>;

/** HSCAN, from commands/hash/hscan.json. */
export type HscanArgs = {
  readonly key: Bytes;
  readonly cursor: number;
  readonly rest: () => HscanRest;
};

export type HscanRest = {
  readonly pattern: Bytes | undefined;
  readonly count: number | undefined;
  readonly novalues: boolean;
};

export type HscanResult = readonly [Bulk, Items<Bulk>];

/** HSET, from commands/hash/hset.json. */
export type HsetArgs = {
  readonly key: Bytes;
  readonly pairs: readonly { readonly field: Bytes; readonly value: Bytes }[];
};

export type HsetResult = number;

/** HSETNX, from commands/hash/hsetnx.json. */
export type HsetnxArgs = {
  readonly key: Bytes;
  readonly field: Bytes;
  readonly value: Bytes;
};

export type HsetnxResult = 1 | 0;

/** HSTRLEN, from commands/hash/hstrlen.json. */
export type HstrlenArgs = {
  readonly key: Bytes;
  readonly field: Bytes;
};

export type HstrlenResult = number;

/** HTTL, from commands/hash/httl.json. */
export type HttlArgs = {
  readonly key: Bytes;
  readonly rest: () => HttlRest;
};

export type HttlRest = {
  readonly selection: { readonly numfields: number; readonly fields: readonly Bytes[] };
};

export type HttlResult = Items<number | -1 | -2>;

/** HVALS, from commands/hash/hvals.json. */
export type HvalsArgs = {
  readonly key: Bytes;
};

export type HvalsResult = Items<Bulk>;

export interface HashSignatures {
  hdel: { args: HdelArgs; reply: HdelResult };
  hexists: { args: HexistsArgs; reply: HexistsResult };
  hexpire: { args: HexpireArgs; reply: HexpireResult };
  hexpireat: { args: HexpireatArgs; reply: HexpireatResult };
  hexpiretime: { args: HexpiretimeArgs; reply: HexpiretimeResult };
  hget: { args: HgetArgs; reply: HgetResult };
  hgetall: { args: HgetallArgs; reply: HgetallResult };
  hincrby: { args: HincrbyArgs; reply: HincrbyResult };
  hincrbyfloat: { args: HincrbyfloatArgs; reply: HincrbyfloatResult };
  hkeys: { args: HkeysArgs; reply: HkeysResult };
  hlen: { args: HlenArgs; reply: HlenResult };
  hmget: { args: HmgetArgs; reply: HmgetResult };
  hmset: { args: HmsetArgs; reply: HmsetResult };
  hpersist: { args: HpersistArgs; reply: HpersistResult };
  hpexpire: { args: HpexpireArgs; reply: HpexpireResult };
  hpexpireat: { args: HpexpireatArgs; reply: HpexpireatResult };
  hpexpiretime: { args: HpexpiretimeArgs; reply: HpexpiretimeResult };
  hpttl: { args: HpttlArgs; reply: HpttlResult };
  hrandfield: { args: HrandfieldArgs; reply: HrandfieldResult };
  hscan: { args: HscanArgs; reply: HscanResult };
  hset: { args: HsetArgs; reply: HsetResult };
  hsetnx: { args: HsetnxArgs; reply: HsetnxResult };
  hstrlen: { args: HstrlenArgs; reply: HstrlenResult };
  httl: { args: HttlArgs; reply: HttlResult };
  hvals: { args: HvalsArgs; reply: HvalsResult };
}
