import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { textToBinary } from '../../core/bytes/bytes.ts';
import type { ModuleLoadRequest } from '../../features/modules/loading/loaded-module.ts';
import type { ModuleSource, ServerOptions } from './api.ts';
import { badValue, checkOptionNames } from './options.ts';

/** Reads the option `modules`. */
export function loadRequestsFor(modules: ServerOptions['modules'] = []): ModuleLoadRequest[] {
  if (!Array.isArray(modules)) throw badValue('modules', 'an array', modules);
  return modules.map((item) => {
    if (typeof item !== 'object' || item === null || !('module' in item)) return loadRequestFor(item, []);
    checkOptionNames('An item of modules', item, ['module', 'args']);
    const { module, args = [] } = item;
    const isText = Array.isArray(args) && args.every((arg) => typeof arg === 'string');
    if (!isText) throw badValue('args', 'an array of strings', args);
    return loadRequestFor(module, args.map(textToBinary));
  });
}

function loadRequestFor(source: ModuleSource, args: readonly string[]): ModuleLoadRequest {
  if (typeof source === 'string') return { path: textToBinary(resolve(source)), args };
  if (
    typeof source !== 'object' ||
    source === null ||
    !('href' in source || 'apiVersion' in source || 'default' in source)
  ) {
    throw badValue('modules', 'an array of paths, file URLs, modules or { module, args }', source);
  }
  return 'href' in source
    ? loadRequestFor(fileURLToPath(String(source.href)), args)
    : { path: '', args, module: source };
}
