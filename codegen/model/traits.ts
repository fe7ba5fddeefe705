import type { CommandTraits } from '../../generated/traits.ts';
import { camelCase } from '../names.ts';
import type { CommandSpec, GeneratorTraits } from '../spec/types.ts';

const GENERATOR_TRAITS: Readonly<Record<keyof GeneratorTraits, true>> = {
  variable_key_flags: true,
  secrets: true,
  why_parsed_as: true,
  why_handler_parses: true,
};

/** Takes the name that the schema gives the trait. */
export function isRunTimeTrait(name: string): boolean {
  return !Object.hasOwn(GENERATOR_TRAITS, name);
}

/** The traits of the container and of the command itself, as the server sees them. */
export function runTimeTraits(spec: CommandSpec, container: CommandSpec | undefined): CommandTraits {
  const traits = Object.entries({ ...container?.traits, ...spec.traits }).filter(([name]) => isRunTimeTrait(name));
  return Object.fromEntries(traits.map(([name, value]) => [camelCase(name), value]));
}
