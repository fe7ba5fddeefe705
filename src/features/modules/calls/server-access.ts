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

// How control passes between the server and a module.
//
// Into a module: every call goes through `ModuleCallStack.run` with a `ModuleEntryPoint`, mostly by way of
// `LoadedModule`, which turns exceptions into error replies or log lines.
//
// Out of a module: every use of a context goes through `ServerAccess.perform`, which runs it as an internal client.
// Commands pass the gates as a script's do. (A scripting engine's functions use their `ScriptRun` instead.)
//
// - A call must be allowed both by the entry point that is running and by the one where its context was created. So
//   keeping a context for later gains a module nothing.
// - A module always uses the server inside a unit of work. If the event loop has called the module, as after an
//   `await`, `perform` opens a unit that lasts until the module returns or awaits again.
// - Words, keys and replies are copied at this border. A module never holds a view of the store's memory, which the
//   server may reuse at any time.

/** A stand-in for any write command that adds data. `mayWrite` asks the gates about it. */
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

/** The state behind one `Context`. */
export interface ContextState {
  readonly module: LoadedModule;
  /** Where the context was created. This limits what it may do, wherever it is used later. */
  readonly entryPoint: ModuleEntryPoint;
  /** The client whose command created the context, if any. */
  readonly client: Client | undefined;
  db: Database;
}

/** The only way from a module's contexts into the server. */
export class ServerAccess {
  readonly parts: ModuleParts;
  private readonly callStack: ModuleCallStack;
  /** Internal clients that can be reused. Each level of nesting needs its own. */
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

  /** Runs work that is not part of a request, such as a timer, as its own unit of work. */
  runInBackground(work: () => void): void {
    this.parts.engine.unit.run(() => {
      this.makeRoom();
      work();
    });
  }

  /**
   * Runs one operation for a module, as an internal client in the context's database. A `ReplyError` is thrown as a
   * `CommandError`.
   */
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
    // A module holds no views, so freed memory can be reused. Otherwise a long command would hold on to everything that
    // it deleted.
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

  /**
   * Runs a command; call this inside `perform`. An error is returned, not thrown, and is already counted in the
   * statistics.
   */
  call(state: ContextState, client: Client, argv: Argv): Reply {
    const { caller } = this.parts.engine;
    const command = this.commandOf(argv);
    if (command === undefined) return caller.reject(client, undefined, argv, this.parts.engine.commands.unknown(argv));
    const refusal = this.refusal(state, client, command, argv);
    if (refusal !== undefined) return caller.reject(client, command, argv, refusal);
    client.lastCommand = command;
    return caller.call(client, command, argv);
  }

  /**
   * Throws if the gates would refuse `argv`, a command equivalent to what the module is about to do. Call this inside
   * `perform`.
   */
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

  /** Finds a command by its original name, because `rename-command` does not apply to modules. */
  private commandOf(argv: Argv): Command | undefined {
    const command = this.parts.engine.commands.withOwnName(argv[0].toString().toLowerCase());
    if (command?.name.includes('|')) return undefined;
    return command?.subcommands === undefined || argv.length === 1 ? command : command.subcommands.find(argv[1]);
  }

  /** As for a script, the gates check the command on behalf of the client whose request is running. */
  private refusal(state: ContextState, client: Client, command: Command, argv: Argv): ReplyError | undefined {
    const { gates, caller } = this.parts.engine;
    const code = new CallingModule(this.callStack.current ?? BACKGROUND, state.entryPoint);
    return gates.refusal('module', caller.current ?? client, command, argv, code);
  }

  /**
   * Opens a unit of work for code that the event loop has called. Time stands still until that code returns or awaits.
   */
  private openUnitUntilYield(): void {
    if (this.isUnitOpen) return;
    this.isUnitOpen = true;
    this.parts.engine.unit.runUntilYield(() => {
      this.isUnitOpen = false;
    });
    this.makeRoom();
  }

  /** Applies `maxmemory`, which the memory gate would have done for a request. */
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
