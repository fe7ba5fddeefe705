import { type Argv, Bytes } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import { Command } from '../../../core/engine/commands/command.ts';
import { CommandFlag, type CommandInfo } from '../../../core/engine/commands/command-info.ts';
import type { Database } from '../../../core/engine/keyspace/database.ts';
import { type Reply, ReplyError } from '../../../core/resp/reply.ts';
import { MODULE_LINK } from '../clients.ts';
import { callError } from '../errors.ts';
import type { LoadedModule } from '../loading/loaded-module.ts';
import type { ModuleParts } from '../parts.ts';
import { BACKGROUND, type ModuleCallStack, type ModuleEntryPoint } from './call-stack.ts';
import { CallingModule, moduleCallGate } from './gate.ts';

/** Stands for any write that adds data, for asking the gates. */
const SOME_WRITE: CommandInfo = {
  name: 'write',
  arity: 1,
  flags: CommandFlag.Write | CommandFlag.Denyoom,
  categories: [],
  traits: {},
  tips: [],
  keyRange: [0, 0, 0],
  keySpecs: [],
  keyGrammar: undefined,
};

/** What one context stands on. */
export interface ContextState {
  readonly module: LoadedModule;
  /** The most that it may do, wherever it is used. */
  readonly entryPoint: ModuleEntryPoint;
  /** The client whose command made it. */
  readonly client: Client | undefined;
  db: Database;
}

/** The one way from a module's code into the server. It decides what may be done now, and keeps units whole. */
export class ServerAccess {
  readonly parts: ModuleParts;
  private readonly callStack: ModuleCallStack;
  /** One for each level of nesting. */
  private readonly idleClients: Client[] = [];
  private isUnitOpen = false;

  constructor(parts: ModuleParts, callStack: ModuleCallStack) {
    this.parts = parts;
    this.callStack = callStack;
    parts.engine.gates.set(
      'module-rights',
      moduleCallGate(() => parts.scripting?.runner.current !== undefined),
    );
  }

  get now(): number {
    if (this.callStack.current === undefined) this.openUnitUntilYield();
    return this.parts.engine.time.now;
  }

  /** Runs work that no request has asked for, as a unit of its own. */
  runInBackground(work: () => void): void {
    this.parts.engine.unit.run(() => {
      this.makeRoom();
      work();
    });
  }

  /** Does one thing for a module, as a client in the session's database. A `ReplyError` becomes a `CommandError`. */
  perform<Result>(state: ContextState, work: (client: Client) => Result): Result {
    const { caller, effects, store } = this.parts.engine;
    const entryPoint = this.callStack.current;
    state.module.requireLoaded();
    if (entryPoint === undefined) this.openUnitUntilYield();
    else if (entryPoint.allowedFlags === undefined) throw new Error(`The server cannot be used in ${entryPoint.place}`);
    const client = this.idleClients.pop() ?? this.createClient();
    const author = effects.author ?? state.client;
    client.db = state.db;
    client.isReplaying = caller.current?.isReplaying ?? false;
    // A module holds no views, and a long command must not hold on to all that it ever freed.
    store.reclaim();
    try {
      return caller.runAs(client, () => work(client));
    } catch (thrown) {
      throw thrown instanceof ReplyError ? callError(thrown) : thrown;
    } finally {
      state.db = client.db;
      this.idleClients.push(client);
      // WAIT and the AOF's sync must cover what was written on a client's behalf.
      if (author !== undefined && effects.isUnitOpen) effects.sign(author);
    }
  }

  /** Within `perform`. An error is returned, and already counted. */
  call(state: ContextState, client: Client, argv: Argv): Reply {
    const { caller } = this.parts.engine;
    const command = this.commandOf(argv);
    if (command === undefined) return caller.reject(client, undefined, argv, this.parts.engine.commands.unknown(argv));
    const refusal = this.refusal(state, client, command, argv);
    if (refusal !== undefined) return caller.reject(client, command, argv, refusal);
    client.lastCommand = command;
    return caller.call(client, command, argv);
  }

  /** Within `perform`. Throws unless the request, which stands for what the module is about to do, could run. */
  requireAllowed(state: ContextState, client: Client, argv: Argv): void {
    const command = this.commandOf(argv);
    const refusal = command && this.refusal(state, client, command, argv);
    if (refusal !== undefined) throw refusal;
  }

  mayWrite(state: ContextState): boolean {
    const command = new Command(SOME_WRITE, () => null);
    return this.perform(state, (client) => this.refusal(state, client, command, [Bytes.EMPTY]) === undefined);
  }

  isWrite(argv: Argv): boolean {
    const command = this.commandOf(argv);
    return command?.has(CommandFlag.Write) === true && command.takes(argv.length);
  }

  /** A module's calls do not depend on `rename-command`. */
  private commandOf(argv: Argv): Command | undefined {
    const command = this.parts.engine.commands.withOwnName(argv[0].toString().toLowerCase());
    if (command?.name.includes('|')) return undefined;
    return command?.subcommands === undefined || argv.length === 1 ? command : command.subcommands.find(argv[1]);
  }

  /** As with a script, the gates judge the command on behalf of the client whose request is running. */
  private refusal(state: ContextState, client: Client, command: Command, argv: Argv): ReplyError | undefined {
    const { gates, caller } = this.parts.engine;
    const code = new CallingModule(this.callStack.current ?? BACKGROUND, state.entryPoint);
    return gates.refusal('module', caller.current ?? client, command, argv, code);
  }

  /** Code that the event loop has called is one unit, at one time, until it returns or awaits. */
  private openUnitUntilYield(): void {
    if (this.isUnitOpen) return;
    this.isUnitOpen = true;
    this.parts.engine.unit.runUntilYield(() => {
      this.isUnitOpen = false;
    });
    this.makeRoom();
  }

  /** A request would have done this at its gate. */
  private makeRoom(): void {
    if (!this.parts.engine.caller.isRunning) this.parts.makeRoom();
  }

  private createClient(): Client {
    const client = this.parts.engine.clients.create(MODULE_LINK);
    client.isScript = true;
    client.mayBlock = false;
    client.protocol = 3;
    return client;
  }
}
