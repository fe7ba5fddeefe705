import type { Export } from '../../grammar/scalars.ts';
import { compareText } from '../../spec/faults.ts';
import { type EmitTarget, SERVER } from './target.ts';

/** Collects what a generated file uses, so that it imports exactly that. */
export class ImportList {
  readonly target: EmitTarget;
  /** By path and name: whether only the type is needed. */
  private readonly modules = new Map<string, Map<string, boolean>>();

  constructor(target: EmitTarget = SERVER) {
    this.target = target;
  }

  get names(): string[] {
    return [...this.modules.values()].flatMap((names) => [...names.keys()]);
  }

  /** `module` is as for `Target.pathOf`. */
  value(module: string, name: string): string {
    return this.add({ module, name }, false);
  }

  type(module: string, name: string): string {
    return this.add({ module, name }, true);
  }

  toString(): string {
    const statements = [...this.modules].map(([path, names]) => {
      const isTypeOnly = [...names.values()].every((isType) => isType);
      const list = [...names].map(([name, isType]) => (isType && !isTypeOnly ? `type ${name}` : name));
      return `import ${isTypeOnly ? 'type ' : ''}{ ${list.sort(compareText).join(', ')} } from '${path}';`;
    });
    return statements.sort(compareText).join('\n');
  }

  private add({ module, name }: Export, isType: boolean): string {
    const path = this.target.pathOf(module, isType);
    const names = this.modules.get(path) ?? new Map<string, boolean>();
    this.modules.set(path, names.set(name, isType && (names.get(name) ?? true)));
    return name;
  }
}
