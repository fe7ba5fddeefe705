import type { BuiltModule } from '../../src/features/modules/loading/built.ts';
import { evaluateModuleFile } from '../../src/features/modules/loading/module-file.ts';
import { NODE_FILE_SYSTEM } from '../../src/hosts/node/files/file-system.ts';
import { NODE_MODULE_RUNNER } from '../../src/hosts/node/modules/module-runner.ts';

/** Runs the top level of a built file, but not its `setup`. */
export function readBuiltModule(path: string): BuiltModule {
  const timers = NODE_MODULE_RUNNER.createTimers(() => undefined);
  try {
    return evaluateModuleFile({ fileSystem: NODE_FILE_SYSTEM, modules: NODE_MODULE_RUNNER }, path, timers.functions);
  } finally {
    timers.clearAll();
  }
}
