// Generated from commands/string/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import * as handlers from '../../src/handlers/string/index.ts';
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
} from './parsers.ts';

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    append: (context, argv) => (handlers.append satisfies Handler<'append'>)(context, parseAppendArgs(argv), services),
    decr: (context, argv) => (handlers.decr satisfies Handler<'decr'>)(context, parseDecrArgs(argv), services),
    decrby: (context, argv) => (handlers.decrby satisfies Handler<'decrby'>)(context, parseDecrbyArgs(argv), services),
    get: (context, argv) => (handlers.get satisfies Handler<'get'>)(context, parseGetArgs(argv), services),
    getdel: (context, argv) => (handlers.getdel satisfies Handler<'getdel'>)(context, parseGetdelArgs(argv), services),
    getex: (context, argv) => (handlers.getex satisfies Handler<'getex'>)(context, parseGetexArgs(argv), services),
    getrange: (context, argv) =>
      (handlers.getrange satisfies Handler<'getrange'>)(context, parseGetrangeArgs(argv), services),
    getset: (context, argv) => (handlers.getset satisfies Handler<'getset'>)(context, parseGetsetArgs(argv), services),
    incr: (context, argv) => (handlers.incr satisfies Handler<'incr'>)(context, parseIncrArgs(argv), services),
    incrby: (context, argv) => (handlers.incrby satisfies Handler<'incrby'>)(context, parseIncrbyArgs(argv), services),
    incrbyfloat: (context, argv) =>
      (handlers.incrbyfloat satisfies Handler<'incrbyfloat'>)(context, parseIncrbyfloatArgs(argv), services),
    lcs: (context, argv) => (handlers.lcs satisfies Handler<'lcs'>)(context, parseLcsArgs(argv), services),
    mget: (context, argv) => (handlers.mget satisfies Handler<'mget'>)(context, parseMgetArgs(argv), services),
    mset: (context, argv) => (handlers.mset satisfies Handler<'mset'>)(context, parseMsetArgs(argv), services),
    msetnx: (context, argv) => (handlers.msetnx satisfies Handler<'msetnx'>)(context, parseMsetnxArgs(argv), services),
    psetex: (context, argv) => (handlers.psetex satisfies Handler<'psetex'>)(context, parsePsetexArgs(argv), services),
    set: (context, argv) => (handlers.set satisfies Handler<'set'>)(context, parseSetArgs(argv), services),
    setex: (context, argv) => (handlers.setex satisfies Handler<'setex'>)(context, parseSetexArgs(argv), services),
    setnx: (context, argv) => (handlers.setnx satisfies Handler<'setnx'>)(context, parseSetnxArgs(argv), services),
    setrange: (context, argv) =>
      (handlers.setrange satisfies Handler<'setrange'>)(context, parseSetrangeArgs(argv), services),
    strlen: (context, argv) => (handlers.strlen satisfies Handler<'strlen'>)(context, parseStrlenArgs(argv), services),
    substr: (context, argv) => (handlers.substr satisfies Handler<'substr'>)(context, parseSubstrArgs(argv), services),
  };
}
