import { textToBinary } from '../../core/bytes/bytes.ts';
import type { Command } from '../../core/engine/commands/command.ts';
import type { CommandTable } from '../../core/engine/commands/command-table.ts';
import type { FailOptions } from './api.ts';
import { badValue } from './options.ts';

/** Which requests a failure or a delay applies to, and for how many more requests it lasts. */
export class Fault {
  /** Undefined for all. */
  private readonly commands: ReadonlySet<Command> | undefined;
  private timesLeft: number;

  constructor({ command, times = Number.POSITIVE_INFINITY }: FailOptions, table: CommandTable) {
    if (times !== Number.POSITIVE_INFINITY && !(Number.isInteger(times) && times >= 0)) {
      throw badValue('times', 'a whole number', times);
    }
    this.commands = command === undefined ? undefined : new Set([command].flat().flatMap((name) => named(name, table)));
    this.timesLeft = times;
  }

  get isSpent(): boolean {
    return this.timesLeft === 0;
  }

  hits(command: Command): boolean {
    return !this.isSpent && (this.commands?.has(command) ?? true);
  }

  countHit(): void {
    this.timesLeft--;
  }
}

function named(name: string, table: CommandTable): readonly Command[] {
  const command = typeof name === 'string' ? table.named(textToBinary(name.trim().replace(/\s+/, '|'))) : undefined;
  if (command === undefined) throw badValue('command', "a command's name, such as 'get' or 'config get'", name);
  return [command, ...(command.subcommands?.values ?? [])];
}
