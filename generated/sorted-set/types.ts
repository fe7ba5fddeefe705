// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import type { LexBound, ScoreBound } from '../../src/core/arguments/bounds.ts';
import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import type { Bulk, Double, FlatPairs, NullArray, Replies } from '../../src/core/resp/reply.ts';

/** BZMPOP, from commands/sorted-set/bzmpop.json. */
export type BzmpopArgs = {
  readonly timeout: number;
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly where: 'min' | 'max';
  readonly count: number | undefined;
};

export type BzmpopResult = readonly [Bulk, Items<readonly [Bulk, Double]>] | NullArray | Replies<never>;

/** BZPOPMAX, from commands/sorted-set/bzpopmax.json. */
export type BzpopmaxArgs = {
  readonly keys: readonly Bytes[];
  readonly timeout: number;
};

export type BzpopmaxResult = readonly [Bulk, Bulk, Double] | NullArray | Replies<never>;

/** BZPOPMIN, from commands/sorted-set/bzpopmin.json. */
export type BzpopminArgs = {
  readonly keys: readonly Bytes[];
  readonly timeout: number;
};

export type BzpopminResult = readonly [Bulk, Bulk, Double] | NullArray | Replies<never>;

/** ZADD, from commands/sorted-set/zadd.json. */
export type ZaddArgs = {
  readonly key: Bytes;
  readonly nx: boolean;
  readonly xx: boolean;
  readonly gt: boolean;
  readonly lt: boolean;
  readonly change: boolean;
  readonly increment: boolean;
  readonly members: readonly { readonly score: number; readonly member: Bytes }[];
};

export type ZaddResult = number | Double | null;

/** ZCARD, from commands/sorted-set/zcard.json. */
export type ZcardArgs = {
  readonly key: Bytes;
};

export type ZcardResult = number;

/** ZCOUNT, from commands/sorted-set/zcount.json. */
export type ZcountArgs = {
  readonly key: Bytes;
  readonly min: ScoreBound;
  readonly max: ScoreBound;
};

export type ZcountResult = number;

/** ZDIFF, from commands/sorted-set/zdiff.json. */
export type ZdiffArgs = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly rest: () => ZdiffRest;
};

export type ZdiffRest = {
  readonly withscores: boolean;
};

export type ZdiffResult = Items<Bulk> | FlatPairs<readonly [Bulk, Double]>;

/** ZDIFFSTORE, from commands/sorted-set/zdiffstore.json. */
export type ZdiffstoreArgs = {
  readonly destination: Bytes;
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly rest: () => ZdiffstoreRest;
};

export type ZdiffstoreRest = {
  readonly surplus: readonly Bytes[];
};

export type ZdiffstoreResult = number;

/** ZINCRBY, from commands/sorted-set/zincrby.json. */
export type ZincrbyArgs = {
  readonly key: Bytes;
  readonly increment: number;
  readonly member: Bytes;
};

export type ZincrbyResult = Double;

/** ZINTER, from commands/sorted-set/zinter.json. */
export type ZinterArgs = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly rest: () => ZinterRest;
};

export type ZinterRest = {
  readonly weights: readonly number[];
  readonly aggregate: ('sum' | 'min' | 'max') | undefined;
  readonly withscores: boolean;
};

export type ZinterResult = Items<Bulk> | FlatPairs<readonly [Bulk, Double]>;

/** ZINTERCARD, from commands/sorted-set/zintercard.json. */
export type ZintercardArgs = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly rest: () => ZintercardRest;
};

export type ZintercardRest = {
  readonly limit: number | undefined;
};

export type ZintercardResult = number;

/** ZINTERSTORE, from commands/sorted-set/zinterstore.json. */
export type ZinterstoreArgs = {
  readonly destination: Bytes;
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly rest: () => ZinterstoreRest;
};

export type ZinterstoreRest = {
  readonly weights: readonly number[];
  readonly aggregate: ('sum' | 'min' | 'max') | undefined;
};

export type ZinterstoreResult = number;

/** ZLEXCOUNT, from commands/sorted-set/zlexcount.json. */
export type ZlexcountArgs = {
  readonly key: Bytes;
  readonly min: LexBound;
  readonly max: LexBound;
};

export type ZlexcountResult = number;

/** ZMPOP, from commands/sorted-set/zmpop.json. */
export type ZmpopArgs = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly where: 'min' | 'max';
  readonly count: number | undefined;
};

export type ZmpopResult = readonly [Bulk, Items<readonly [Bulk, Double]>] | NullArray;

/** ZMSCORE, from commands/sorted-set/zmscore.json. */
export type ZmscoreArgs = {
  readonly key: Bytes;
  readonly members: readonly Bytes[];
};

export type ZmscoreResult = Items<Double | null>;

/** ZPOPMAX, from commands/sorted-set/zpopmax.json. */
export type ZpopmaxArgs = {
  readonly key: Bytes;
  readonly count: number | undefined;
};

