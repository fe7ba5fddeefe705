// Generated from commands/set/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import * as handlers from '../../src/handlers/set/index.ts';
import {
  parseSaddArgs,
  parseScardArgs,
  parseSdiffArgs,
  parseSdiffstoreArgs,
  parseSinterArgs,
  parseSintercardArgs,
  parseSinterstoreArgs,
  parseSismemberArgs,
  parseSmembersArgs,
  parseSmismemberArgs,
  parseSmoveArgs,
  parseSpopArgs,
  parseSrandmemberArgs,
  parseSremArgs,
  parseSscanArgs,
  parseSunionArgs,
  parseSunionstoreArgs,
} from './parsers.ts';

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    sadd: (context, argv) => (handlers.sadd satisfies Handler<'sadd'>)(context, parseSaddArgs(argv), services),
    scard: (context, argv) => (handlers.scard satisfies Handler<'scard'>)(context, parseScardArgs(argv), services),
    sdiff: (context, argv) => (handlers.sdiff satisfies Handler<'sdiff'>)(context, parseSdiffArgs(argv), services),
    sdiffstore: (context, argv) =>
      (handlers.sdiffstore satisfies Handler<'sdiffstore'>)(context, parseSdiffstoreArgs(argv), services),
    sinter: (context, argv) => (handlers.sinter satisfies Handler<'sinter'>)(context, parseSinterArgs(argv), services),
    sintercard: (context, argv) =>
      (handlers.sintercard satisfies Handler<'sintercard'>)(context, parseSintercardArgs(argv), services),
    sinterstore: (context, argv) =>
      (handlers.sinterstore satisfies Handler<'sinterstore'>)(context, parseSinterstoreArgs(argv), services),
    sismember: (context, argv) =>
      (handlers.sismember satisfies Handler<'sismember'>)(context, parseSismemberArgs(argv), services),
    smembers: (context, argv) =>
      (handlers.smembers satisfies Handler<'smembers'>)(context, parseSmembersArgs(argv), services),
    smismember: (context, argv) =>
      (handlers.smismember satisfies Handler<'smismember'>)(context, parseSmismemberArgs(argv), services),
    smove: (context, argv) => (handlers.smove satisfies Handler<'smove'>)(context, parseSmoveArgs(argv), services),
    spop: (context, argv) => (handlers.spop satisfies Handler<'spop'>)(context, parseSpopArgs(argv), services),
    srandmember: (context, argv) =>
      (handlers.srandmember satisfies Handler<'srandmember'>)(context, parseSrandmemberArgs(argv), services),
    srem: (context, argv) => (handlers.srem satisfies Handler<'srem'>)(context, parseSremArgs(argv), services),
    sscan: (context, argv) => (handlers.sscan satisfies Handler<'sscan'>)(context, parseSscanArgs(argv), services),
    sunion: (context, argv) => (handlers.sunion satisfies Handler<'sunion'>)(context, parseSunionArgs(argv), services),
    sunionstore: (context, argv) =>
      (handlers.sunionstore satisfies Handler<'sunionstore'>)(context, parseSunionstoreArgs(argv), services),
  };
}
