// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { discard, exec, multi, unwatch, watch } from '../../src/core/handlers/transactions/transactions.ts';
import {
  parseDiscardArgs,
  parseExecArgs,
  parseMultiArgs,
  parseUnwatchArgs,
  parseWatchArgs,
} from '../transactions/parsers.ts';

export type Services = ServicesOf<typeof discard | typeof exec | typeof multi | typeof unwatch | typeof watch>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    discard: (context, argv) => discard(context, parseDiscardArgs(argv), services),
    exec: (context, argv) => exec(context, parseExecArgs(argv), services),
    multi: (context, argv) => multi(context, parseMultiArgs(argv), services),
    unwatch: (context, argv) => unwatch(context, parseUnwatchArgs(argv), services),
    watch: (context, argv) => watch(context, parseWatchArgs(argv), services),
  };
}
