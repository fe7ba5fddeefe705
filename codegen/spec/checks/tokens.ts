import { error, pointer, quote, type SpecFinding } from '../faults.ts';
import type { CommandSpec } from '../types.ts';
import { allNodes, bothGrammars, type GrammarNode, type GrammarNodes } from './grammar.ts';

/**
 * A token is ambiguous if two arguments that have it can stand at the same point of a request. The LEFT of LMOVE's
 * two directions is not: the position tells them apart.
 */
export function* checkTokens(spec: CommandSpec): Iterable<SpecFinding> {
  for (const grammar of bothGrammars(spec)) {
    yield* checkSequence(grammar);
    for (const { argument, children } of allNodes(grammar)) {
      yield* argument.type === 'oneof' ? checkBranches(children) : checkSequence(children);
    }
  }
}

/** The arguments whose token could be the next word, by token. */
type Rivals = Map<string, GrammarNode>;

function* checkBranches(branches: GrammarNodes): Iterable<SpecFinding> {
  const rivals: Rivals = new Map();
  for (const branch of branches) {
    if (branch.argument.when_remaining !== undefined) continue;
    yield* clashes(rivals, openers(branch));
    addRivals(rivals, openers(branch));
  }
}

function* checkSequence(sequence: GrammarNodes): Iterable<SpecFinding> {
  const rivals: Rivals = new Map();
  for (const node of sequence) {
    yield* clashes(rivals, openers(node));
    if (!isOption(node)) rivals.clear();
    addRivals(rivals, stillOpenAfter(node));
  }
}

function* clashes(rivals: Rivals, candidates: GrammarNodes): Iterable<SpecFinding> {
  for (const node of candidates) {
    const rival = rivals.get(tokenOf(node));
    if (rival === undefined) continue;
    const both = `${quote(rival.argument.name)} or ${quote(node.argument.name)}`;
    yield error(pointer(node.place, 'token'), `ambiguous token ${quote(tokenOf(node))}: here it could start ${both}`);
  }
}

function addRivals(rivals: Rivals, nodes: GrammarNodes): void {
  for (const node of nodes) rivals.set(tokenOf(node), node);
}

function tokenOf({ argument }: GrammarNode): string {
  return (argument.token ?? '').toUpperCase();
}

function isOption({ argument }: GrammarNode): boolean {
  return argument.optional === true || argument.floating === true;
}

/** The arguments whose token can be this one's first word. */
function openers(node: GrammarNode): GrammarNodes {
  const { argument, children } = node;
  if (argument.token !== undefined) return [node];
  const firstFixed = argument.type === 'oneof' ? -1 : children.findIndex((child) => !isOption(child));
  return (firstFixed < 0 ? children : children.slice(0, firstFixed + 1)).flatMap(openers);
}

/** The optional arguments at the end of this one, whose token may still follow: the ANY of `COUNT n [ANY]`. */
function stillOpenAfter(node: GrammarNode): GrammarNodes {
  const { argument, children } = node;
  const repeatsOpener = argument.multiple && (argument.token === undefined || argument.multiple_token);
  const lastFixed = argument.type === 'oneof' ? 0 : children.findLastIndex((child) => !isOption(child));
  const inner = children.slice(Math.max(lastFixed, 0)).flatMap(stillOpenAfter);
  return isOption(node) || repeatsOpener ? [...openers(node), ...inner] : inner;
}
