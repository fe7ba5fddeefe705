// Generated from commands/stream/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import * as handlers from '../../src/handlers/stream/index.ts';
import { Status } from '../../src/resp/reply.ts';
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
} from './parsers.ts';

const xgroupHelp = (): Status[] =>
  [
    'XGROUP <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'CREATE <key> <group> (<id>|$) [MKSTREAM] [ENTRIESREAD <entries-read>]',
    '    Adds a consumer group that reads from after an ID.',
    'CREATECONSUMER <key> <group> <consumer>',
    '    Adds a consumer to a group.',
    'DELCONSUMER <key> <group> <consumer>',
    '    Removes a consumer and its pending entries from a group.',
    'DESTROY <key> <group>',
    '    Removes a group with its consumers and its pending list.',
    'SETID <key> <group> (<id>|$) [ENTRIESREAD <entries-read>]',
    '    Sets the ID after which a group reads.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

const xinfoHelp = (): Status[] =>
  [
    'XINFO <subcommand> [<arg> [value] [opt] ...]. Subcommands are:',
    'CONSUMERS <key> <group>',
    "    Lists a group's consumers.",
    'GROUPS <key>',
    "    Lists a stream's consumer groups.",
    'STREAM <key> [FULL [COUNT <count>]]',
    '    Describes a stream, briefly or with its entries, groups and consumers.',
    'HELP',
    '    Lists the subcommands.',
  ].map((line) => new Status(line));

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    xack: (context, argv) => (handlers.xack satisfies Handler<'xack'>)(context, parseXackArgs(argv), services),
    xadd: (context, argv) => (handlers.xadd satisfies Handler<'xadd'>)(context, parseXaddArgs(argv), services),
    xautoclaim: (context, argv) =>
      (handlers.xautoclaim satisfies Handler<'xautoclaim'>)(context, parseXautoclaimArgs(argv), services),
    xclaim: (context, argv) => (handlers.xclaim satisfies Handler<'xclaim'>)(context, parseXclaimArgs(argv), services),
    xdel: (context, argv) => (handlers.xdel satisfies Handler<'xdel'>)(context, parseXdelArgs(argv), services),
    'xgroup|create': (context, argv) =>
      (handlers.xgroupCreate satisfies Handler<'xgroup|create'>)(context, parseXgroupCreateArgs(argv), services),
    'xgroup|createconsumer': (context, argv) =>
      (handlers.xgroupCreateconsumer satisfies Handler<'xgroup|createconsumer'>)(
        context,
        parseXgroupCreateconsumerArgs(argv),
        services,
      ),
    'xgroup|delconsumer': (context, argv) =>
      (handlers.xgroupDelconsumer satisfies Handler<'xgroup|delconsumer'>)(
        context,
        parseXgroupDelconsumerArgs(argv),
        services,
      ),
    'xgroup|destroy': (context, argv) =>
      (handlers.xgroupDestroy satisfies Handler<'xgroup|destroy'>)(context, parseXgroupDestroyArgs(argv), services),
    'xgroup|setid': (context, argv) =>
      (handlers.xgroupSetid satisfies Handler<'xgroup|setid'>)(context, parseXgroupSetidArgs(argv), services),
    'xinfo|consumers': (context, argv) =>
      (handlers.xinfoConsumers satisfies Handler<'xinfo|consumers'>)(context, parseXinfoConsumersArgs(argv), services),
    'xinfo|groups': (context, argv) =>
      (handlers.xinfoGroups satisfies Handler<'xinfo|groups'>)(context, parseXinfoGroupsArgs(argv), services),
    'xinfo|stream': (context, argv) =>
      (handlers.xinfoStream satisfies Handler<'xinfo|stream'>)(context, parseXinfoStreamArgs(argv), services),
    xlen: (context, argv) => (handlers.xlen satisfies Handler<'xlen'>)(context, parseXlenArgs(argv), services),
    xpending: (context, argv) =>
      (handlers.xpending satisfies Handler<'xpending'>)(context, parseXpendingArgs(argv), services),
    xrange: (context, argv) => (handlers.xrange satisfies Handler<'xrange'>)(context, parseXrangeArgs(argv), services),
    xread: (context, argv) => (handlers.xread satisfies Handler<'xread'>)(context, parseXreadArgs(argv), services),
    xreadgroup: (context, argv) =>
      (handlers.xreadgroup satisfies Handler<'xreadgroup'>)(context, parseXreadgroupArgs(argv), services),
    xrevrange: (context, argv) =>
      (handlers.xrevrange satisfies Handler<'xrevrange'>)(context, parseXrevrangeArgs(argv), services),
    xsetid: (context, argv) => (handlers.xsetid satisfies Handler<'xsetid'>)(context, parseXsetidArgs(argv), services),
    xtrim: (context, argv) => (handlers.xtrim satisfies Handler<'xtrim'>)(context, parseXtrimArgs(argv), services),
    'xgroup|help': xgroupHelp,
    'xinfo|help': xinfoHelp,
  };
}
