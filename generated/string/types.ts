// Generated from commands/string/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/core/bytes/bytes.ts';
import type { Items } from '../../src/core/bytes/lazy-list.ts';
import type { Int64 } from '../../src/core/numbers/integer.ts';
import type { LongDouble } from '../../src/core/numbers/long-double.ts';
import type { Bulk, Status } from '../../src/core/resp/reply.ts';

/** APPEND, from commands/string/append.json. */
export type AppendArgs = {
  readonly key: Bytes;
  readonly value: Bytes;
};

export type AppendResult = number;

/** DECR, from commands/string/decr.json. */
export type DecrArgs = {
  readonly key: Bytes;
};

export type DecrResult = Int64;

/** DECRBY, from commands/string/decrby.json. */
export type DecrbyArgs = {
  readonly key: Bytes;
  readonly decrement: Int64;
};

export type DecrbyResult = Int64;

/** GET, from commands/string/get.json. */
export type GetArgs = {
  readonly key: Bytes;
};

export type GetResult = Bulk | null;

/** GETDEL, from commands/string/getdel.json. */
export type GetdelArgs = {
  readonly key: Bytes;
};

export type GetdelResult = Bulk | null;

/** GETEX, from commands/string/getex.json. */
export type GetexArgs = {
  readonly key: Bytes;
  readonly expiration:
    | (
        | { readonly kind: 'seconds'; readonly value: () => Int64 }
        | { readonly kind: 'milliseconds'; readonly value: () => Int64 }
        | { readonly kind: 'unixTimeSeconds'; readonly value: () => Int64 }
        | { readonly kind: 'unixTimeMilliseconds'; readonly value: () => Int64 }
        | { readonly kind: 'persist' }
      )
    | undefined;
};

export type GetexResult = Bulk | null;

/** GETRANGE, from commands/string/getrange.json. */
export type GetrangeArgs = {
  readonly key: Bytes;
  readonly start: Int64;
  readonly end: Int64;
};

export type GetrangeResult = Bulk;

/** GETSET, from commands/string/getset.json. */
export type GetsetArgs = {
  readonly key: Bytes;
  readonly value: Bytes;
};

export type GetsetResult = Bulk | null;

/** INCR, from commands/string/incr.json. */
export type IncrArgs = {
  readonly key: Bytes;
};

export type IncrResult = Int64;

/** INCRBY, from commands/string/incrby.json. */
export type IncrbyArgs = {
  readonly key: Bytes;
  readonly increment: Int64;
};

export type IncrbyResult = Int64;

/** INCRBYFLOAT, from commands/string/incrbyfloat.json. */
export type IncrbyfloatArgs = {
  readonly key: Bytes;
  readonly increment: () => LongDouble;
};

export type IncrbyfloatResult = Bulk;

/** LCS, from commands/string/lcs.json. */
export type LcsArgs = {
  readonly key1: Bytes;
  readonly key2: Bytes;
  readonly rest: () => LcsRest;
};

export type LcsRest = {
  readonly len: boolean;
  readonly idx: boolean;
  readonly minMatchLen: number | undefined;
  readonly withmatchlen: boolean;
};

export type LcsResult =
  | Bulk
  | number
  | {
      readonly matches: Items<
        | readonly [readonly [number, number], readonly [number, number]]
        | readonly [readonly [number, number], readonly [number, number], number]
      >;
      readonly len: number;
    };

/** MGET, from commands/string/mget.json. */
export type MgetArgs = {
  readonly keys: readonly Bytes[];
};

export type MgetResult = Items<Bulk | null>;

/** MSET, from commands/string/mset.json. */
export type MsetArgs = {
  readonly pairs: readonly { readonly key: Bytes; readonly value: Bytes }[];
};

export type MsetResult = Status<'OK'>;

/** MSETNX, from commands/string/msetnx.json. */
export type MsetnxArgs = {
  readonly pairs: readonly { readonly key: Bytes; readonly value: Bytes }[];
};

export type MsetnxResult = 1 | 0;

/** PSETEX, from commands/string/psetex.json. */
export type PsetexArgs = {
  readonly key: Bytes;
  readonly milliseconds: Int64;
  readonly value: Bytes;
};

export type PsetexResult = Status<'OK'>;

/** SET, from commands/string/set.json. */
export type SetArgs = {
  readonly key: Bytes;
  readonly value: Bytes;
  readonly condition: ('nx' | 'xx') | undefined;
  readonly get: boolean;
  readonly expiration:
    | (
        | { readonly kind: 'seconds'; readonly value: () => Int64 }
        | { readonly kind: 'milliseconds'; readonly value: () => Int64 }
        | { readonly kind: 'unixTimeSeconds'; readonly value: () => Int64 }
        | { readonly kind: 'unixTimeMilliseconds'; readonly value: () => Int64 }
        | { readonly kind: 'keepttl' }
      )
    | undefined;
};

export type SetResult = Status<'OK'> | null | Bulk;

/** SETEX, from commands/string/setex.json. */
export type SetexArgs = {
  readonly key: Bytes;
  readonly seconds: Int64;
  readonly value: Bytes;
};

export type SetexResult = Status<'OK'>;

/** SETNX, from commands/string/setnx.json. */
export type SetnxArgs = {
  readonly key: Bytes;
  readonly value: Bytes;
};

export type SetnxResult = 1 | 0;

/** SETRANGE, from commands/string/setrange.json. */
export type SetrangeArgs = {
  readonly key: Bytes;
  readonly offset: number;
  readonly value: Bytes;
};

export type SetrangeResult = number;

/** STRLEN, from commands/string/strlen.json. */
export type StrlenArgs = {
  readonly key: Bytes;
};

export type StrlenResult = number;

/** SUBSTR, from commands/string/substr.json. */
export type SubstrArgs = {
  readonly key: Bytes;
  readonly start: Int64;
  readonly end: Int64;
};

export type SubstrResult = Bulk;

export interface StringSignatures {
  append: { args: AppendArgs; reply: AppendResult };
  decr: { args: DecrArgs; reply: DecrResult };
  decrby: { args: DecrbyArgs; reply: DecrbyResult };
  get: { args: GetArgs; reply: GetResult };
  getdel: { args: GetdelArgs; reply: GetdelResult };
  getex: { args: GetexArgs; reply: GetexResult };
  getrange: { args: GetrangeArgs; reply: GetrangeResult };
  getset: { args: GetsetArgs; reply: GetsetResult };
  incr: { args: IncrArgs; reply: IncrResult };
  incrby: { args: IncrbyArgs; reply: IncrbyResult };
  incrbyfloat: { args: IncrbyfloatArgs; reply: IncrbyfloatResult };
  lcs: { args: LcsArgs; reply: LcsResult };
  mget: { args: MgetArgs; reply: MgetResult };
  mset: { args: MsetArgs; reply: MsetResult };
  msetnx: { args: MsetnxArgs; reply: MsetnxResult };
  psetex: { args: PsetexArgs; reply: PsetexResult };
  set: { args: SetArgs; reply: SetResult };
  setex: { args: SetexArgs; reply: SetexResult };
  setnx: { args: SetnxArgs; reply: SetnxResult };
  setrange: { args: SetrangeArgs; reply: SetrangeResult };
  strlen: { args: StrlenArgs; reply: StrlenResult };
  substr: { args: SubstrArgs; reply: SubstrResult };
}
