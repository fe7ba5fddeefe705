import { error, pointer, quote, type SpecFinding, warning } from '../faults.ts';
import type { CommandSpec } from '../types.ts';
import { allNodes, bothGrammars, type GrammarNode, type GrammarNodes } from './grammar.ts';

/** Checks that each argument's fields fit together, and that siblings can be told apart by name. */
export function* checkArguments(spec: CommandSpec): Iterable<SpecFinding> {
  for (const grammar of bothGrammars(spec)) {
    yield* checkNames(grammar);
    for (const node of allNodes(grammar)) {
      yield* checkNames(node.children);
      yield* checkFields(node);
    }
  }
}

function* checkNames(siblings: GrammarNodes): Iterable<SpecFinding> {
  const seen = new Set<string>();
  for (const { argument, place } of siblings) {
    const name = argument.name.toLowerCase();
    if (seen.has(name)) {
      yield error(pointer(place, 'name'), `duplicate argument name ${quote(argument.name)} among siblings; rename one`);
    }
    seen.add(name);
  }
}

function* checkFields({ argument, place }: GrammarNode): Iterable<SpecFinding> {
  const { type, token, minimum, maximum } = argument;
  const nests = type === 'oneof' || type === 'block';
  if (nests && !argument.arguments) yield error(place, `a ${type} needs "arguments"`);
  if (!nests && argument.arguments) {
    yield error(pointer(place, 'arguments'), `only a oneof or a block has "arguments", and the type here is ${type}`);
  }
  if (type === 'pure-token' && token === undefined) yield warning(place, 'a pure-token needs a "token"');
  if (argument.multiple_token && !(argument.multiple && token !== undefined)) {
    yield warning(pointer(place, 'multiple_token'), 'multiple_token has no effect without "multiple" and a "token"');
  }
  if (minimum !== undefined && maximum !== undefined && BigInt(minimum) > BigInt(maximum)) {
    yield error(pointer(place, 'minimum'), `minimum ${minimum} is above maximum ${maximum}`);
  }
}
