// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { pfadd, pfcount, pfmerge } from '../../src/types/string/hyperloglog/handlers/counting.ts';
import { pfdebug, pfselftest } from '../../src/types/string/hyperloglog/handlers/debug.ts';
import {
  parsePfaddArgs,
  parsePfcountArgs,
  parsePfdebugArgs,
  parsePfmergeArgs,
  parsePfselftestArgs,
} from '../hyperloglog/parsers.ts';

export type Services = ServicesOf<typeof pfadd | typeof pfcount | typeof pfdebug | typeof pfmerge | typeof pfselftest>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    pfadd: (context, argv) => pfadd(context, parsePfaddArgs(argv), services),
    pfcount: (context, argv) => pfcount(context, parsePfcountArgs(argv), services),
    pfdebug: (context, argv) => pfdebug(context, parsePfdebugArgs(argv), services),
    pfmerge: (context, argv) => pfmerge(context, parsePfmergeArgs(argv), services),
    pfselftest: (context, argv) => pfselftest(context, parsePfselftestArgs(argv), services),
  };
}
