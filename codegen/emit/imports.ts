import type { Export } from '../grammar/scalars.ts';
import { compareText } from '../spec/faults.ts';

/** Collects what a file under generated/<group>/ uses, so that it imports exactly that. */
export class Imports {
  /** By module and name: whether only the type is needed. */
  private readonly modules = new Map<string, Map<string, boolean>>();

  get names(): string[] {
    return [...this.modules.values()].flatMap((names) => [...names.keys()]);
  }

  /** `module` is a path from src/ without its ending, or one that starts with `./` for a generated neighbour. */
  value(module: string, name: string): string {
    return this.add({ module, name }, false);
  }

  type(module: string, name: string): string {
    return this.add({ module, name }, true);
  }

  toString(): string {
    const statements = [...this.modules].map(([module, names]) => {
      const isTypeOnly = [...names.values()].every((isType) => isType);
      const list = [...names].map(([name, isType]) => (isType && !isTypeOnly ? `type ${name}` : name));
      const path = module.startsWith('./') ? module : `../../src/${module}`;
      return `import ${isTypeOnly ? 'type ' : ''}{ ${list.sort(compareText).join(', ')} } from '${path}.ts';`;
    });
    return statements.sort(compareText).join('\n');
  }

  private add({ module, name }: Export, isType: boolean): string {
    const names = this.modules.get(module) ?? new Map<string, boolean>();
    this.modules.set(module, names.set(name, isType && (names.get(name) ?? true)));
    return name;
  }
}
