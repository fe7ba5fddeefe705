// Generated from commands/list/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Bulk, NullArray, Replies, Status } from '../../src/core/resp/reply.ts';

/** BLMOVE, from commands/list/blmove.json. */
export type BlmoveArgs = {
  readonly source: Bytes;
  readonly destination: Bytes;
  readonly wherefrom: 'left' | 'right';
  readonly whereto: 'left' | 'right';
  readonly timeout: number;
};

export type BlmoveResult = Bulk | NullArray | null | Replies<never>;

/** BLMPOP, from commands/list/blmpop.json. */
export type BlmpopArgs = {
  readonly timeout: number;
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly where: 'left' | 'right';
  readonly count: number | undefined;
};

export type BlmpopResult = readonly [Bulk, Items<Bulk>] | NullArray | Replies<never>;

/** BLPOP, from commands/list/blpop.json. */
export type BlpopArgs = {
  readonly keys: readonly Bytes[];
  readonly timeout: number;
};

export type BlpopResult = readonly [Bulk, Bulk] | NullArray | Replies<never>;

/** BRPOP, from commands/list/brpop.json. */
export type BrpopArgs = {
  readonly keys: readonly Bytes[];
  readonly timeout: number;
};

export type BrpopResult = readonly [Bulk, Bulk] | NullArray | Replies<never>;

/** BRPOPLPUSH, from commands/list/brpoplpush.json. */
export type BrpoplpushArgs = {
  readonly source: Bytes;
  readonly destination: Bytes;
  readonly timeout: number;
};

export type BrpoplpushResult = Bulk | NullArray | null | Replies<never>;

/** LINDEX, from commands/list/lindex.json. */
export type LindexArgs = {
  readonly key: Bytes;
  readonly index: () => number;
};

export type LindexResult = Bulk | null;

/** LINSERT, from commands/list/linsert.json. */
export type LinsertArgs = {
  readonly key: Bytes;
  readonly where: 'before' | 'after';
  readonly pivot: Bytes;
  readonly element: Bytes;
};

export type LinsertResult = number | 0 | -1;

/** LLEN, from commands/list/llen.json. */
export type LlenArgs = {
  readonly key: Bytes;
};

export type LlenResult = number;

/** LMOVE, from commands/list/lmove.json. */
export type LmoveArgs = {
  readonly source: Bytes;
  readonly destination: Bytes;
  readonly wherefrom: 'left' | 'right';
  readonly whereto: 'left' | 'right';
};

export type LmoveResult = Bulk | null;

/** LMPOP, from commands/list/lmpop.json. */
export type LmpopArgs = {
  readonly numkeys: number;
  readonly keys: readonly Bytes[];
  readonly where: 'left' | 'right';
  readonly count: number | undefined;
};

export type LmpopResult = readonly [Bulk, Items<Bulk>] | NullArray;

/** LPOP, from commands/list/lpop.json. */
export type LpopArgs = {
  readonly key: Bytes;
  readonly count: number | undefined;
};

export type LpopResult = Bulk | null | Items<Bulk> | NullArray;

/** LPOS, from commands/list/lpos.json. */
export type LposArgs = {
  readonly key: Bytes;
  readonly element: Bytes;
  readonly rank: number | undefined;
  readonly count: number | undefined;
  readonly maxlen: number | undefined;
};

export type LposResult = number | null | Items<number>;

/** LPUSH, from commands/list/lpush.json. */
export type LpushArgs = {
  readonly key: Bytes;
  readonly elements: readonly Bytes[];
};

export type LpushResult = number;

/** LPUSHX, from commands/list/lpushx.json. */
export type LpushxArgs = {
  readonly key: Bytes;
  readonly elements: readonly Bytes[];
};

export type LpushxResult = number;

/** LRANGE, from commands/list/lrange.json. */
export type LrangeArgs = {
  readonly key: Bytes;
  readonly start: number;
  readonly stop: number;
};

export type LrangeResult = Items<Bulk>;

/** LREM, from commands/list/lrem.json. */
export type LremArgs = {
  readonly key: Bytes;
  readonly count: number;
  readonly element: Bytes;
};

export type LremResult = number;

/** LSET, from commands/list/lset.json. */
export type LsetArgs = {
  readonly key: Bytes;
  readonly index: () => number;
  readonly element: Bytes;
};

export type LsetResult = Status<'OK'>;

/** LTRIM, from commands/list/ltrim.json. */
export type LtrimArgs = {
  readonly key: Bytes;
  readonly start: number;
  readonly stop: number;
};

export type LtrimResult = Status<'OK'>;

/** RPOP, from commands/list/rpop.json. */
export type RpopArgs = {
  readonly key: Bytes;
  readonly count: number | undefined;
};

export type RpopResult = Bulk | null | Items<Bulk> | NullArray;

/** RPOPLPUSH, from commands/list/rpoplpush.json. */
export type RpoplpushArgs = {
  readonly source: Bytes;
  readonly destination: Bytes;
};

export type RpoplpushResult = Bulk | null;

/** RPUSH, from commands/list/rpush.json. */
export type RpushArgs = {
  readonly key: Bytes;
  readonly elements: readonly Bytes[];
};

export type RpushResult = number;

/** RPUSHX, from commands/list/rpushx.json. */
export type RpushxArgs = {
  readonly key: Bytes;
  readonly elements: readonly Bytes[];
};

export type RpushxResult = number;

export interface ListSignatures {
  blmove: { args: BlmoveArgs; reply: BlmoveResult };
  blmpop: { args: BlmpopArgs; reply: BlmpopResult };
  blpop: { args: BlpopArgs; reply: BlpopResult };
  brpop: { args: BrpopArgs; reply: BrpopResult };
  brpoplpush: { args: BrpoplpushArgs; reply: BrpoplpushResult };
  lindex: { args: LindexArgs; reply: LindexResult };
  linsert: { args: LinsertArgs; reply: LinsertResult };
  llen: { args: LlenArgs; reply: LlenResult };
  lmove: { args: LmoveArgs; reply: LmoveResult };
  lmpop: { args: LmpopArgs; reply: LmpopResult };
  lpop: { args: LpopArgs; reply: LpopResult };
  lpos: { args: LposArgs; reply: LposResult };
  lpush: { args: LpushArgs; reply: LpushResult };
  lpushx: { args: LpushxArgs; reply: LpushxResult };
  lrange: { args: LrangeArgs; reply: LrangeResult };
  lrem: { args: LremArgs; reply: LremResult };
  lset: { args: LsetArgs; reply: LsetResult };
  ltrim: { args: LtrimArgs; reply: LtrimResult };
  rpop: { args: RpopArgs; reply: RpopResult };
  rpoplpush: { args: RpoplpushArgs; reply: RpoplpushResult };
  rpush: { args: RpushArgs; reply: RpushResult };
  rpushx: { args: RpushxArgs; reply: RpushxResult };
}
