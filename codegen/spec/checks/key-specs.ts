import { error, pointer, quote, type SpecFinding } from '../faults.ts';
import type { CommandSpec } from '../types.ts';
import { allNodes, bothGrammars, documentedGrammar } from './grammar.ts';

const ACCESS_MODES: readonly string[] = ['RO', 'RW', 'OW', 'RM'];

export function* checkKeySpecs(spec: CommandSpec): Iterable<SpecFinding> {
  const keySpecs = spec.key_specs ?? [];
  const used = new Set<number>();
  for (const { argument, place } of bothGrammars(spec).flatMap(allNodes)) {
    const index = argument.key_spec_index;
    if (index === undefined) continue;
    used.add(index);
    if (index < keySpecs.length) continue;
    const range =
      keySpecs.length === 0 ? 'the command has no key_specs' : `the last key spec is ${keySpecs.length - 1}`;
    yield error(pointer(place, 'key_spec_index'), `key_spec_index ${index} is out of range: ${range}`);
  }

  for (const { argument, place } of allNodes(documentedGrammar(spec))) {
    if (argument.type === 'key' && argument.key_spec_index === undefined) {
      yield error(place, `the key ${quote(argument.name)} needs a key_spec_index, or ACL and routing will not see it`);
    }
  }

  for (const [index, { flags }] of keySpecs.entries()) {
    if (flags.includes('NOT_KEY')) continue;
    const place = pointer('/key_specs', index);
    if (!used.has(index)) {
      yield error(place, `unused key spec: no argument has "key_spec_index": ${index}; point one at it, or remove it`);
    }
    const modes = flags.filter((flag) => ACCESS_MODES.includes(flag));
    if (modes.length !== 1) {
      const found = modes.join(' and ') || 'none';
      yield error(pointer(place, 'flags'), `a key spec needs exactly one of RO, RW, OW and RM, but has ${found}`);
    }
  }
}
