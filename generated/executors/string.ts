// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { append, setrange } from '../../src/types/string/handlers/edit.ts';
import { decr, decrby, incr, incrby, incrbyfloat } from '../../src/types/string/handlers/increment.ts';
import { lcs } from '../../src/types/string/handlers/lcs.ts';
import { get, getrange, mget, strlen, substr } from '../../src/types/string/handlers/read.ts';
import { getdel, getex, getset, mset, msetnx, psetex, set, setex, setnx } from '../../src/types/string/handlers/set.ts';
import {
  parseAppendArgs,
  parseDecrArgs,
  parseDecrbyArgs,
  parseGetArgs,
  parseGetdelArgs,
  parseGetexArgs,
  parseGetrangeArgs,
  parseGetsetArgs,
  parseIncrArgs,
  parseIncrbyArgs,
  parseIncrbyfloatArgs,
  parseLcsArgs,
  parseMgetArgs,
  parseMsetArgs,
  parseMsetnxArgs,
  parsePsetexArgs,
  parseSetArgs,
  parseSetexArgs,
  parseSetnxArgs,
  parseSetrangeArgs,
  parseStrlenArgs,
  parseSubstrArgs,
} from '../string/parsers.ts';

export type Services = ServicesOf<
  | typeof append
  | typeof decr
  | typeof decrby
  | typeof get
  | typeof getdel
  | typeof getex
  | typeof getrange
  | typeof getset
  | typeof incr
  | typeof incrby
  | typeof incrbyfloat
  | typeof lcs
  | typeof mget
  | typeof mset
  | typeof msetnx
  | typeof psetex
  | typeof set
  | typeof setex
  | typeof setnx
  | typeof setrange
  | typeof strlen
  | typeof substr
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    append: (context, argv) => append(context, parseAppendArgs(argv), services),
    decr: (context, argv) => decr(context, parseDecrArgs(argv), services),
    decrby: (context, argv) => decrby(context, parseDecrbyArgs(argv), services),
    get: (context, argv) => get(context, parseGetArgs(argv), services),
    getdel: (context, argv) => getdel(context, parseGetdelArgs(argv), services),
    getex: (context, argv) => getex(context, parseGetexArgs(argv), services),
    getrange: (context, argv) => getrange(context, parseGetrangeArgs(argv), services),
    getset: (context, argv) => getset(context, parseGetsetArgs(argv), services),
    incr: (context, argv) => incr(context, parseIncrArgs(argv), services),
    incrby: (context, argv) => incrby(context, parseIncrbyArgs(argv), services),
    incrbyfloat: (context, argv) => incrbyfloat(context, parseIncrbyfloatArgs(argv), services),
    lcs: (context, argv) => lcs(context, parseLcsArgs(argv), services),
    mget: (context, argv) => mget(context, parseMgetArgs(argv), services),
    mset: (context, argv) => mset(context, parseMsetArgs(argv), services),
    msetnx: (context, argv) => msetnx(context, parseMsetnxArgs(argv), services),
    psetex: (context, argv) => psetex(context, parsePsetexArgs(argv), services),
    set: (context, argv) => set(context, parseSetArgs(argv), services),
    setex: (context, argv) => setex(context, parseSetexArgs(argv), services),
    setnx: (context, argv) => setnx(context, parseSetnxArgs(argv), services),
    setrange: (context, argv) => setrange(context, parseSetrangeArgs(argv), services),
    strlen: (context, argv) => strlen(context, parseStrlenArgs(argv), services),
    substr: (context, argv) => substr(context, parseSubstrArgs(argv), services),
  };
}
