import * as documentation from '../../../../generated/docs.ts'; // Loaded on first use.
import type { CommandDocsResult, CommandResult } from '../../../../generated/server/types.ts';
import { type Argv, Bytes } from '../../bytes/bytes.ts';
import { matchesGlob } from '../../bytes/glob.ts';
import type { ItemOf } from '../../bytes/lazy-list.ts';
import type { Command } from '../../engine/commands/command.ts';
import { CommandFlag, flagNames, type KeySpecInfo } from '../../engine/commands/command-info.ts';
import type { CommandTable } from '../../engine/commands/command-table.ts';
import type { Handler } from '../../engine/commands/handler.ts';
import type { KeyFlag } from '../../engine/commands/key-flags.ts';
import { findKeys, hasKeys } from '../../engine/commands/keys.ts';
import { MapReply, ReplyError, SetReply, statusSet } from '../../resp/reply.ts';
import type { AdministrationServices } from './services.ts';

type Description = ItemOf<CommandResult>;

const INVALID_COMMAND = new ReplyError('ERR Invalid command specified');
const HAS_NO_KEYS = new ReplyError('ERR The command has no key arguments');
const INVALID_COUNT = new ReplyError('ERR Invalid number of arguments specified for command');
const INVALID_ARGUMENTS = new ReplyError('ERR Invalid arguments specified for command');

export const command: Handler<'command', AdministrationServices> = (_context, _args, { commands }) =>
  commands.topLevel.map(describe);

export const commandCount: Handler<'command|count', AdministrationServices> = (_context, _args, { commands }) =>
  commands.topLevel.length;

export const commandInfo: Handler<'command|info', AdministrationServices> = (_, { commandNames }, { commands }) =>
  chosen(commands, commandNames).map((found) => (found === undefined ? null : describe(found)));

export const commandDocs: Handler<'command|docs', AdministrationServices> = (_, { commandNames }, { commands }) => {
  const byName = documentation.docs();
  const document = (listed: readonly Command[]): CommandDocsResult =>
    new MapReply(
      listed.map((found) => {
        const { name, subcommands } = found;
        const { arguments: args, ...facts } = found.module?.docs() ?? {
          ...byName[name],
          reply_schema: commands.replySchemas.get(name),
        };
        const inner = subcommands && document(subcommands.values);
        return [name, { ...facts, arguments: args, subcommands: inner }];
      }),
    );
  return document(chosen(commands, commandNames).filter((found) => found !== undefined));
};

export const commandList: Handler<'command|list', AdministrationServices> = (_, { filterby }, { commands }) => {
  const isWanted = (found: Command): boolean => {
    const { name, info } = found;
    if (filterby === undefined) return true;
    if (filterby.kind === 'pattern') return matchesGlob(filterby.value, Bytes.from(name), true);
    if (filterby.kind === 'moduleName')
      return found.module?.name.toLowerCase() === filterby.value.toString().toLowerCase();
    return info.categories.some((category) => category === filterby.value.toLowerCase());
  };
  const callable = commands.topLevel.flatMap((found) => [found, ...(found.subcommands?.values ?? [])]);
  return callable.filter(isWanted).map(({ name }) => name);
};

export const commandGetkeys: Handler<'command|getkeys', AdministrationServices> = (
  _,
  { command, args },
  { commands },
) => keysOf(commands, [command, ...args]).map(({ key }) => key);

export const commandGetkeysandflags: Handler<'command|getkeysandflags', AdministrationServices> = (
  _,
  { command, args },
  { commands },
) => keysOf(commands, [command, ...args]).map(({ key, flags }) => [key, statusSet(flags)]);

function chosen(commands: CommandTable, names: readonly string[]): readonly (Command | undefined)[] {
  return names.length === 0 ? commands.topLevel : names.map((name) => commands.named(name));
}

function describe({ name, info, subcommands }: Command): Description {
  return [
    name,
    info.arity,
    statusSet(flagNames(info.flags)),
    ...info.keyRange,
    statusSet(info.categories.map((category) => `@${category}`)),
    new SetReply(info.tips),
    new SetReply(info.keySpecs.map(describeKeySpec)),
    subcommands?.values.map(describe) ?? new SetReply([]),
  ];
}

function describeKeySpec({ notes, flags, beginSearch, findKeys }: KeySpecInfo): ItemOf<Description[8]['items']> {
  const { type: beginType, ...begin } = beginSearch;
  const { type: findType, ...find } = findKeys;
  return {
    notes,
    flags: statusSet(flags),
    begin_search: { type: beginType, spec: begin },
    find_keys: { type: findType, spec: find },
  };
}

function keysOf(commands: CommandTable, request: Argv): { key: Bytes; flags: readonly KeyFlag[] }[] {
  const command = commands.find(request);
  if (command === undefined) throw INVALID_COMMAND;
  if (!hasKeys(command.info)) throw HAS_NO_KEYS;
  if (!command.takes(request.length)) throw INVALID_COUNT;
  const positions = findKeys(command.info, request);
  if (positions.length === 0 && !command.has(CommandFlag.NoMandatoryKeys)) throw INVALID_ARGUMENTS;
  return positions.map(({ index, flags }) => ({ key: request[index], flags }));
}
