// Generated from commands/set/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Bulk, SetReply } from '../../src/core/resp/reply.ts';

/** SADD, from commands/set/sadd.json. */
export type SaddArgs = {
  readonly key: Bytes;
  readonly members: readonly Bytes[];
};

export type SaddResult = number;

/** SCARD, from commands/set/scard.json. */
export type ScardArgs = {
  readonly key: Bytes;
};

export type ScardResult = number;

/** SDIFF, from commands/set/sdiff.json. */
export type SdiffArgs = {
  readonly keys: readonly Bytes[];
};

export type SdiffResult = SetReply<Bulk>;

/** SDIFFSTORE, from commands/set/sdiffstore.json. */
export type SdiffstoreArgs = {
  readonly destination: Bytes;
  readonly keys: readonly Bytes[];
};

export type SdiffstoreResult = number;

/** SINTER, from commands/set/sinter.json. */
export type SinterArgs = {
  readonly keys: readonly Bytes[];
};

export type SinterResult = SetReply<Bulk>;

/** SINTERCARD, from commands/set/sintercard.json. */
export type SintercardArgs = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly limit: number | undefined;
};

export type SintercardResult = number;

/** SINTERSTORE, from commands/set/sinterstore.json. */
export type SinterstoreArgs = {
  readonly destination: Bytes;
  readonly keys: readonly Bytes[];
};

export type SinterstoreResult = number;

/** SISMEMBER, from commands/set/sismember.json. */
export type SismemberArgs = {
  readonly key: Bytes;
  readonly member: Bytes;
};

export type SismemberResult = 1 | 0;

/** SMEMBERS, from commands/set/smembers.json. */
export type SmembersArgs = {
  readonly key: Bytes;
};

export type SmembersResult = SetReply<Bulk>;

/** SMISMEMBER, from commands/set/smismember.json. */
export type SmismemberArgs = {
  readonly key: Bytes;
  readonly members: readonly Bytes[];
};

export type SmismemberResult = Items<1 | 0>;

/** SMOVE, from commands/set/smove.json. */
export type SmoveArgs = {
  readonly source: Bytes;
  readonly destination: Bytes;
  readonly member: Bytes;
};

export type SmoveResult = 1 | 0;

/** SPOP, from commands/set/spop.json. */
export type SpopArgs = {
  readonly key: Bytes;
  readonly count: number | undefined;
};

export type SpopResult = null | Bulk | SetReply<Bulk>;

/** SRANDMEMBER, from commands/set/srandmember.json. */
export type SrandmemberArgs = {
  readonly key: Bytes;
  readonly count: number | undefined;
};

export type SrandmemberResult = null | Bulk | Items<Bulk>;

/** SREM, from commands/set/srem.json. */
export type SremArgs = {
  readonly key: Bytes;
  readonly members: readonly Bytes[];
};

export type SremResult = number;

/** SSCAN, from commands/set/sscan.json. */
export type SscanArgs = {
  readonly key: Bytes;
  readonly cursor: number;
  readonly rest: () => SscanRest;
};

export type SscanRest = {
  readonly pattern: Bytes | undefined;
  readonly count: number | undefined;
  readonly novalues: boolean;
};

export type SscanResult = readonly [Bulk, Items<Bulk>];

/** SUNION, from commands/set/sunion.json. */
export type SunionArgs = {
  readonly keys: readonly Bytes[];
};

export type SunionResult = SetReply<Bulk>;

/** SUNIONSTORE, from commands/set/sunionstore.json. */
export type SunionstoreArgs = {
  readonly destination: Bytes;
  readonly keys: readonly Bytes[];
};

export type SunionstoreResult = number;

export interface SetSignatures {
  sadd: { args: SaddArgs; reply: SaddResult };
  scard: { args: ScardArgs; reply: ScardResult };
  sdiff: { args: SdiffArgs; reply: SdiffResult };
  sdiffstore: { args: SdiffstoreArgs; reply: SdiffstoreResult };
  sinter: { args: SinterArgs; reply: SinterResult };
  sintercard: { args: SintercardArgs; reply: SintercardResult };
  sinterstore: { args: SinterstoreArgs; reply: SinterstoreResult };
  sismember: { args: SismemberArgs; reply: SismemberResult };
  smembers: { args: SmembersArgs; reply: SmembersResult };
  smismember: { args: SmismemberArgs; reply: SmismemberResult };
  smove: { args: SmoveArgs; reply: SmoveResult };
  spop: { args: SpopArgs; reply: SpopResult };
  srandmember: { args: SrandmemberArgs; reply: SrandmemberResult };
  srem: { args: SremArgs; reply: SremResult };
  sscan: { args: SscanArgs; reply: SscanResult };
  sunion: { args: SunionArgs; reply: SunionResult };
  sunionstore: { args: SunionstoreArgs; reply: SunionstoreResult };
}
