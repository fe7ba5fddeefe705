// What the server's own specs must declare, beyond what makes a spec valid. Other specs are not held to this.
import { allTerms } from '../grammar/grammar.ts';
import { OutlineError } from '../grammar/outline.ts';
import { allNodes, documentedGrammar } from '../spec/checks/grammar.ts';
import { quote } from '../spec/faults.ts';
import type { CommandModel } from './command.ts';
import type { HandlerSite } from './handlers.ts';
import { keyGrammarOf } from './key-grammar.ts';
import { secretRuleOf, secretTerms } from './secrets.ts';

/** One line for each thing that a spec lacks or has in excess, starting with its file. */
export function checkOwnSpecs(commands: readonly CommandModel[]): string[] {
  return commands.flatMap((command) =>
    [...checkSecondGrammar(command), ...checkKeys(command), ...checkSecrets(command)].map(
      (cause) => `${command.file}: ${cause}`,
    ),
  );
}

/** A file of handlers that parses words itself must belong to a command whose spec says why. */
export function checkHandlerParsing(commands: readonly CommandModel[], sites: readonly HandlerSite[]): string[] {
  const withReason = commands
    .filter(({ spec }) => spec.hand_parsed !== undefined || spec.traits?.why_handler_parses !== undefined)
    .map(({ name }) => name);
  const modules = new Set(sites.filter(({ parsesWords }) => parsesWords).map(({ module }) => module));
  for (const { command, module } of sites) if (withReason.includes(command)) modules.delete(module);
  return [...modules].map(
    (module) =>
      `src/${module}.ts parses words itself. Put that in the command's grammar, or give the reason in its trait why_handler_parses.`,
  );
}

function* checkSecondGrammar({ spec }: CommandModel): Iterable<string> {
  const owners = [spec, ...allNodes(documentedGrammar(spec)).map(({ argument }) => argument)];
  const hasSecond = owners.some(({ parsed_as }) => parsed_as !== undefined);
  const hasReason = spec.traits?.why_parsed_as !== undefined;
  if (hasSecond && !hasReason) yield 'say in the trait why_parsed_as why the documented grammar cannot be parsed';
  if (hasReason && !hasSecond) yield 'remove the trait why_parsed_as, since nothing has a parsed_as';
}

function* checkKeys(command: CommandModel): Iterable<string> {
  const { spec, keySpecs } = command;
  const hasFlag = (wanted: string): boolean => keySpecs.some(({ flags }) => flags.some((flag) => flag === wanted));
  if (hasFlag('variable_flags') !== (spec.traits?.variable_key_flags !== undefined)) {
    yield 'the key flag VARIABLE_FLAGS and the trait variable_key_flags go together';
  }
  const hasUnknown = keySpecs.some(({ beginSearch, findKeys }) =>
    [beginSearch.type, findKeys.type].includes('unknown'),
  );
  if ((hasUnknown || hasFlag('variable_flags') || hasFlag('incomplete')) && spec.get_keys_function === undefined) {
    yield 'the key specs do not tell everything, so add a get_keys_function to have the keys found by the grammar';
  }
  yield* failureOf(() => keyGrammarOf(command));
}

function* checkSecrets(command: CommandModel): Iterable<string> {
  const secret = secretTerms(command);
  for (const term of allTerms(command.terms)) {
    const { name, display = name } = term.spec;
    if (!display.includes('password') || secret.includes(term)) continue;
    yield `list ${quote(name)} in the trait secrets, or the slow log and MONITOR will show it`;
  }
  yield* failureOf(() => secretRuleOf(command));
}

function failureOf(derive: () => unknown): string[] {
  try {
    derive();
    return [];
  } catch (thrown) {
    if (thrown instanceof OutlineError) return [thrown.message];
    throw thrown;
  }
}
