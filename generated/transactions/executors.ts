// Generated from commands/transactions/ by `make generate`. Do not edit.

import type { Executor } from '../../src/engine/context.ts';
import type { Handler } from '../../src/handlers/handler.ts';
import type { Services } from '../../src/handlers/services.ts';
import * as handlers from '../../src/handlers/transactions/index.ts';
import { parseDiscardArgs, parseExecArgs, parseMultiArgs, parseUnwatchArgs, parseWatchArgs } from './parsers.ts';

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    discard: (context, argv) =>
      (handlers.discard satisfies Handler<'discard'>)(context, parseDiscardArgs(argv), services),
    exec: (context, argv) => (handlers.exec satisfies Handler<'exec'>)(context, parseExecArgs(argv), services),
    multi: (context, argv) => (handlers.multi satisfies Handler<'multi'>)(context, parseMultiArgs(argv), services),
    unwatch: (context, argv) =>
      (handlers.unwatch satisfies Handler<'unwatch'>)(context, parseUnwatchArgs(argv), services),
    watch: (context, argv) => (handlers.watch satisfies Handler<'watch'>)(context, parseWatchArgs(argv), services),
  };
}
