import { SCALARS, type Scalar } from '../../grammar/scalars.ts';

/** What differs between the server's generated code and a module's. */
export interface EmitTarget {
  readonly scalars: Readonly<Record<string, Scalar>>;
  /** The command that writes the files. */
  readonly generator: string;
  /** `module` is a path from src/ without its ending, or one that starts with `./` for a generated neighbour. */
  pathOf(module: string, isType: boolean): string;
}

export const SERVER: EmitTarget = {
  scalars: SCALARS,
  generator: 'make generate',
  pathOf: (module) => `${module.startsWith('./') ? '' : '../../src/'}${module}.ts`,
};
