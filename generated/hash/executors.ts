// Generated from commands/hash/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import * as handlers from '../../src/handlers/hash/index.ts';
import type { Services } from '../../src/handlers/services.ts';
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
} from './parsers.ts';

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    hdel: (context, argv) => (handlers.hdel satisfies Handler<'hdel'>)(context, parseHdelArgs(argv), services),
    hexists: (context, argv) =>
      (handlers.hexists satisfies Handler<'hexists'>)(context, parseHexistsArgs(argv), services),
    hexpire: (context, argv) =>
      (handlers.hexpire satisfies Handler<'hexpire'>)(context, parseHexpireArgs(argv), services),
    hexpireat: (context, argv) =>
      (handlers.hexpireat satisfies Handler<'hexpireat'>)(context, parseHexpireatArgs(argv), services),
    hexpiretime: (context, argv) =>
      (handlers.hexpiretime satisfies Handler<'hexpiretime'>)(context, parseHexpiretimeArgs(argv), services),
    hget: (context, argv) => (handlers.hget satisfies Handler<'hget'>)(context, parseHgetArgs(argv), services),
    hgetall: (context, argv) =>
      (handlers.hgetall satisfies Handler<'hgetall'>)(context, parseHgetallArgs(argv), services),
    hincrby: (context, argv) =>
      (handlers.hincrby satisfies Handler<'hincrby'>)(context, parseHincrbyArgs(argv), services),
    hincrbyfloat: (context, argv) =>
      (handlers.hincrbyfloat satisfies Handler<'hincrbyfloat'>)(context, parseHincrbyfloatArgs(argv), services),
    hkeys: (context, argv) => (handlers.hkeys satisfies Handler<'hkeys'>)(context, parseHkeysArgs(argv), services),
    hlen: (context, argv) => (handlers.hlen satisfies Handler<'hlen'>)(context, parseHlenArgs(argv), services),
    hmget: (context, argv) => (handlers.hmget satisfies Handler<'hmget'>)(context, parseHmgetArgs(argv), services),
    hmset: (context, argv) => (handlers.hmset satisfies Handler<'hmset'>)(context, parseHmsetArgs(argv), services),
    hpersist: (context, argv) =>
      (handlers.hpersist satisfies Handler<'hpersist'>)(context, parseHpersistArgs(argv), services),
    hpexpire: (context, argv) =>
      (handlers.hpexpire satisfies Handler<'hpexpire'>)(context, parseHpexpireArgs(argv), services),
    hpexpireat: (context, argv) =>
      (handlers.hpexpireat satisfies Handler<'hpexpireat'>)(context, parseHpexpireatArgs(argv), services),
    hpexpiretime: (context, argv) =>
      (handlers.hpexpiretime satisfies Handler<'hpexpiretime'>)(context, parseHpexpiretimeArgs(argv), services),
    hpttl: (context, argv) => (handlers.hpttl satisfies Handler<'hpttl'>)(context, parseHpttlArgs(argv), services),
    hrandfield: (context, argv) =>
      (handlers.hrandfield satisfies Handler<'hrandfield'>)(context, parseHrandfieldArgs(argv), services),
    hscan: (context, argv) => (handlers.hscan satisfies Handler<'hscan'>)(context, parseHscanArgs(argv), services),
    hset: (context, argv) => (handlers.hset satisfies Handler<'hset'>)(context, parseHsetArgs(argv), services),
    hsetnx: (context, argv) => (handlers.hsetnx satisfies Handler<'hsetnx'>)(context, parseHsetnxArgs(argv), services),
    hstrlen: (context, argv) =>
      (handlers.hstrlen satisfies Handler<'hstrlen'>)(context, parseHstrlenArgs(argv), services),
    httl: (context, argv) => (handlers.httl satisfies Handler<'httl'>)(context, parseHttlArgs(argv), services),
    hvals: (context, argv) => (handlers.hvals satisfies Handler<'hvals'>)(context, parseHvalsArgs(argv), services),
  };
}
