import type { LoadedSpec } from '../spec/types.ts';
import { type CommandModel, modelCommands } from './command.ts';
import { usageOf } from './syntax.ts';

/** Each command's spec with the derived facts filled in, by full name. */
export function metadataOf(specs: readonly LoadedSpec[]): Record<string, object> {
  return Object.fromEntries(modelCommands(specs).map((command) => [command.name, commandMetadata(command)]));
}

function commandMetadata(command: CommandModel): object {
  const { spec, flags, docFlags, categories, keyRange, subcommands } = command;
  const [first, last, step] = keyRange;
  return {
    ...spec,
    // Traits are internal, and whatever is exported must stay.
    traits: undefined,
    syntax: usageOf(command),
    command_flags: flags,
    doc_flags: docFlags,
    acl_categories: categories.map((category) => category.toUpperCase()),
    first_key: first,
    last_key: last,
    key_step: step,
    subcommands: subcommands.length > 0 ? subcommands.map(({ name }) => name) : undefined,
  };
}
