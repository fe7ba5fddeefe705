// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { debug } from '../../src/core/handlers/debug/debug.ts';

export type Services = ServicesOf<typeof debug>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    debug: (context, argv) => debug(context, argv, services),
  };
}
