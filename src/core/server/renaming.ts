import { type ConfigEntry, ConfigError } from '../config/sources/entry.ts';
import { renamesCommand } from '../config/sources/statements.ts';
import type { CommandTable } from '../engine/commands/command-table.ts';

/** Follows the `rename-command` lines in their order. Throws `ConfigError`. */
export function renameCommands(commands: CommandTable, entries: readonly ConfigEntry[]): void {
  for (const entry of entries.filter(({ words }) => renamesCommand(words))) {
    const cause = commands.rename(entry.words[1], entry.words[2]);
    if (cause !== undefined) throw new ConfigError(cause, entry);
  }
}
