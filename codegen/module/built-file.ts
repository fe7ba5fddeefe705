import type { BuiltModule } from '../../src/features/modules/loading/built.ts';
import { GlobalTimers } from '../../src/features/modules/loading/global-timers.ts';
import { evaluateModuleFile } from '../../src/features/modules/loading/module-file.ts';
import { NODE_FILE_SYSTEM } from '../../src/hosts/node/files/file-system.ts';

/** Runs the top level of a built file, but not its `setup`. */
export function readBuiltModule(path: string): BuiltModule {
  const timers = new GlobalTimers(() => undefined);
  try {
    return evaluateModuleFile(NODE_FILE_SYSTEM, path, timers.functions);
  } finally {
    timers.clearAll();
  }
}
