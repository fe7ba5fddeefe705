// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { migrate } from '../../src/features/migration/handlers/migrate.ts';
import { dump, restore, restoreAsking } from '../../src/features/migration/handlers/serialise.ts';
import { parseDumpArgs, parseMigrateArgs, parseRestoreArgs } from '../generic/parsers.ts';
import { parseRestoreAskingArgs } from '../server/parsers.ts';

export type Services = ServicesOf<typeof dump | typeof migrate | typeof restore | typeof restoreAsking>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    dump: (context, argv) => dump(context, parseDumpArgs(argv), services),
    migrate: (context, argv) => migrate(context, parseMigrateArgs(argv), services),
    restore: (context, argv) => restore(context, parseRestoreArgs(argv), services),
    'restore-asking': (context, argv) => restoreAsking(context, parseRestoreAskingArgs(argv), services),
  };
}
