import { type Argv, binaryToText } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { Command } from '../../../core/engine/commands/command.ts';
import { CommandFlag } from '../../../core/engine/commands/command-info.ts';
import type { CallObserver } from '../../../core/engine/execution/caller.ts';
import { toInt64 } from '../../../core/numbers/integer.ts';
import { echoed } from '../../../core/resp/errors.ts';
import { type Reply, ReplyError } from '../../../core/resp/reply.ts';
import { printable } from '../../../core/text/printable.ts';
import { replayedCommand, replayedWords } from '../../persistence/aof/replayer.ts';
import type { ReplicationParts } from '../parts.ts';

const DISK_WARNING_EVERY_MS = 10_000;
const LONGEST_SHOWN_NAME = 64;
const LONGEST_SHOWN_ERROR = 256;
/** A link logs the first failure of each command, for at most this many commands. */
const MOST_LOGGED_COMMANDS = 32;
/** Unlike the usual error, this quotes no arguments. It appears in INFO, which must not show data. */
const UNKNOWN_COMMAND = new ReplyError('ERR unknown command');
const NO_SUCH_DATABASE = new ReplyError('ERR DB index is out of range');

/** Runs the commands that the primary sends. They have already run there, so no gate may refuse them. */
export class CommandApplier implements CallObserver {
  private readonly parts: ReplicationParts;
  private readonly client: Client;
  private readonly onDropped: (cause: string) => void;
  private readonly loggedCommands = new Set<string>();
  /** The first failure within the request that is being applied. */
  private failure: string | undefined = undefined;
  /** True while the stream has selected a database that this server lacks. Its writes must not land in another. */
  private lacksDatabase = false;
  private hasPanicked = false;
  private warnedAt = Number.NEGATIVE_INFINITY;

  /** `onDropped` is called after a request that has failed in whole or in part, before its effects are propagated. */
  constructor(parts: ReplicationParts, client: Client, onDropped: (cause: string) => void) {
    this.parts = parts;
    this.client = client;
    this.onDropped = onDropped;
    parts.engine.caller.setObserving(this, true);
  }

  /** Returns false if the command has to wait, because the server is paused or has stopped. */
  apply(argv: Argv): boolean {
    const { client } = this;
    const { engine, pause, persistence } = this.parts;
    if (this.hasPanicked) return false;
    const command = replayedCommand(engine.commands, argv);
    client.lastCommand = command;
    const refusal = command && engine.gates.refusal('replay', client, command, argv);
    if (command === undefined || refusal !== undefined) {
      this.reject(command, argv, refusal ?? UNKNOWN_COMMAND);
    } else {
      if (pause.isActive && pause.claims(client, command, argv)) return false;
      if (persistence.faults.hasAny && !this.mayGoOnWithoutDisk(command)) return false;
      this.run(command, replayedWords(command, argv));
    }
    if (this.failure !== undefined) this.reportFailure(this.failure);
    if (!client.isInTransaction) engine.unit.next();
    return true;
  }

  close(): void {
    this.parts.engine.caller.setObserving(this, false);
  }

  /** Also sees the commands inside EXEC. That matters, because EXEC's own reply is no error when one of them fails. */
  afterCall(client: Client, command: Command, _argv: Argv, reply: Reply): void {
    if (reply instanceof ReplyError && client === this.client) this.noteFailure(command.name, reply);
  }

  rejected(client: Client, command: Command | undefined, argv: Argv, refusal: ReplyError): void {
    if (client === this.client) this.noteFailure(command?.name ?? this.nameOfUnknown(argv), refusal);
  }

  private run(command: Command, argv: Argv): void {
    const { client } = this;
    const { transactions, caller } = this.parts.engine;
    // Check a SELECT before queueing it, because EXEC would carry on after it failed.
    if (command.traits.selectsDatabase) this.lacksDatabase = !this.hasDatabase(argv);
    if (this.lacksDatabase && (command.traits.selectsDatabase || command.has(CommandFlag.Write))) {
      this.noteFailure(command.name, NO_SUCH_DATABASE);
    } else if (transactions.queues(client, command)) {
      const reply: Reply = transactions.enqueue(client, command, argv);
      if (reply instanceof ReplyError) this.noteFailure(command.name, reply);
    } else {
      caller.call(client, command, argv);
    }
  }

  private hasDatabase([, word]: Argv): boolean {
    const { settings } = this.parts;
    const index = toInt64(word);
    return index !== undefined && index >= 0 && index < (settings['cluster-enabled'] ? 1 : settings.databases);
  }

  private reject(command: Command | undefined, argv: Argv, refusal: ReplyError): void {
    const { transactions, caller } = this.parts.engine;
    caller.countRejection(command, transactions.refuse(this.client, command, refusal));
    this.rejected(this.client, command, argv, refusal);
  }

  private nameOfUnknown(argv: Argv): string {
    const isSubcommand = this.parts.engine.commands.find([argv[0]]) !== undefined;
    const words = argv.slice(0, isSubcommand ? 2 : 1).map((word) => echoed(word, LONGEST_SHOWN_NAME));
    return printable(binaryToText(words.join('|').toLowerCase()), LONGEST_SHOWN_NAME);
  }

  private noteFailure(name: string, error: ReplyError): void {
    const { engine, log } = this.parts;
    const cause = `'${name}' failed: ${printable(binaryToText(error.text), LONGEST_SHOWN_ERROR)}`;
    engine.statistics.unexpectedErrors++;
    this.failure ??= cause;
    if (this.loggedCommands.has(name) || this.loggedCommands.size === MOST_LOGGED_COMMANDS) return;
    this.loggedCommands.add(name);
    log('warning', `== CRITICAL == Cannot apply a command from the primary: ${cause}`);
  }

  private reportFailure(cause: string): void {
    const { settings } = this.parts;
    this.failure = undefined;
    this.onDropped(cause);
    if (settings['propagation-error-behavior'] === 'ignore' || !settings['replica-read-only']) return;
    this.panic("A command from the primary failed, and 'propagation-error-behavior' says to stop");
  }

  private panic(cause: string): void {
    this.hasPanicked = true;
    this.parts.panic(cause);
  }

  private mayGoOnWithoutDisk(command: Command): boolean {
    const { settings, persistence, timers, log } = this.parts;
    if (!command.has(CommandFlag.Write) || persistence.faults.error === undefined) return true;
    if (!settings['replica-ignore-disk-write-errors']) {
      this.panic("The primary sent a write while the disk is failing, and 'replica-ignore-disk-write-errors' is off");
      return false;
    }
    if (timers.monotonicNow() - this.warnedAt < DISK_WARNING_EVERY_MS) return true;
    this.warnedAt = timers.monotonicNow();
    log('warning', "The disk is failing, so the primary's writes are applied in memory only");
    return true;
  }
}
