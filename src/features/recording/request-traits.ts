// The traits of the built-in commands, for code that writes or reads a log and has no server to ask.
import { COMMANDS } from '../../../generated/index.ts';
import type { CommandTraits } from '../../../generated/traits.ts';
import type { Argv } from '../../core/bytes/bytes.ts';
import { RequestIndex } from '../../core/engine/commands/request-index.ts';

const NO_TRAITS: CommandTraits = {};
const BY_NAME: ReadonlyMap<string, CommandTraits> = new Map(
  COMMANDS.filter(({ traits }) => Object.keys(traits).length > 0).map(({ name, traits }) => [name, traits]),
);
const BY_REQUEST = new RequestIndex(BY_NAME);

export function traitsOfRequest(request: Argv): CommandTraits {
  return BY_REQUEST.find(request) ?? NO_TRAITS;
}

/** Takes a full name in lower case. */
export function traitsOfCommand(name: string): CommandTraits {
  return BY_NAME.get(name) ?? NO_TRAITS;
}
