import type { Client } from '../engine/client.ts';
import { Command } from '../engine/command.ts';
import { CommandFlag, type CommandInfo } from '../engine/command-info.ts';
import type { Database } from '../engine/database.ts';
import { type Link, NO_PEER } from '../engine/link.ts';
import { type Argv, Bytes } from '../resp/bytes.ts';
import { LOADING, wrongArity } from '../resp/errors.ts';
import { type Reply, ReplyError } from '../resp/reply.ts';
import { ScriptFlag } from '../scripting/flags.ts';
import { callError } from './errors.ts';
import { BACKGROUND, type Frame, type Frames, Grants } from './frames.ts';
import type { LoadedModule } from './loaded-module.ts';
import type { ModuleParts } from './parts.ts';

const MODULE_LINK: Link = { ...NO_PEER, address: 'module' };
const WRITING_SCRIPTS: ReadonlySet<string> = new Set(['eval', 'evalsha', 'fcall']);
/** Of the commands that scripts may not call, those that need no connection of their own and leave modules alone. */
const ALLOWED_THOUGH_NOSCRIPT: ReadonlySet<string> = new Set([
  ...WRITING_SCRIPTS,
  ...['eval_ro', 'evalsha_ro', 'fcall_ro', 'config|get', 'client|list', 'client|kill', 'role'],
]);
const PAUSED = new ReplyError('ERR A module cannot write while clients are paused');
const HALTED = new ReplyError('ERR A module cannot write while the server shuts down');

/** Stands for any write that adds data, for asking the gates. */
const SOME_WRITE: CommandInfo = {
  name: 'write',
  arity: 1,
  flags: CommandFlag.Write | CommandFlag.Denyoom,
  categories: [],
  tips: [],
  keyRange: [0, 0, 0],
  keySpecs: [],
  keyFinder: undefined,
};

/** What one context stands on. */
export interface Session {
  readonly module: LoadedModule;
  /** The most that it may do, wherever it is used. */
  readonly frame: Frame;
  /** The client whose command made it. */
  readonly client: Client | undefined;
  db: Database;
}

export function isModuleClient(client: Client): boolean {
  return client.link === MODULE_LINK;
}

/** The one way from a module's code into the server. It decides what may be done now, and keeps units whole. */
export class Gateway {
  readonly parts: ModuleParts;
  private readonly frames: Frames;
  /** One for each level of nesting. */
  private readonly idleClients: Client[] = [];
  private isStretchOpen = false;

  constructor(parts: ModuleParts, frames: Frames) {
    this.parts = parts;
    this.frames = frames;
  }

  get now(): number {
    if (this.frames.current === undefined) this.openStretch();
    return this.parts.engine.time.now;
  }

  /** Does what a request would have done first, for work that none has asked for. */
  prepareBackgroundWork(): void {
    const { engine, makeRoom } = this.parts;
    engine.time.tick();
    if (!engine.caller.isRunning) makeRoom();
  }

  /** Does one thing for a module, as a client in the session's database. A `ReplyError` becomes a `CommandError`. */
  perform<Result>(session: Session, work: (client: Client) => Result): Result {
    const { caller, effects, store } = this.parts.engine;
    const frame = this.frames.current;
    session.module.requireLoaded();
    if (frame === undefined) this.openStretch();
    else if (frame.grants === undefined) throw new Error(`The server cannot be used in ${frame.place}`);
    const client = this.idleClients.pop() ?? this.createClient();
    const author = effects.author ?? session.client;
    client.db = session.db;
    client.isReplaying = caller.current?.isReplaying ?? false;
    // A module holds no views, and a long command must not hold on to all that it ever freed.
    store.reclaim();
    try {
      return caller.runAs(client, () => work(client));
    } catch (thrown) {
      throw thrown instanceof ReplyError ? callError(thrown) : thrown;
    } finally {
      session.db = client.db;
      this.idleClients.push(client);
      // WAIT and the AOF's sync must cover what was written on a client's behalf.
      if (author !== undefined && effects.isUnitOpen) effects.sign(author);
    }
  }

