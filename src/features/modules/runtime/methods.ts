import { type MethodSyntax, RUN } from '../../../core/typed-calls/syntax.ts';

interface ModuleMethodRunner {
  [RUN]?(syntax: MethodSyntax, values: readonly unknown[]): unknown;
}

/** A method for each of a module's commands, which `runner` sends as it does its own. */
export function methodsFor(syntaxes: Readonly<Record<string, MethodSyntax>>, runner: ModuleMethodRunner): object {
  const run = runner?.[RUN];
  if (run === undefined)
    throw new TypeError("commandsOf takes a client of kvforge/client, a batch or a module's redis");
  return Object.fromEntries(
    Object.entries(syntaxes).map(([name, syntax]) => [
      name,
      (...values: unknown[]) => run.call(runner, syntax, values),
    ]),
  );
}
