import type { Statistics } from '../../core/engine/diagnostics/statistics.ts';
import { type InfoReport, sizeFields } from '../../core/server/info/report.ts';
import type { Scripting } from './scripting.ts';

/** The parts of INFO that describe scripts and functions. */
export function reportScripting(
  report: InfoReport,
  { engines, cache, libraries }: Scripting,
  statistics: Statistics,
): void {
  report.add('Memory', () => {
    const memories = engines.all.map((engine) => engine.memory());
    const forScripts = sum(memories.map((memory) => memory.scripts));
    const forLibraries = sum(memories.map((memory) => memory.libraries));
    const librarySources = sum(libraries.all.map(({ source }) => source.length));
    return {
      ...sizeFields('used_memory_lua', forScripts),
      used_memory_vm_eval: forScripts,
      used_memory_scripts_eval: cache.sourceBytes,
      number_of_cached_scripts: cache.size,
      number_of_functions: libraries.functionCount,
      number_of_libraries: libraries.all.length,
      used_memory_vm_functions: forLibraries,
      ...sizeFields('used_memory_vm_total', forScripts + forLibraries),
      used_memory_functions: librarySources,
      ...sizeFields('used_memory_scripts', cache.sourceBytes + librarySources),
    };
  });
  report.add('Stats', () => ({ evicted_scripts: statistics.evictedScripts }));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
