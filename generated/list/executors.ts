// Generated from commands/list/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import * as handlers from '../../src/handlers/list/index.ts';
import type { Services } from '../../src/handlers/services.ts';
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
} from './parsers.ts';

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    blmove: (context, argv) => (handlers.blmove satisfies Handler<'blmove'>)(context, parseBlmoveArgs(argv), services),
    blmpop: (context, argv) => (handlers.blmpop satisfies Handler<'blmpop'>)(context, parseBlmpopArgs(argv), services),
    blpop: (context, argv) => (handlers.blpop satisfies Handler<'blpop'>)(context, parseBlpopArgs(argv), services),
    brpop: (context, argv) => (handlers.brpop satisfies Handler<'brpop'>)(context, parseBrpopArgs(argv), services),
    brpoplpush: (context, argv) =>
      (handlers.brpoplpush satisfies Handler<'brpoplpush'>)(context, parseBrpoplpushArgs(argv), services),
    lindex: (context, argv) => (handlers.lindex satisfies Handler<'lindex'>)(context, parseLindexArgs(argv), services),
    linsert: (context, argv) =>
      (handlers.linsert satisfies Handler<'linsert'>)(context, parseLinsertArgs(argv), services),
    llen: (context, argv) => (handlers.llen satisfies Handler<'llen'>)(context, parseLlenArgs(argv), services),
    lmove: (context, argv) => (handlers.lmove satisfies Handler<'lmove'>)(context, parseLmoveArgs(argv), services),
    lmpop: (context, argv) => (handlers.lmpop satisfies Handler<'lmpop'>)(context, parseLmpopArgs(argv), services),
    lpop: (context, argv) => (handlers.lpop satisfies Handler<'lpop'>)(context, parseLpopArgs(argv), services),
    lpos: (context, argv) => (handlers.lpos satisfies Handler<'lpos'>)(context, parseLposArgs(argv), services),
    lpush: (context, argv) => (handlers.lpush satisfies Handler<'lpush'>)(context, parseLpushArgs(argv), services),
    lpushx: (context, argv) => (handlers.lpushx satisfies Handler<'lpushx'>)(context, parseLpushxArgs(argv), services),
    lrange: (context, argv) => (handlers.lrange satisfies Handler<'lrange'>)(context, parseLrangeArgs(argv), services),
    lrem: (context, argv) => (handlers.lrem satisfies Handler<'lrem'>)(context, parseLremArgs(argv), services),
    lset: (context, argv) => (handlers.lset satisfies Handler<'lset'>)(context, parseLsetArgs(argv), services),
    ltrim: (context, argv) => (handlers.ltrim satisfies Handler<'ltrim'>)(context, parseLtrimArgs(argv), services),
    rpop: (context, argv) => (handlers.rpop satisfies Handler<'rpop'>)(context, parseRpopArgs(argv), services),
    rpoplpush: (context, argv) =>
      (handlers.rpoplpush satisfies Handler<'rpoplpush'>)(context, parseRpoplpushArgs(argv), services),
    rpush: (context, argv) => (handlers.rpush satisfies Handler<'rpush'>)(context, parseRpushArgs(argv), services),
    rpushx: (context, argv) => (handlers.rpushx satisfies Handler<'rpushx'>)(context, parseRpushxArgs(argv), services),
  };
}
