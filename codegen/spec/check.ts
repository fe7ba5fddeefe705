import { checkArguments } from './checks/arguments.ts';
import { checkArity } from './checks/arity.ts';
import { checkKeySpecs } from './checks/key-specs.ts';
import { checkCommandNames } from './checks/names.ts';
import { checkParser } from './checks/parser.ts';
import { checkReply } from './checks/reply.ts';
import { checkTokens } from './checks/tokens.ts';
import { pointer, type SpecFinding } from './faults.ts';
import type { CommandSpec, LoadedSpec, SpecFault } from './types.ts';

/** Looks at one command. Its places start at the command, as in `/arity`. */
type CommandCheck = (spec: CommandSpec) => Iterable<SpecFinding>;

const COMMAND_CHECKS: readonly CommandCheck[] = [
  checkArity,
  checkKeySpecs,
  checkArguments,
  checkTokens,
  checkReply,
  checkParser,
];

/** The faults that the schema cannot see. */
export function checkSpecs(specs: readonly LoadedSpec[]): SpecFault[] {
  return [...checkCommandNames(specs), ...specs.flatMap(checkCommand)];
}

function checkCommand({ file, key, spec }: LoadedSpec): SpecFault[] {
  // The documented and the parsed grammar share most arguments, so a fault is often found in both.
  const distinct = new Map<string, SpecFault>();
  for (const check of COMMAND_CHECKS) {
    for (const finding of check(spec)) {
      distinct.set(`${finding.place} ${finding.cause}`, { file, ...finding, place: pointer('', key) + finding.place });
    }
  }
  return [...distinct.values()];
}