  /** Within `perform`. An error is returned, and already counted. */
  call(session: Session, client: Client, argv: Argv): Reply {
    const { caller } = this.parts.engine;
    const command = this.commandOf(argv);
    if (command === undefined) return this.reject(client, undefined, argv, this.parts.engine.commands.unknown(argv));
    const refusal = command.takes(argv.length)
      ? this.refusal(session, client, command, argv)
      : wrongArity(command.name);
    if (refusal !== undefined) return this.reject(client, command, argv, refusal);
    client.lastCommand = command;
    return caller.call(client, command, argv);
  }

  /** Within `perform`. Throws unless the request, which stands for what the module is about to do, could run. */
  requireAllowed(session: Session, client: Client, argv: Argv): void {
    const command = this.commandOf(argv);
    const refusal = command && this.refusal(session, client, command, argv);
    if (refusal !== undefined) throw refusal;
  }

  mayWrite(session: Session): boolean {
    const command = new Command(SOME_WRITE, () => null);
    return this.perform(session, (client) => this.refusal(session, client, command, [Bytes.EMPTY]) === undefined);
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

  private refusal(session: Session, client: Client, command: Command, argv: Argv): ReplyError | undefined {
    const { engine, scripting, state } = this.parts;
    const frame = this.frames.current ?? BACKGROUND;
    const isCallable = ALLOWED_THOUGH_NOSCRIPT.has(command.name) && scripting.runner.current === undefined;
    if (command.has(CommandFlag.Noscript) && !isCallable) {
      return new ReplyError(`ERR Command '${command.name}' is not allowed from a module`);
    }
    const needs = WRITING_SCRIPTS.has(command.name) ? Grants.Write : command.flags & Grants.Write;
    const lacking = [frame, session.frame].find(({ grants = Grants.Read }) => (needs & ~grants) !== 0);
    if (lacking !== undefined) {
      const cure = lacking.isAdmitted
        ? `, which lacks the ${needs === Grants.Publish ? 'MAY_REPLICATE' : 'WRITE'} flag`
        : '';
      return new ReplyError(`ERR Writing is not allowed in ${lacking.place}${cure}`);
    }
    if (client.isReplaying) return undefined;
    const isAdmittedRead = frame.isAdmitted && needs === Grants.Read;
    if (state.isLoading && !command.has(CommandFlag.Loading) && !isAdmittedRead) return LOADING;
    if (needs !== Grants.Read && state.hasHalted) return HALTED;
    if (needs !== Grants.Read && state.isPaused && !frame.isAdmitted) return PAUSED;
    const asScript = {
      caller: engine.caller.current ?? client,
      flags: ScriptFlag.Undeclared | ScriptFlag.AllowCrossSlotKeys,
      isReadOnlyCall: false,
      // A command that was let in must be let finish.
      hasWritten: frame.isAdmitted === true,
    };
    return scripting.runner.gates.refuseByState(asScript, command, argv);
  }

  private reject(client: Client, command: Command | undefined, argv: Argv, refusal: ReplyError): ReplyError {
    const { caller } = this.parts.engine;
    caller.countRejection(command, refusal);
    caller.tellRejected(client, command, argv, refusal);
    return refusal;
  }

  /** Code that the event loop has called is one unit, at one time, until it returns or awaits. */
  private openStretch(): void {
    if (this.isStretchOpen) return;
    const { engine } = this.parts;
    this.isStretchOpen = true;
    this.prepareBackgroundWork();
    void Promise.resolve().then(() => {
      this.isStretchOpen = false;
      engine.settle();
    });
  }

  private createClient(): Client {
    const client = this.parts.engine.clients.create(MODULE_LINK);
    client.isScript = true;
    client.mayBlock = false;
    client.protocol = 3;
    return client;
  }
}
