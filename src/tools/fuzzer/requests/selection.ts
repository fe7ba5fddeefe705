import { type Argument, allArguments, type Grammar, hasArgument, isOlder } from './grammar.ts';

export interface Wish {
  /** With neither, every command that is safe to send. */
  readonly groups?: readonly string[];
  readonly commands?: readonly string[];
}

/** Why the command is never sent, if that is so. */
function whyUnsafe(grammar: Grammar): string | undefined {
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

/** The safe commands that the wish names. Throws if it names something unknown or unsafe. */
export function selectCommands(all: readonly Grammar[], { groups = [], commands = [] }: Wish): Grammar[] {
  const safe = all.filter((grammar) => whyUnsafe(grammar) === undefined);
  if (groups.length + commands.length === 0) return safe;
  const wanted = [...groups.flatMap((group) => inGroup(safe, group)), ...commands.flatMap((name) => named(all, name))];
  return safe.filter((grammar) => wanted.includes(grammar));
}

function inGroup(safe: readonly Grammar[], typed: string): Grammar[] {
  const found = safe.filter(({ group }) => group === typed.toLowerCase().replaceAll('_', '-'));
  if (found.length > 0) return found;
  const known = [...new Set(safe.map(({ group }) => group))].join(', ');
  throw new Error(`there is no group ${JSON.stringify(typed)} to fuzz; the groups are ${known}`);
}

/** A container's name stands for its subcommands. */
function named(all: readonly Grammar[], typed: string): Grammar[] {
  const wanted = typed.toLowerCase().replace(' ', '|');
  const found = all.filter(({ name }) => name === wanted || name.startsWith(`${wanted}|`));
  if (found.length === 0) throw new Error(`there is no command ${JSON.stringify(typed)} to fuzz`);
  if (found.some((grammar) => whyUnsafe(grammar) === undefined)) return found;
  throw new Error(`${wanted} is never sent, because ${whyUnsafe(found[0])}`);
}

/** Leaves out what a version lacks. A later change that no argument accounts for rules out the whole command. */
export function asOfVersion(grammars: readonly Grammar[], version: string): Grammar[] {
  const lacks = (since: string | undefined): boolean => since !== undefined && isOlder(version, since);
  const prune = (list: readonly Argument[]): Argument[] =>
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
