import { Option } from 'commander';
import type { ModuleTooling } from '../../../codegen/module/tooling.ts';

export function moduleOption(): Option {
  const option = new Option('--module <path>', 'add the commands of a built module, or of its folder; may be repeated');
  return option.argParser((path: string, earlier: readonly string[] = []) => [...earlier, path]);
}

export async function loadModules(paths: readonly string[] | undefined): Promise<ModuleTooling> {
  if (paths === undefined) return { contracts: [], grammars: [] };
  const { toolingFor } = await import('../../../codegen/module/tooling.ts');
  return toolingFor(paths);
}
