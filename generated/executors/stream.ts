// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { xadd } from '../../src/types/stream/handlers/add.ts';
import { xautoclaim, xclaim } from '../../src/types/stream/handlers/claim.ts';
import { xdel, xsetid, xtrim } from '../../src/types/stream/handlers/edit.ts';
import {
  xgroupCreate,
  xgroupCreateconsumer,
  xgroupDelconsumer,
  xgroupDestroy,
  xgroupSetid,
} from '../../src/types/stream/handlers/groups.ts';
import { xinfoConsumers, xinfoGroups, xinfoStream } from '../../src/types/stream/handlers/info.ts';
import { xack, xpending } from '../../src/types/stream/handlers/pending.ts';
import { xlen, xrange, xrevrange } from '../../src/types/stream/handlers/range.ts';
import { xread } from '../../src/types/stream/handlers/read.ts';
import { xreadgroup } from '../../src/types/stream/handlers/read-group.ts';
import {
  parseXackArgs,
  parseXaddArgs,
  parseXautoclaimArgs,
  parseXclaimArgs,
  parseXdelArgs,
  parseXgroupCreateArgs,
  parseXgroupCreateconsumerArgs,
  parseXgroupDelconsumerArgs,
  parseXgroupDestroyArgs,
  parseXgroupSetidArgs,
  parseXinfoConsumersArgs,
  parseXinfoGroupsArgs,
  parseXinfoStreamArgs,
  parseXlenArgs,
  parseXpendingArgs,
  parseXrangeArgs,
  parseXreadArgs,
  parseXreadgroupArgs,
  parseXrevrangeArgs,
  parseXsetidArgs,
  parseXtrimArgs,
} from '../stream/parsers.ts';

export type Services = ServicesOf<
  | typeof xack
  | typeof xadd
  | typeof xautoclaim
  | typeof xclaim
  | typeof xdel
  | typeof xgroupCreate
  | typeof xgroupCreateconsumer
  | typeof xgroupDelconsumer
  | typeof xgroupDestroy
  | typeof xgroupSetid
  | typeof xinfoConsumers
  | typeof xinfoGroups
  | typeof xinfoStream
  | typeof xlen
  | typeof xpending
  | typeof xrange
  | typeof xread
  | typeof xreadgroup
  | typeof xrevrange
  | typeof xsetid
  | typeof xtrim
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    xack: (context, argv) => xack(context, parseXackArgs(argv), services),
    xadd: (context, argv) => xadd(context, parseXaddArgs(argv), services),
    xautoclaim: (context, argv) => xautoclaim(context, parseXautoclaimArgs(argv), services),
    xclaim: (context, argv) => xclaim(context, parseXclaimArgs(argv), services),
    xdel: (context, argv) => xdel(context, parseXdelArgs(argv), services),
    'xgroup|create': (context, argv) => xgroupCreate(context, parseXgroupCreateArgs(argv), services),
    'xgroup|createconsumer': (context, argv) =>
      xgroupCreateconsumer(context, parseXgroupCreateconsumerArgs(argv), services),
    'xgroup|delconsumer': (context, argv) => xgroupDelconsumer(context, parseXgroupDelconsumerArgs(argv), services),
    'xgroup|destroy': (context, argv) => xgroupDestroy(context, parseXgroupDestroyArgs(argv), services),
    'xgroup|setid': (context, argv) => xgroupSetid(context, parseXgroupSetidArgs(argv), services),
    'xinfo|consumers': (context, argv) => xinfoConsumers(context, parseXinfoConsumersArgs(argv), services),
    'xinfo|groups': (context, argv) => xinfoGroups(context, parseXinfoGroupsArgs(argv), services),
    'xinfo|stream': (context, argv) => xinfoStream(context, parseXinfoStreamArgs(argv), services),
    xlen: (context, argv) => xlen(context, parseXlenArgs(argv), services),
    xpending: (context, argv) => xpending(context, parseXpendingArgs(argv), services),
    xrange: (context, argv) => xrange(context, parseXrangeArgs(argv), services),
    xread: (context, argv) => xread(context, parseXreadArgs(argv), services),
    xreadgroup: (context, argv) => xreadgroup(context, parseXreadgroupArgs(argv), services),
    xrevrange: (context, argv) => xrevrange(context, parseXrevrangeArgs(argv), services),
    xsetid: (context, argv) => xsetid(context, parseXsetidArgs(argv), services),
    xtrim: (context, argv) => xtrim(context, parseXtrimArgs(argv), services),
  };
}
