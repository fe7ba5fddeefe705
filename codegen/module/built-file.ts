import { NODE_FILE_SYSTEM } from '../../src/files/node-file-system.ts';
import type { BuiltModule } from '../../src/modules/built.ts';
import { GlobalTimers } from '../../src/modules/global-timers.ts';
import { evaluateModuleFile } from '../../src/modules/module-file.ts';

/** Runs the top level of a built file, but not its `setup`. */
export function readBuiltModule(path: string): BuiltModule {
  const timers = new GlobalTimers(() => undefined);
  try {
    return evaluateModuleFile(NODE_FILE_SYSTEM, path, timers.functions);
  } finally {
    timers.clearAll();
  }
}