export type ZpopmaxResult = readonly [Bulk, Double] | Items<Bulk> | FlatPairs<readonly [Bulk, Double]>;

/** ZPOPMIN, from commands/sorted-set/zpopmin.json. */
export type ZpopminArgs = {
  readonly key: Bytes;
  readonly count: number | undefined;
};

export type ZpopminResult = readonly [Bulk, Double] | Items<Bulk> | FlatPairs<readonly [Bulk, Double]>;

/** ZRANDMEMBER, from commands/sorted-set/zrandmember.json. */
export type ZrandmemberArgs = {
  readonly key: Bytes;
  readonly count: Int64 | undefined;
  readonly withscores: boolean;
  readonly surplus: readonly Bytes[];
};

export type ZrandmemberResult = Bulk | null | Items<Bulk> | FlatPairs<readonly [Bulk, Double]>;

/** ZRANGE, from commands/sorted-set/zrange.json. */
export type ZrangeArgs = {
  readonly key: Bytes;
  readonly start: Bytes;
  readonly stop: Bytes;
  readonly sortby: ('byscore' | 'bylex') | undefined;
  readonly rev: boolean;
  readonly limit: { readonly offset: number; readonly count: number } | undefined;
  readonly withscores: boolean;
};

export type ZrangeResult = Items<Bulk> | FlatPairs<readonly [Bulk, Double]>;

/** ZRANGEBYLEX, from commands/sorted-set/zrangebylex.json. */
export type ZrangebylexArgs = {
  readonly key: Bytes;
  readonly min: LexBound;
  readonly max: LexBound;
  readonly limit: { readonly offset: number; readonly count: number } | undefined;
  readonly withscores: boolean;
};

export type ZrangebylexResult = Items<Bulk>;

/** ZRANGEBYSCORE, from commands/sorted-set/zrangebyscore.json. */
export type ZrangebyscoreArgs = {
  readonly key: Bytes;
  readonly min: ScoreBound;
  readonly max: ScoreBound;
  readonly withscores: boolean;
  readonly limit: { readonly offset: number; readonly count: number } | undefined;
};

export type ZrangebyscoreResult = Items<Bulk> | FlatPairs<readonly [Bulk, Double]>;

/** ZRANGESTORE, from commands/sorted-set/zrangestore.json. */
export type ZrangestoreArgs = {
  readonly dst: Bytes;
  readonly src: Bytes;
  readonly start: Bytes;
  readonly stop: Bytes;
  readonly sortby: ('byscore' | 'bylex') | undefined;
  readonly rev: boolean;
  readonly limit: { readonly offset: number; readonly count: number } | undefined;
};

export type ZrangestoreResult = number;

/** ZRANK, from commands/sorted-set/zrank.json. */
export type ZrankArgs = {
  readonly key: Bytes;
  readonly member: Bytes;
  readonly withscore: boolean;
  readonly surplus: readonly Bytes[];
};

export type ZrankResult = number | null | readonly [number, Double] | NullArray;

/** ZREM, from commands/sorted-set/zrem.json. */
export type ZremArgs = {
  readonly key: Bytes;
  readonly members: readonly Bytes[];
};

export type ZremResult = number;

/** ZREMRANGEBYLEX, from commands/sorted-set/zremrangebylex.json. */
export type ZremrangebylexArgs = {
  readonly key: Bytes;
  readonly min: LexBound;
  readonly max: LexBound;
};

export type ZremrangebylexResult = number;

/** ZREMRANGEBYRANK, from commands/sorted-set/zremrangebyrank.json. */
export type ZremrangebyrankArgs = {
  readonly key: Bytes;
  readonly start: number;
  readonly stop: number;
};

export type ZremrangebyrankResult = number;

/** ZREMRANGEBYSCORE, from commands/sorted-set/zremrangebyscore.json. */
export type ZremrangebyscoreArgs = {
  readonly key: Bytes;
  readonly min: ScoreBound;
  readonly max: ScoreBound;
};

export type ZremrangebyscoreResult = number;

/** ZREVRANGE, from commands/sorted-set/zrevrange.json. */
export type ZrevrangeArgs = {
  readonly key: Bytes;
  readonly start: () => number;
  readonly stop: () => number;
  readonly withscores: boolean;
  readonly limit: { readonly offset: number; readonly count: number } | undefined;
};

export type ZrevrangeResult = Items<Bulk> | FlatPairs<readonly [Bulk, Double]>;

/** ZREVRANGEBYLEX, from commands/sorted-set/zrevrangebylex.json. */
export type ZrevrangebylexArgs = {
  readonly key: Bytes;
  readonly max: LexBound;
  readonly min: LexBound;
  readonly limit: { readonly offset: number; readonly count: number } | undefined;
  readonly withscores: boolean;
};

export type ZrevrangebylexResult = Items<Bulk>;

/** ZREVRANGEBYSCORE, from commands/sorted-set/zrevrangebyscore.json. */
export type ZrevrangebyscoreArgs = {
  readonly key: Bytes;
  readonly max: ScoreBound;
  readonly min: ScoreBound;
  readonly withscores: boolean;
  readonly limit: { readonly offset: number; readonly count: number } | undefined;
};

