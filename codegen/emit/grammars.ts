import type { ArgumentProperty, CommandGrammar, GrammarArgument } from '../../src/tools/fuzzer/requests/grammar.ts';
import { allTerms, leadingTokens, segmentsOf, type Term, termsIn } from '../grammar/grammar.ts';
import { scalarNameOf } from '../grammar/scalars.ts';
import type { CommandModel } from '../model/command.ts';
import { branchesOf } from '../reply/branches.ts';
import { allNodes, documentedGrammar } from '../spec/checks/grammar.ts';
import type { ArgumentSpec, ReplySchema } from '../spec/types.ts';
import template from '../templates/grammars.hbs?raw';
import { header, render, type SpecGroup } from './source/source-file.ts';

/** What an argument's properties depend on, beyond itself. */
interface Surroundings {
  readonly documented: readonly ArgumentSpec[];
  readonly counts: readonly (string | undefined)[];
}

/** Each command's grammar as data, from which the fuzzer makes requests. */
export function emitGrammars(group: SpecGroup): string {
  const grammars = grammarsOf(group.commands);
  return render(template, { header: header(`${group.name}/`), grammars });
}

export function grammarsOf(commands: readonly CommandModel[]): CommandGrammar[] {
  return commands.filter(({ role }) => role === 'handled').map(toGrammar);
}

function toGrammar({ name, group, spec, flags, categories, traits, terms }: CommandModel): CommandGrammar {
  const surroundings = {
    documented: allNodes(documentedGrammar(spec)).map(({ argument }) => argument),
    counts: allTerms(terms).map((term) => term.spec.counted_by),
  };
  return {
    name,
    group,
    since: spec.since,
    changedIn: spec.history?.map(([version]) => version),
    flags: flags.map((flag) => flag.toLowerCase()),
    categories,
    tips: spec.command_tips?.map((tip) => tip.toLowerCase()),
    traits: Object.keys(traits).length > 0 ? traits : undefined,
    reply: replyKind(spec.reply_schema ?? {}),
    arguments: toArguments(terms, undefined, surroundings),
  };
}

function replyKind(reply: ReplySchema): CommandGrammar['reply'] {
  if (reply.repeated) return 'repeated';
  const schemas = branchesOf(reply).map(({ schema }) => schema);
  if (schemas.some(({ wire }) => wire === 'set')) return 'set';
  return schemas.some(({ type }) => type === 'object') ? 'map' : undefined;
}

function toArguments(terms: readonly Term[], parent: Term | undefined, surroundings: Surroundings): GrammarArgument[] {
  return segmentsOf(terms).flatMap((segment) =>
    termsIn(segment).map((term): GrammarArgument => {
      const { spec, kind, token, children } = term;
      const documented = surroundings.documented.find((other) => describes(other, term));
      const tests: Record<ArgumentProperty, boolean> = {
        optional: term.isOptional,
        list: term.isList,
        'repeats-token': spec.multiple_token === true,
        option: 'options' in segment,
        count: surroundings.counts.includes(spec.name),
        counted: spec.counted_by !== undefined || parent?.spec.halves === true,
        undocumented: term.isOptional && documented === undefined,
      };
      const properties = (Object.keys(tests) as ArgumentProperty[]).filter((property) => tests[property]);
      const limits = [spec.minimum, spec.maximum].filter((limit) => limit !== undefined).map(String);
      return {
        name: spec.name,
        kind,
        token,
        ...(kind === 'word' && { type: spec.type, scalar: scalarNameOf(spec) }),
        limits: unlessEmpty(limits),
        since: spec.since ?? documented?.since,
        properties: unlessEmpty(properties),
        children: unlessEmpty(toArguments(children, term, surroundings)),
      };
    }),
  );
}

function describes(documented: ArgumentSpec, term: Term): boolean {
  const token = documented.token?.toUpperCase();
  const starts = leadingTokens(term) ?? [];
  const names = allTerms([term]).map(({ spec }) => spec.name);
  return starts.length === 0 ? names.includes(documented.name) : token !== undefined && starts.includes(token);
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
