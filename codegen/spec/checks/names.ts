import { error, pointer, quote } from '../faults.ts';
import { didYouMean } from '../suggest.ts';
import type { LoadedSpec, SpecFault } from '../types.ts';

/** Checks that no command is defined twice and that every subcommand has its container. */
export function* checkCommandNames(specs: readonly LoadedSpec[]): Iterable<SpecFault> {
  const containers = new Set(specs.filter(({ spec }) => !spec.container).map(({ name }) => name.toUpperCase()));
  const firstFiles = new Map<string, string>();
  for (const { file, key, name, spec } of specs) {
    const place = pointer('', key);
    const firstFile = firstFiles.get(name);
    if (firstFile === undefined) firstFiles.set(name, file);
    else yield { file, ...error(place, `duplicate command name: ${quote(name)} is also defined in ${firstFile}`) };

    const { container } = spec;
    if (container !== undefined && !containers.has(container.toUpperCase())) {
      const cause = `the container ${quote(container)} is missing: no valid spec defines it as a command`;
      yield { file, ...error(pointer(place, 'container'), cause + didYouMean(container, containers)) };
    }
  }
}
