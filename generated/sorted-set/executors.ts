// Generated from commands/sorted-set/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import * as handlers from '../../src/handlers/sorted-set/index.ts';
import { parseZaddArgs, parseZincrbyArgs } from './parsers.ts';

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    zadd: (context, argv) => (handlers.zadd satisfies Handler<'zadd'>)(context, parseZaddArgs(argv), services),
    zincrby: (context, argv) =>
      (handlers.zincrby satisfies Handler<'zincrby'>)(context, parseZincrbyArgs(argv), services),
  };
}
