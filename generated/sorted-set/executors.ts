// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import * as handlers from '../../src/handlers/sorted-set/index.ts';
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
} from './parsers.ts';

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    bzmpop: (context, argv) => (handlers.bzmpop satisfies Handler<'bzmpop'>)(context, parseBzmpopArgs(argv), services),
    bzpopmax: (context, argv) =>
      (handlers.bzpopmax satisfies Handler<'bzpopmax'>)(context, parseBzpopmaxArgs(argv), services),
    bzpopmin: (context, argv) =>
      (handlers.bzpopmin satisfies Handler<'bzpopmin'>)(context, parseBzpopminArgs(argv), services),
    zadd: (context, argv) => (handlers.zadd satisfies Handler<'zadd'>)(context, parseZaddArgs(argv), services),
    zcard: (context, argv) => (handlers.zcard satisfies Handler<'zcard'>)(context, parseZcardArgs(argv), services),
    zcount: (context, argv) => (handlers.zcount satisfies Handler<'zcount'>)(context, parseZcountArgs(argv), services),
    zdiff: (context, argv) => (handlers.zdiff satisfies Handler<'zdiff'>)(context, parseZdiffArgs(argv), services),
    zdiffstore: (context, argv) =>
      (handlers.zdiffstore satisfies Handler<'zdiffstore'>)(context, parseZdiffstoreArgs(argv), services),
    zincrby: (context, argv) =>
      (handlers.zincrby satisfies Handler<'zincrby'>)(context, parseZincrbyArgs(argv), services),
    zinter: (context, argv) => (handlers.zinter satisfies Handler<'zinter'>)(context, parseZinterArgs(argv), services),
    zintercard: (context, argv) =>
      (handlers.zintercard satisfies Handler<'zintercard'>)(context, parseZintercardArgs(argv), services),
    zinterstore: (context, argv) =>
      (handlers.zinterstore satisfies Handler<'zinterstore'>)(context, parseZinterstoreArgs(argv), services),
    zlexcount: (context, argv) =>
      (handlers.zlexcount satisfies Handler<'zlexcount'>)(context, parseZlexcountArgs(argv), services),
    zmpop: (context, argv) => (handlers.zmpop satisfies Handler<'zmpop'>)(context, parseZmpopArgs(argv), services),
    zmscore: (context, argv) =>
      (handlers.zmscore satisfies Handler<'zmscore'>)(context, parseZmscoreArgs(argv), services),
    zpopmax: (context, argv) =>
      (handlers.zpopmax satisfies Handler<'zpopmax'>)(context, parseZpopmaxArgs(argv), services),
    zpopmin: (context, argv) =>
      (handlers.zpopmin satisfies Handler<'zpopmin'>)(context, parseZpopminArgs(argv), services),
    zrandmember: (context, argv) =>
      (handlers.zrandmember satisfies Handler<'zrandmember'>)(context, parseZrandmemberArgs(argv), services),
    zrange: (context, argv) => (handlers.zrange satisfies Handler<'zrange'>)(context, parseZrangeArgs(argv), services),
    zrangebylex: (context, argv) =>
      (handlers.zrangebylex satisfies Handler<'zrangebylex'>)(context, parseZrangebylexArgs(argv), services),
    zrangebyscore: (context, argv) =>
      (handlers.zrangebyscore satisfies Handler<'zrangebyscore'>)(context, parseZrangebyscoreArgs(argv), services),
    zrangestore: (context, argv) =>
      (handlers.zrangestore satisfies Handler<'zrangestore'>)(context, parseZrangestoreArgs(argv), services),
    zrank: (context, argv) => (handlers.zrank satisfies Handler<'zrank'>)(context, parseZrankArgs(argv), services),
    zrem: (context, argv) => (handlers.zrem satisfies Handler<'zrem'>)(context, parseZremArgs(argv), services),
    zremrangebylex: (context, argv) =>
      (handlers.zremrangebylex satisfies Handler<'zremrangebylex'>)(context, parseZremrangebylexArgs(argv), services),
    zremrangebyrank: (context, argv) =>
      (handlers.zremrangebyrank satisfies Handler<'zremrangebyrank'>)(
        context,
        parseZremrangebyrankArgs(argv),
        services,
      ),
    zremrangebyscore: (context, argv) =>
      (handlers.zremrangebyscore satisfies Handler<'zremrangebyscore'>)(
        context,
        parseZremrangebyscoreArgs(argv),
        services,
      ),
    zrevrange: (context, argv) =>
      (handlers.zrevrange satisfies Handler<'zrevrange'>)(context, parseZrevrangeArgs(argv), services),
    zrevrangebylex: (context, argv) =>
      (handlers.zrevrangebylex satisfies Handler<'zrevrangebylex'>)(context, parseZrevrangebylexArgs(argv), services),
    zrevrangebyscore: (context, argv) =>
      (handlers.zrevrangebyscore satisfies Handler<'zrevrangebyscore'>)(
        context,
        parseZrevrangebyscoreArgs(argv),
        services,
      ),
    zrevrank: (context, argv) =>
      (handlers.zrevrank satisfies Handler<'zrevrank'>)(context, parseZrevrankArgs(argv), services),
    zscan: (context, argv) => (handlers.zscan satisfies Handler<'zscan'>)(context, parseZscanArgs(argv), services),
    zscore: (context, argv) => (handlers.zscore satisfies Handler<'zscore'>)(context, parseZscoreArgs(argv), services),
    zunion: (context, argv) => (handlers.zunion satisfies Handler<'zunion'>)(context, parseZunionArgs(argv), services),
    zunionstore: (context, argv) =>
      (handlers.zunionstore satisfies Handler<'zunionstore'>)(context, parseZunionstoreArgs(argv), services),
  };
}
