import { allArguments, type CommandGrammar, type GrammarArgument, hasArgument, isOlder } from './grammar.ts';

export interface CommandSelection {
  /** If neither is given, every command that is safe to send is chosen. */
  readonly groups?: readonly string[];
  readonly commands?: readonly string[];
}

/** Why the command is never sent, if that is so. */
function whyUnsafe(grammar: CommandGrammar): string | undefined {
  const { flags, categories, traits, reply } = grammar;
  if (flags.includes('admin')) return 'it administers the server';
  if (reply === 'repeated') return 'it has any number of replies';
  if (categories.includes('scripting')) return 'it runs or keeps code';
  if (hasArgument(grammar, (argument) => argument.name === 'host')) return 'it connects to another server';
  const isAboutData =
    hasArgument(grammar, ({ type }) => type === 'key') ||
    grammar.group === 'pubsub' ||
    grammar.group === 'module' ||
    categories.some((category) => category === 'keyspace' || category === 'transaction');
  return isAboutData || traits?.safeToFuzz ? undefined : 'it is about the server or the connection';
}

/** The commands that the user has chosen. Throws if one is unknown or is not safe to send. */
export function selectCommands(
  all: readonly CommandGrammar[],
  { groups = [], commands = [] }: CommandSelection,
): CommandGrammar[] {
  const safe = all.filter((grammar) => whyUnsafe(grammar) === undefined);
  if (groups.length + commands.length === 0) return safe;
  const wanted = [...groups.flatMap((group) => inGroup(safe, group)), ...commands.flatMap((name) => named(all, name))];
  return safe.filter((grammar) => wanted.includes(grammar));
}

function inGroup(safe: readonly CommandGrammar[], typed: string): CommandGrammar[] {
  const found = safe.filter(({ group }) => group === typed.toLowerCase().replaceAll('_', '-'));
  if (found.length > 0) return found;
  const known = [...new Set(safe.map(({ group }) => group))].join(', ');
  throw new Error(`there is no group ${JSON.stringify(typed)} to fuzz; the groups are ${known}`);
}

/** A container's name stands for its subcommands. */
function named(all: readonly CommandGrammar[], typed: string): CommandGrammar[] {
  const wanted = typed.toLowerCase().replace(' ', '|');
  const found = all.filter(({ name }) => name === wanted || name.startsWith(`${wanted}|`));
  if (found.length === 0) throw new Error(`there is no command ${JSON.stringify(typed)} to fuzz`);
  if (found.some((grammar) => whyUnsafe(grammar) === undefined)) return found;
  throw new Error(`${wanted} is never sent, because ${whyUnsafe(found[0])}`);
}

/**
 * Removes the commands and arguments that came after a version. A command is also removed if its history has a later
 * change that is not just a new argument.
 */
export function asOfVersion(grammars: readonly CommandGrammar[], version: string): CommandGrammar[] {
  const lacks = (since: string | undefined): boolean => since !== undefined && isOlder(version, since);
  const prune = (list: readonly GrammarArgument[]): GrammarArgument[] =>
    list
      .filter(({ since }) => !lacks(since))
      .map((argument) => ({ ...argument, children: argument.children && prune(argument.children) }))
      .filter(({ children }) => children?.length !== 0);
  return grammars
    .filter(({ since, changedIn = [], arguments: list }) => {
      const additions = allArguments(list).map((argument) => argument.since);
      return !lacks(since) && changedIn.every((change) => !lacks(change) || additions.includes(change));
    })
    .map((grammar) => ({ ...grammar, arguments: prune(grammar.arguments) }));
}
