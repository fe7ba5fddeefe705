// Generated from commands/hyperloglog/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import * as handlers from '../../src/handlers/hyperloglog/index.ts';
import type { Services } from '../../src/handlers/services.ts';
import {
  parsePfaddArgs,
  parsePfcountArgs,
  parsePfdebugArgs,
  parsePfmergeArgs,
  parsePfselftestArgs,
} from './parsers.ts';

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    pfadd: (context, argv) => (handlers.pfadd satisfies Handler<'pfadd'>)(context, parsePfaddArgs(argv), services),
    pfcount: (context, argv) =>
      (handlers.pfcount satisfies Handler<'pfcount'>)(context, parsePfcountArgs(argv), services),
    pfdebug: (context, argv) =>
      (handlers.pfdebug satisfies Handler<'pfdebug'>)(context, parsePfdebugArgs(argv), services),
    pfmerge: (context, argv) =>
      (handlers.pfmerge satisfies Handler<'pfmerge'>)(context, parsePfmergeArgs(argv), services),
    pfselftest: (context, argv) =>
      (handlers.pfselftest satisfies Handler<'pfselftest'>)(context, parsePfselftestArgs(argv), services),
  };
}
