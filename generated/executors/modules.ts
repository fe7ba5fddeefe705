// Generated from commands/ by `make generate`. Do not edit.

import type { Executor } from '../../src/core/engine/commands/context.ts';
import type { ServicesOf } from '../../src/core/engine/commands/handler.ts';
import { moduleList, moduleLoad, moduleLoadex, moduleUnload } from '../../src/features/modules/handlers/modules.ts';
import {
  parseModuleListArgs,
  parseModuleLoadArgs,
  parseModuleLoadexArgs,
  parseModuleUnloadArgs,
} from '../server/parsers.ts';

export type Services = ServicesOf<typeof moduleList | typeof moduleLoad | typeof moduleLoadex | typeof moduleUnload>;

/** Each command has a function of its own, so that its parser and its handler can be inlined into it. */
export function executors(services: Services): Record<string, Executor> {
  return {
    'module|list': (context, argv) => moduleList(context, parseModuleListArgs(argv), services),
    'module|load': (context, argv) => moduleLoad(context, parseModuleLoadArgs(argv), services),
    'module|loadex': (context, argv) => moduleLoadex(context, parseModuleLoadexArgs(argv), services),
    'module|unload': (context, argv) => moduleUnload(context, parseModuleUnloadArgs(argv), services),
  };
}