export type ZrevrangebyscoreResult = Items<Bulk> | FlatPairs<readonly [Bulk, Double]>;

/** ZREVRANK, from commands/sorted-set/zrevrank.json. */
export type ZrevrankArgs = {
  readonly key: Bytes;
  readonly member: Bytes;
  readonly withscore: boolean;
  readonly surplus: readonly Bytes[];
};

export type ZrevrankResult = number | null | readonly [number, Double] | NullArray;

/** ZSCAN, from commands/sorted-set/zscan.json. */
export type ZscanArgs = {
  readonly key: Bytes;
  readonly cursor: number;
  readonly rest: () => ZscanRest;
};

export type ZscanRest = {
  readonly pattern: Bytes | undefined;
  readonly count: number | undefined;
  readonly novalues: boolean;
};

export type ZscanResult = readonly [Bulk, Items<Bulk>];

/** ZSCORE, from commands/sorted-set/zscore.json. */
export type ZscoreArgs = {
  readonly key: Bytes;
  readonly member: Bytes;
};

export type ZscoreResult = Double | null;

/** ZUNION, from commands/sorted-set/zunion.json. */
export type ZunionArgs = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly rest: () => ZunionRest;
};

export type ZunionRest = {
  readonly weights: readonly number[];
  readonly aggregate: ('sum' | 'min' | 'max') | undefined;
  readonly withscores: boolean;
};

export type ZunionResult = Items<Bulk> | FlatPairs<readonly [Bulk, Double]>;

/** ZUNIONSTORE, from commands/sorted-set/zunionstore.json. */
export type ZunionstoreArgs = {
  readonly destination: Bytes;
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly rest: () => ZunionstoreRest;
};

export type ZunionstoreRest = {
  readonly weights: readonly number[];
  readonly aggregate: ('sum' | 'min' | 'max') | undefined;
};

export type ZunionstoreResult = number;

export interface SortedSetSignatures {
  bzmpop: { args: BzmpopArgs; reply: BzmpopResult };
  bzpopmax: { args: BzpopmaxArgs; reply: BzpopmaxResult };
  bzpopmin: { args: BzpopminArgs; reply: BzpopminResult };
  zadd: { args: ZaddArgs; reply: ZaddResult };
  zcard: { args: ZcardArgs; reply: ZcardResult };
  zcount: { args: ZcountArgs; reply: ZcountResult };
  zdiff: { args: ZdiffArgs; reply: ZdiffResult };
  zdiffstore: { args: ZdiffstoreArgs; reply: ZdiffstoreResult };
  zincrby: { args: ZincrbyArgs; reply: ZincrbyResult };
  zinter: { args: ZinterArgs; reply: ZinterResult };
  zintercard: { args: ZintercardArgs; reply: ZintercardResult };
  zinterstore: { args: ZinterstoreArgs; reply: ZinterstoreResult };
  zlexcount: { args: ZlexcountArgs; reply: ZlexcountResult };
  zmpop: { args: ZmpopArgs; reply: ZmpopResult };
  zmscore: { args: ZmscoreArgs; reply: ZmscoreResult };
  zpopmax: { args: ZpopmaxArgs; reply: ZpopmaxResult };
  zpopmin: { args: ZpopminArgs; reply: ZpopminResult };
  zrandmember: { args: ZrandmemberArgs; reply: ZrandmemberResult };
  zrange: { args: ZrangeArgs; reply: ZrangeResult };
  zrangebylex: { args: ZrangebylexArgs; reply: ZrangebylexResult };
  zrangebyscore: { args: ZrangebyscoreArgs; reply: ZrangebyscoreResult };
  zrangestore: { args: ZrangestoreArgs; reply: ZrangestoreResult };
  zrank: { args: ZrankArgs; reply: ZrankResult };
  zrem: { args: ZremArgs; reply: ZremResult };
  zremrangebylex: { args: ZremrangebylexArgs; reply: ZremrangebylexResult };
  zremrangebyrank: { args: ZremrangebyrankArgs; reply: ZremrangebyrankResult };
  zremrangebyscore: { args: ZremrangebyscoreArgs; reply: ZremrangebyscoreResult };
  zrevrange: { args: ZrevrangeArgs; reply: ZrevrangeResult };
  zrevrangebylex: { args: ZrevrangebylexArgs; reply: ZrevrangebylexResult };
  zrevrangebyscore: { args: ZrevrangebyscoreArgs; reply: ZrevrangebyscoreResult };
  zrevrank: { args: ZrevrankArgs; reply: ZrevrankResult };
  zscan: { args: ZscanArgs; reply: ZscanResult };
  zscore: { args: ZscoreArgs; reply: ZscoreResult };
  zunion: { args: ZunionArgs; reply: ZunionResult };
  zunionstore: { args: ZunionstoreArgs; reply: ZunionstoreResult };
}
