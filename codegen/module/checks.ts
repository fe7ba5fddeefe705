import { GRAMMARS } from '../../generated/grammars.ts';
import { allTerms, termsOf } from '../grammar/grammar.ts';
import { SCALARS, scalarNameOf } from '../grammar/scalars.ts';
import { pascalCase } from '../names.ts';
import { branchesOf } from '../reply/branches.ts';
import { error, pointer, quote, type SpecFinding } from '../spec/faults.ts';
import type { CommandSpec, LoadedSpec, SpecFault } from '../spec/types.ts';
import { MODULE } from './target.ts';

const SERVER_FLAGS: readonly string[] = ['PROTECTED', 'SENTINEL', 'ONLY_SENTINEL'];

/** What a spec may say for the server, but not for a module. */
export function checkModuleSpecs(specs: readonly LoadedSpec[]): SpecFault[] {
  const builtIn = new Set(GRAMMARS.map(({ name }) => name.split('|')[0]));
  const byTypeName = new Map<string, string>();
  return specs.flatMap(({ file, key, name, spec }) => {
    const findings = [...checkFeatures(spec)];
    const twin = byTypeName.get(pascalCase(name)) ?? name;
    byTypeName.set(pascalCase(name), twin);
    if (builtIn.has(name)) findings.push(error('', `the server has a command ${quote(name)} already`));
    if (twin !== name)
      findings.push(
        error('', `the name differs from ${quote(twin)} only in punctuation, so their methods would clash`),
      );
    return findings.map((finding) => ({ file, ...finding, place: pointer('', key) + finding.place }));
  });
}

function* checkFeatures(spec: CommandSpec): Iterable<SpecFinding> {
  if (spec.get_keys_function !== undefined)
    yield error('/get_keys_function', "a module's key_specs must name all its keys");
  if (spec.traits !== undefined) yield error('/traits', "traits are for the server's own commands");
  for (const flag of spec.command_flags?.filter((one) => SERVER_FLAGS.includes(one)) ?? []) {
    yield error('/command_flags', `${flag} is for the server's own commands`);
  }
  const reply = spec.reply_schema ?? {};
  if (reply.repeated || branchesOf(reply).some(({ schema }) => schema.wire === 'push')) {
    yield error('/reply_schema', "a module's command has exactly one reply, and that is no push");
  }
  for (const { spec: argument, place } of allTerms(termsOf(spec))) {
    const scalar = scalarNameOf(argument);
    if (Object.hasOwn(SCALARS, scalar) && !Object.hasOwn(MODULE.scalars, scalar)) {
      yield error(pointer(place, 'scalar'), `a module cannot take a ${scalar}; use double or text`);
    }
  }
}
