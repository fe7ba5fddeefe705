import { type Argv, binaryToText } from '../../../core/bytes/bytes.ts';
import type { Log } from '../../../core/config/log-level.ts';
import type { Command } from '../../../core/engine/commands/command.ts';
import { ACL_CATEGORIES, CommandFlag } from '../../../core/engine/commands/command-info.ts';
import type { CommandTable } from '../../../core/engine/commands/command-table.ts';
import type { Platform } from '../../../core/platform/platform.ts';
import { AclRuleError, BAD_SYNTAX, UNKNOWN_NAME } from './rule-error.ts';
import { isOneWord, lowerCase } from './words.ts';

/** What the rule parser needs from the server. */
export interface AclRuleContext {
  readonly commands: CommandTable;
  /** Whether a new selector allows all channels, from `acl-pubsub-default`. */
  readonly opensChannels: boolean;
  readonly log: Log;
  readonly hash: Platform['hash'];
}

/** The commands in a category, whose name must be in lower case. Undefined if there is no such category. */
export function commandsIn(commands: CommandTable, name: string): Command[] | undefined {
  const category = ACL_CATEGORIES.find((known) => known === name);
  return category && commands.all.filter(({ info }) => info.categories.includes(category));
}

/** The commands that a selector allows: a base of `+@all` or `-@all`, and the rules that make exceptions to it. */
export class CommandRules {
  private readonly startsFromAll: boolean;
  /** The `+` or `-` of each command, category or first argument that a rule has named, in the order of the rules. */
  private readonly signs: Map<string, string>;
  /** The commands for which the rules reverse the base. */
  private readonly exceptions: Set<Command>;
  /** For each denied command, the first arguments (in lower case) with which it is still allowed, as in `+select|0`. */
  private readonly firstArguments: Map<Command, Set<string>>;

  constructor(startsFromAll: boolean, original?: CommandRules) {
    this.startsFromAll = startsFromAll;
    this.signs = new Map(original?.signs);
    this.exceptions = new Set(original?.exceptions);
    this.firstArguments = new Map([...(original?.firstArguments ?? [])].map(([key, words]) => [key, new Set(words)]));
  }

  get allowsAll(): boolean {
    return this.startsFromAll && this.exceptions.size === 0;
  }

  copy(): CommandRules {
    return new CommandRules(this.startsFromAll, this);
  }

  allows(command: Command, argv: Argv): boolean {
    if (this.startsFromAll !== this.exceptions.has(command) || command.has(CommandFlag.NoAuth)) return true;
    return argv.length > 1 && this.firstArguments.get(command)?.has(lowerCase(argv[1].toString())) === true;
  }

  /** Takes a rule in lower case that starts with `+` or `-`. */
  apply(rule: string, context: AclRuleContext): void {
    const [sign, subject] = [rule[0], rule.slice(1)];
    const commands = subjectsOf(context.commands, subject);
    if (commands !== undefined) for (const command of commands) this.set(command, sign === '+');
    else if (sign === '+' && !subject.startsWith('@')) this.allowFirstArgument(subject, context);
    else throw new AclRuleError(UNKNOWN_NAME);
    // A rule for a command replaces those for its subcommands and first arguments too.
    const replaced = subject.includes('|') ? [] : [...this.signs.keys()].filter((old) => old.startsWith(`${subject}|`));
    for (const old of [subject, ...replaced]) this.signs.delete(old);
    this.signs.set(subject, sign);
  }

  /** Applies the existing rules to commands that a module has just added, and forgets commands that were removed. */
  applyToNewCommands(table: CommandTable, added: readonly Command[]): void {
    for (const command of this.exceptions)
      if (table.withOwnName(command.name) !== command) this.exceptions.delete(command);
    for (const [subject, sign] of this.signs) {
      for (const command of subjectsOf(table, subject) ?? [])
        if (added.includes(command)) this.set(command, sign === '+');
    }
  }

  describe(): string {
    const rules = [...this.signs].map(([subject, sign]) => sign + subject);
    return [this.startsFromAll ? '+@all' : '-@all', ...rules].join(' ');
  }

  private set(command: Command, isAllowed: boolean): void {
    this.firstArguments.delete(command);
    for (const member of [command, ...(command.subcommands?.values ?? [])]) {
      if (isAllowed === this.startsFromAll) this.exceptions.delete(member);
      else this.exceptions.add(member);
    }
  }

  private allowFirstArgument(subject: string, { commands, log }: AclRuleContext): void {
    const bar = subject.lastIndexOf('|');
    const command = bar < 0 ? undefined : commands.withOwnName(subject.slice(0, bar));
    const word = subject.slice(bar + 1);
    if (command === undefined) throw new AclRuleError(UNKNOWN_NAME);
    if (command.name.includes('|')) throw new AclRuleError('Allowing first-arg of a subcommand is not supported');
    if (word === '') throw new AclRuleError(BAD_SYNTAX);
    if (command.subcommands !== undefined) throw new AclRuleError(UNKNOWN_NAME);
    if (!isOneWord(word)) throw new AclRuleError(BAD_SYNTAX);
    log(
      'warning',
      `The ACL rule +${binaryToText(subject)} allows a command by its first argument. Such rules are deprecated.`,
    );
    this.firstArguments.set(command, (this.firstArguments.get(command) ?? new Set<string>()).add(word));
  }
}

function subjectsOf(commands: CommandTable, subject: string): Command[] | undefined {
  if (subject.startsWith('@')) return commandsIn(commands, subject.slice(1));
  const command = commands.withOwnName(subject);
  return command && [command];
}
