import { pointer } from '../faults.ts';
import type { ArgumentSpec, CommandSpec } from '../types.ts';

/** An argument with its place in the command. */
export interface GrammarNode {
  readonly argument: ArgumentSpec;
  readonly place: string;
  readonly children: GrammarNodes;
}

export type GrammarNodes = readonly GrammarNode[];

/** The grammar as COMMAND DOCS shows it. */
export function documentedGrammar(owner: CommandSpec | ArgumentSpec, base = ''): GrammarNodes {
  return (owner.arguments ?? []).map((argument, index) => {
    const place = pointer(base, 'arguments', index);
    return { argument, place, children: documentedGrammar(argument, place) };
  });
}

/** The grammar as the parser reads it, with each `parsed_as` in the place of what it replaces. */
export function parsedGrammar(spec: CommandSpec): GrammarNodes {
  return substitute(spec, spec.parsed_as ? 'parsed_as' : 'arguments', '');
}

function substitute(owner: CommandSpec | ArgumentSpec, field: 'arguments' | 'parsed_as', base: string): GrammarNodes {
  return (owner[field] ?? []).flatMap((argument, index) => {
    const place = pointer(base, field, index);
    if (argument.parsed_as) return substitute(argument, 'parsed_as', place);
    return [{ argument, place, children: substitute(argument, 'arguments', place) }];
  });
}

/** Every argument, at any depth. */
export function allNodes(grammar: GrammarNodes): GrammarNode[] {
  return grammar.flatMap((node) => [node, ...allNodes(node.children)]);
}

export function bothGrammars(spec: CommandSpec): GrammarNodes[] {
  return [documentedGrammar(spec), parsedGrammar(spec)];
}
