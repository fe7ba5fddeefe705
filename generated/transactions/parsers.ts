// Generated from commands/transactions/ by `make generate`. Do not edit.

import { wordsBetween } from '../../src/core/arguments/words.ts';
import type { Argv } from '../../src/core/bytes/bytes.ts';
import type { DiscardArgs, ExecArgs, MultiArgs, UnwatchArgs, WatchArgs } from './types.ts';

/** DISCARD, from commands/transactions/discard.json. */
export function parseDiscardArgs(_argv: Argv): DiscardArgs {
  return {};
}

/** EXEC, from commands/transactions/exec.json. */
export function parseExecArgs(_argv: Argv): ExecArgs {
  return {};
}

/** MULTI, from commands/transactions/multi.json. */
export function parseMultiArgs(_argv: Argv): MultiArgs {
  return {};
}

/** UNWATCH, from commands/transactions/unwatch.json. */
export function parseUnwatchArgs(_argv: Argv): UnwatchArgs {
  return {};
}

/** WATCH, from commands/transactions/watch.json. */
export function parseWatchArgs(argv: Argv): WatchArgs {
  const keys = wordsBetween(argv, 1);
  return { keys };
}
