// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { linsert, lrem, lset, ltrim } from '../../src/types/list/handlers/edit.ts';
import { blmove, brpoplpush, lmove, rpoplpush } from '../../src/types/list/handlers/move.ts';
import { blmpop, blpop, brpop, lmpop, lpop, rpop } from '../../src/types/list/handlers/pop.ts';
import { lpush, lpushx, rpush, rpushx } from '../../src/types/list/handlers/push.ts';
import { lindex, llen, lpos, lrange } from '../../src/types/list/handlers/read.ts';
import {
  parseBlmoveArgs,
  parseBlmpopArgs,
  parseBlpopArgs,
  parseBrpopArgs,
  parseBrpoplpushArgs,
  parseLindexArgs,
  parseLinsertArgs,
  parseLlenArgs,
  parseLmoveArgs,
  parseLmpopArgs,
  parseLpopArgs,
  parseLposArgs,
  parseLpushArgs,
  parseLpushxArgs,
  parseLrangeArgs,
  parseLremArgs,
  parseLsetArgs,
  parseLtrimArgs,
  parseRpopArgs,
  parseRpoplpushArgs,
  parseRpushArgs,
  parseRpushxArgs,
} from '../list/parsers.ts';

export type Services = ServicesOf<
  | typeof blmove
  | typeof blmpop
  | typeof blpop
  | typeof brpop
  | typeof brpoplpush
  | typeof lindex
  | typeof linsert
  | typeof llen
  | typeof lmove
  | typeof lmpop
  | typeof lpop
  | typeof lpos
  | typeof lpush
  | typeof lpushx
  | typeof lrange
  | typeof lrem
  | typeof lset
  | typeof ltrim
  | typeof rpop
  | typeof rpoplpush
  | typeof rpush
  | typeof rpushx
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    blmove: (context, argv) => blmove(context, parseBlmoveArgs(argv), services),
    blmpop: (context, argv) => blmpop(context, parseBlmpopArgs(argv), services),
    blpop: (context, argv) => blpop(context, parseBlpopArgs(argv), services),
    brpop: (context, argv) => brpop(context, parseBrpopArgs(argv), services),
    brpoplpush: (context, argv) => brpoplpush(context, parseBrpoplpushArgs(argv), services),
    lindex: (context, argv) => lindex(context, parseLindexArgs(argv), services),
    linsert: (context, argv) => linsert(context, parseLinsertArgs(argv), services),
    llen: (context, argv) => llen(context, parseLlenArgs(argv), services),
    lmove: (context, argv) => lmove(context, parseLmoveArgs(argv), services),
    lmpop: (context, argv) => lmpop(context, parseLmpopArgs(argv), services),
    lpop: (context, argv) => lpop(context, parseLpopArgs(argv), services),
    lpos: (context, argv) => lpos(context, parseLposArgs(argv), services),
    lpush: (context, argv) => lpush(context, parseLpushArgs(argv), services),
    lpushx: (context, argv) => lpushx(context, parseLpushxArgs(argv), services),
    lrange: (context, argv) => lrange(context, parseLrangeArgs(argv), services),
    lrem: (context, argv) => lrem(context, parseLremArgs(argv), services),
    lset: (context, argv) => lset(context, parseLsetArgs(argv), services),
    ltrim: (context, argv) => ltrim(context, parseLtrimArgs(argv), services),
    rpop: (context, argv) => rpop(context, parseRpopArgs(argv), services),
    rpoplpush: (context, argv) => rpoplpush(context, parseRpoplpushArgs(argv), services),
    rpush: (context, argv) => rpush(context, parseRpushArgs(argv), services),
    rpushx: (context, argv) => rpushx(context, parseRpushxArgs(argv), services),
  };
}
