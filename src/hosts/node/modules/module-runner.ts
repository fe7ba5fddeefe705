import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { ModuleRunner } from '../../../core/platform/module-runner.ts';
import { GlobalTimers } from './global-timers.ts';

/**
 * It does not use Node's loaders. They would return the old version of a rebuilt file, share its variables between
 * servers, and not work in a single executable.
 */
export const NODE_MODULE_RUNNER: ModuleRunner = {
  evaluate(source, path, globals) {
    const module = { exports: {} };
    const require = createRequire(path);
    const scope = { ...globals, module, exports: module.exports, require, __filename: path, __dirname: dirname(path) };
    const { compileFunction }: typeof import('node:vm') = require('node:vm');
    compileFunction(source, Object.keys(scope), { filename: path }).apply(module.exports, Object.values(scope));
    return module.exports;
  },
  createTimers: (onFailure) => new GlobalTimers(onFailure),
};
