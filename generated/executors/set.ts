// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import {
  sdiff,
  sdiffstore,
  sinter,
  sintercard,
  sinterstore,
  sunion,
  sunionstore,
} from '../../src/types/set/handlers/algebra.ts';
import { spop, srandmember } from '../../src/types/set/handlers/random.ts';
import { scard, sismember, smembers, smismember, sscan } from '../../src/types/set/handlers/read.ts';
import { sadd, smove, srem } from '../../src/types/set/handlers/write.ts';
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
} from '../set/parsers.ts';

export type Services = ServicesOf<
  | typeof sadd
  | typeof scard
  | typeof sdiff
  | typeof sdiffstore
  | typeof sinter
  | typeof sintercard
  | typeof sinterstore
  | typeof sismember
  | typeof smembers
  | typeof smismember
  | typeof smove
  | typeof spop
  | typeof srandmember
  | typeof srem
  | typeof sscan
  | typeof sunion
  | typeof sunionstore
>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    sadd: (context, argv) => sadd(context, parseSaddArgs(argv), services),
    scard: (context, argv) => scard(context, parseScardArgs(argv), services),
    sdiff: (context, argv) => sdiff(context, parseSdiffArgs(argv), services),
    sdiffstore: (context, argv) => sdiffstore(context, parseSdiffstoreArgs(argv), services),
    sinter: (context, argv) => sinter(context, parseSinterArgs(argv), services),
    sintercard: (context, argv) => sintercard(context, parseSintercardArgs(argv), services),
    sinterstore: (context, argv) => sinterstore(context, parseSinterstoreArgs(argv), services),
    sismember: (context, argv) => sismember(context, parseSismemberArgs(argv), services),
    smembers: (context, argv) => smembers(context, parseSmembersArgs(argv), services),
    smismember: (context, argv) => smismember(context, parseSmismemberArgs(argv), services),
    smove: (context, argv) => smove(context, parseSmoveArgs(argv), services),
    spop: (context, argv) => spop(context, parseSpopArgs(argv), services),
    srandmember: (context, argv) => srandmember(context, parseSrandmemberArgs(argv), services),
    srem: (context, argv) => srem(context, parseSremArgs(argv), services),
    sscan: (context, argv) => sscan(context, parseSscanArgs(argv), services),
    sunion: (context, argv) => sunion(context, parseSunionArgs(argv), services),
    sunionstore: (context, argv) => sunionstore(context, parseSunionstoreArgs(argv), services),
  };
}
