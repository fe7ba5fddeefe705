// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { bgrewriteaof } from '../../src/features/persistence/handlers/append-only.ts';
import { bgsave, lastsave, save } from '../../src/features/persistence/handlers/saving.ts';
import { parseBgrewriteaofArgs, parseBgsaveArgs, parseLastsaveArgs, parseSaveArgs } from '../server/parsers.ts';

export type Services = ServicesOf<typeof bgrewriteaof | typeof bgsave | typeof lastsave | typeof save>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    bgrewriteaof: (context, argv) => bgrewriteaof(context, parseBgrewriteaofArgs(argv), services),
    bgsave: (context, argv) => bgsave(context, parseBgsaveArgs(argv), services),
    lastsave: (context, argv) => lastsave(context, parseLastsaveArgs(argv), services),
    save: (context, argv) => save(context, parseSaveArgs(argv), services),
  };
}
