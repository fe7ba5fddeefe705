// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { zadd, zincrby } from '../../src/types/sorted-set/handlers/add.ts';
import {
  zdiff,
  zdiffstore,
  zinter,
  zintercard,
  zinterstore,
  zunion,
  zunionstore,
} from '../../src/types/sorted-set/handlers/algebra.ts';
import { bzmpop, bzpopmax, bzpopmin, zmpop, zpopmax, zpopmin } from '../../src/types/sorted-set/handlers/pop.ts';
import { zrandmember } from '../../src/types/sorted-set/handlers/random.ts';
import {
  zrange,
  zrangebylex,
  zrangebyscore,
  zrangestore,
  zrevrange,
  zrevrangebylex,
  zrevrangebyscore,
} from '../../src/types/sorted-set/handlers/range.ts';
import {
  zcard,
  zcount,
  zlexcount,
  zmscore,
  zrank,
  zrevrank,
  zscore,
} from '../../src/types/sorted-set/handlers/read.ts';
import { zrem, zremrangebylex, zremrangebyrank, zremrangebyscore } from '../../src/types/sorted-set/handlers/remove.ts';
import { zscan } from '../../src/types/sorted-set/handlers/scan.ts';
import {
  parseBzmpopArgs,
  parseBzpopmaxArgs,
  parseBzpopminArgs,
  parseZaddArgs,
  parseZcardArgs,
  parseZcountArgs,
  parseZdiffArgs,
  parseZdiffstoreArgs,
  parseZincrbyArgs,
  parseZinterArgs,
  parseZintercardArgs,
  parseZinterstoreArgs,
  parseZlexcountArgs,
  parseZmpopArgs,
  parseZmscoreArgs,
  parseZpopmaxArgs,
  parseZpopminArgs,
  parseZrandmemberArgs,
  parseZrangeArgs,
  parseZrangebylexArgs,
  parseZrangebyscoreArgs,
  parseZrangestoreArgs,
  parseZrankArgs,
  parseZremArgs,
  parseZremrangebylexArgs,
  parseZremrangebyrankArgs,
  parseZremrangebyscoreArgs,
  parseZrevrangeArgs,
  parseZrevrangebylexArgs,
  parseZrevrangebyscoreArgs,
  parseZrevrankArgs,
  parseZscanArgs,
  parseZscoreArgs,
  parseZunionArgs,
  parseZunionstoreArgs,
} from '../sorted-set/parsers.ts';

export type Services = ServicesOf<
  | typeof bzmpop
  | typeof bzpopmax
  | typeof bzpopmin
  | typeof zadd
  | typeof zcard
  | typeof zcount
  | typeof zdiff
  | typeof zdiffstore
  | typeof zincrby
  | typeof zinter
  | typeof zintercard
  | typeof zinterstore
  | typeof zlexcount
  | typeof zmpop
  | typeof zmscore
  | typeof zpopmax
  | typeof zpopmin
  | typeof zrandmember
  | typeof zrange
  | typeof zrangebylex
  | typeof zrangebyscore
  | typeof zrangestore
  | typeof zrank
  | typeof zrem
  | typeof zremrangebylex
  | typeof zremrangebyrank
  | typeof zremrangebyscore
  | typeof zrevrange
  | typeof zrevrangebylex
  | typeof zrevrangebyscore
  | typeof zrevrank
  | typeof zscan
  | typeof zscore
  | typeof zunion
  | typeof zunionstore
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    bzmpop: (context, argv) => bzmpop(context, parseBzmpopArgs(argv), services),
    bzpopmax: (context, argv) => bzpopmax(context, parseBzpopmaxArgs(argv), services),
    bzpopmin: (context, argv) => bzpopmin(context, parseBzpopminArgs(argv), services),
    zadd: (context, argv) => zadd(context, parseZaddArgs(argv), services),
    zcard: (context, argv) => zcard(context, parseZcardArgs(argv), services),
    zcount: (context, argv) => zcount(context, parseZcountArgs(argv), services),
    zdiff: (context, argv) => zdiff(context, parseZdiffArgs(argv), services),
    zdiffstore: (context, argv) => zdiffstore(context, parseZdiffstoreArgs(argv), services),
    zincrby: (context, argv) => zincrby(context, parseZincrbyArgs(argv), services),
    zinter: (context, argv) => zinter(context, parseZinterArgs(argv), services),
    zintercard: (context, argv) => zintercard(context, parseZintercardArgs(argv), services),
    zinterstore: (context, argv) => zinterstore(context, parseZinterstoreArgs(argv), services),
    zlexcount: (context, argv) => zlexcount(context, parseZlexcountArgs(argv), services),
    zmpop: (context, argv) => zmpop(context, parseZmpopArgs(argv), services),
    zmscore: (context, argv) => zmscore(context, parseZmscoreArgs(argv), services),
    zpopmax: (context, argv) => zpopmax(context, parseZpopmaxArgs(argv), services),
    zpopmin: (context, argv) => zpopmin(context, parseZpopminArgs(argv), services),
    zrandmember: (context, argv) => zrandmember(context, parseZrandmemberArgs(argv), services),
    zrange: (context, argv) => zrange(context, parseZrangeArgs(argv), services),
    zrangebylex: (context, argv) => zrangebylex(context, parseZrangebylexArgs(argv), services),
    zrangebyscore: (context, argv) => zrangebyscore(context, parseZrangebyscoreArgs(argv), services),
    zrangestore: (context, argv) => zrangestore(context, parseZrangestoreArgs(argv), services),
    zrank: (context, argv) => zrank(context, parseZrankArgs(argv), services),
    zrem: (context, argv) => zrem(context, parseZremArgs(argv), services),
    zremrangebylex: (context, argv) => zremrangebylex(context, parseZremrangebylexArgs(argv), services),
    zremrangebyrank: (context, argv) => zremrangebyrank(context, parseZremrangebyrankArgs(argv), services),
    zremrangebyscore: (context, argv) => zremrangebyscore(context, parseZremrangebyscoreArgs(argv), services),
    zrevrange: (context, argv) => zrevrange(context, parseZrevrangeArgs(argv), services),
    zrevrangebylex: (context, argv) => zrevrangebylex(context, parseZrevrangebylexArgs(argv), services),
    zrevrangebyscore: (context, argv) => zrevrangebyscore(context, parseZrevrangebyscoreArgs(argv), services),
    zrevrank: (context, argv) => zrevrank(context, parseZrevrankArgs(argv), services),
    zscan: (context, argv) => zscan(context, parseZscanArgs(argv), services),
    zscore: (context, argv) => zscore(context, parseZscoreArgs(argv), services),
    zunion: (context, argv) => zunion(context, parseZunionArgs(argv), services),
    zunionstore: (context, argv) => zunionstore(context, parseZunionstoreArgs(argv), services),
  };
}
