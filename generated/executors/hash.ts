// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import {
  hexpire,
  hexpireat,
  hexpiretime,
  hpersist,
  hpexpire,
  hpexpireat,
  hpexpiretime,
  hpttl,
  httl,
} from '../../src/types/hash/handlers/expiry.ts';
import { hincrby, hincrbyfloat } from '../../src/types/hash/handlers/increment.ts';
import { hrandfield } from '../../src/types/hash/handlers/random.ts';
import {
  hexists,
  hget,
  hgetall,
  hkeys,
  hlen,
  hmget,
  hscan,
  hstrlen,
  hvals,
} from '../../src/types/hash/handlers/read.ts';
import { hdel, hmset, hset, hsetnx } from '../../src/types/hash/handlers/write.ts';
import {
  parseHdelArgs,
  parseHexistsArgs,
  parseHexpireArgs,
  parseHexpireatArgs,
  parseHexpiretimeArgs,
  parseHgetArgs,
  parseHgetallArgs,
  parseHincrbyArgs,
  parseHincrbyfloatArgs,
  parseHkeysArgs,
  parseHlenArgs,
  parseHmgetArgs,
  parseHmsetArgs,
  parseHpersistArgs,
  parseHpexpireArgs,
  parseHpexpireatArgs,
  parseHpexpiretimeArgs,
  parseHpttlArgs,
  parseHrandfieldArgs,
  parseHscanArgs,
  parseHsetArgs,
  parseHsetnxArgs,
  parseHstrlenArgs,
  parseHttlArgs,
  parseHvalsArgs,
} from '../hash/parsers.ts';

export type Services = ServicesOf<
  | typeof hdel
  | typeof hexists
  | typeof hexpire
  | typeof hexpireat
  | typeof hexpiretime
  | typeof hget
  | typeof hgetall
  | typeof hincrby
  | typeof hincrbyfloat
  | typeof hkeys
  | typeof hlen
  | typeof hmget
  | typeof hmset
  | typeof hpersist
  | typeof hpexpire
  | typeof hpexpireat
  | typeof hpexpiretime
  | typeof hpttl
  | typeof hrandfield
  | typeof hscan
  | typeof hset
  | typeof hsetnx
  | typeof hstrlen
  | typeof httl
  | typeof hvals
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    hdel: (context, argv) => hdel(context, parseHdelArgs(argv), services),
    hexists: (context, argv) => hexists(context, parseHexistsArgs(argv), services),
    hexpire: (context, argv) => hexpire(context, parseHexpireArgs(argv), services),
    hexpireat: (context, argv) => hexpireat(context, parseHexpireatArgs(argv), services),
    hexpiretime: (context, argv) => hexpiretime(context, parseHexpiretimeArgs(argv), services),
    hget: (context, argv) => hget(context, parseHgetArgs(argv), services),
    hgetall: (context, argv) => hgetall(context, parseHgetallArgs(argv), services),
    hincrby: (context, argv) => hincrby(context, parseHincrbyArgs(argv), services),
    hincrbyfloat: (context, argv) => hincrbyfloat(context, parseHincrbyfloatArgs(argv), services),
    hkeys: (context, argv) => hkeys(context, parseHkeysArgs(argv), services),
    hlen: (context, argv) => hlen(context, parseHlenArgs(argv), services),
    hmget: (context, argv) => hmget(context, parseHmgetArgs(argv), services),
    hmset: (context, argv) => hmset(context, parseHmsetArgs(argv), services),
    hpersist: (context, argv) => hpersist(context, parseHpersistArgs(argv), services),
    hpexpire: (context, argv) => hpexpire(context, parseHpexpireArgs(argv), services),
    hpexpireat: (context, argv) => hpexpireat(context, parseHpexpireatArgs(argv), services),
    hpexpiretime: (context, argv) => hpexpiretime(context, parseHpexpiretimeArgs(argv), services),
    hpttl: (context, argv) => hpttl(context, parseHpttlArgs(argv), services),
    hrandfield: (context, argv) => hrandfield(context, parseHrandfieldArgs(argv), services),
    hscan: (context, argv) => hscan(context, parseHscanArgs(argv), services),
    hset: (context, argv) => hset(context, parseHsetArgs(argv), services),
    hsetnx: (context, argv) => hsetnx(context, parseHsetnxArgs(argv), services),
    hstrlen: (context, argv) => hstrlen(context, parseHstrlenArgs(argv), services),
    httl: (context, argv) => httl(context, parseHttlArgs(argv), services),
    hvals: (context, argv) => hvals(context, parseHvalsArgs(argv), services),
  };
}
