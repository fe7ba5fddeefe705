import { type Argv, Bytes } from '../../bytes/bytes.ts';
import { Hook } from '../../events/hook.ts';
import { ECHO_LIMIT, echoed, wrongArity } from '../../resp/errors.ts';
import { type Fields, ReplyError } from '../../resp/reply.ts';
import { Command } from './command.ts';
import type { CommandInfo } from './command-info.ts';
import type { Executor } from './context.ts';
import { NameIndex } from './name-index.ts';

/** One server's commands. */
export class CommandTable {
  /** Every command and subcommand. */
  readonly all: Command[] = [];
  /** What COMMAND DOCS gives as `reply_schema`, by full name. It is empty unless a directive asks for them. */
  replySchemas: ReadonlyMap<string, Fields> = new Map();
  /** A module has added these commands, or has taken some away. */
  readonly changed: Hook<[added: readonly Command[]]> = new Hook();
  /** The flags that the script in a request declares. Only commands with the trait `script` are asked about. */
  readonly declaredFlags: Hook<[command: Command, argv: Argv], number | undefined> = new Hook();
  private readonly index = new NameIndex<Command>(1024);
  private readonly byOwnName = new Map<string, Command>();
  private hasRenamed = false;

  /** Without subcommands. */
  get topLevel(): readonly Command[] {
    return this.index.values;
  }

  /** A container comes before its subcommands. It needs no executor, since its arity refuses it on its own. */
  add(info: CommandInfo, executor: Executor = () => wrongArity(info.name)): Command {
    const command = new Command(info, executor);
    const bar = info.name.indexOf('|');
    if (bar < 0) {
      this.index.add(info.name, command);
    } else {
      const container = this.named(info.name.slice(0, bar));
      if (container === undefined) throw new Error(`The subcommand ${info.name} has no container`);
      container.subcommands ??= new NameIndex(16);
      container.subcommands.add(info.name.slice(bar + 1), command);
    }
    this.all.push(command);
    this.byOwnName.set(info.name, command);
    return command;
  }

  /** Removes a command, with its subcommands. It must not have been renamed. */
  remove(command: Command): void {
    this.index.remove(Bytes.from(command.name));
    for (const member of [command, ...(command.subcommands?.values ?? [])]) {
      this.all.splice(this.all.indexOf(member), 1);
      this.byOwnName.delete(member.name);
    }
  }

  /** Renaming to an empty name disables the command. Returns the cause if it cannot be done. */
  rename(from: string, to: string): string | undefined {
    const command = this.index.find(Bytes.from(from));
    if (command === undefined) return 'There is no command of that name to rename';
    if ((this.index.find(Bytes.from(to)) ?? command) !== command) return 'Another command has the new name';
    this.index.remove(Bytes.from(from));
    if (to !== '') this.index.add(to, command);
    this.hasRenamed = true;
    return undefined;
  }

  /**
   * The request under the name that the spec gives its command. What reads it later can then tell where its passwords
   * are, and does not give the secret name away.
   */
  underOwnName(argv: Argv): Argv {
    const name = this.hasRenamed ? this.index.find(argv[0])?.name : undefined;
    return name === undefined || argv[0].isToken(name.toUpperCase()) ? argv : [Bytes.from(name), ...argv.slice(1)];
  }

  /** The command or subcommand that a request calls. */
  find(argv: Argv): Command | undefined {
    const command = this.index.find(argv[0]);
    return command?.subcommands === undefined || argv.length === 1 ? command : command.subcommands.find(argv[1]);
  }

  /** Takes a full name, such as `get` or `config|get`, in any letter case. */
  named(name: string): Command | undefined {
    const parts = name.split('|', 3).map(Bytes.from);
    const command = parts.length > 2 ? undefined : this.index.find(parts[0]);
    return parts.length === 1 ? command : command?.subcommands?.find(parts[1]);
  }

  /** Finds a command by the full name in its spec, even if `rename-command` has changed or disabled that name. */
  withOwnName(name: string): Command | undefined {
    return this.byOwnName.get(name);
  }

  /** The `CommandFlag`s of one request. Those that a script declares replace its command's. */
  flagsOf(command: Command, argv: Argv): number {
    return command.traits.script === undefined
      ? command.flags
      : (this.declaredFlags.first(command, argv) ?? command.flags);
  }

  /** The error for a request that `find` has no command for. */
  unknown(argv: Argv): ReplyError {
    if (this.index.find(argv[0]) !== undefined) {
      const container = argv[0].toString().toUpperCase();
      return new ReplyError(`ERR unknown subcommand '${echoed(argv[1], ECHO_LIMIT)}'. Try ${container} HELP.`);
    }
    let sample = '';
    for (let index = 1; index < argv.length && sample.length < ECHO_LIMIT; index++) {
      sample += `'${echoed(argv[index], ECHO_LIMIT - sample.length)}' `;
    }
    return new ReplyError(`ERR unknown command '${echoed(argv[0], ECHO_LIMIT)}', with args beginning with: ${sample}`);
  }
}
