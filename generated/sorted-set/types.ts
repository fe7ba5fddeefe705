// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import type { Bytes } from '../../src/resp/bytes.ts';
import type { Double } from '../../src/resp/reply.ts';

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

/** ZINCRBY, from commands/sorted-set/zincrby.json. */
export type ZincrbyArgs = {
  readonly key: Bytes;
  readonly increment: number;
  readonly member: Bytes;
};

export type ZincrbyResult = Double;

export interface SortedSetSignatures {
  zadd: { args: ZaddArgs; reply: ZaddResult };
  zincrby: { args: ZincrbyArgs; reply: ZincrbyResult };
}
