import type { Client } from '../../engine/client.ts';
import type { Command } from '../../engine/command.ts';
import { CommandFlag } from '../../engine/command-info.ts';
import { replayedCommand, replayedWords } from '../../persistence/aof/replayer.ts';
import type { Argv } from '../../resp/bytes.ts';
import { wrongArity } from '../../resp/errors.ts';
import { ReplyError } from '../../resp/reply.ts';
import type { ReplicationParts } from '../parts.ts';
import { logUnexpectedError } from '../unexpected-error.ts';

const DISK_WARNING_EVERY_MS = 10_000;

/** Runs a primary's commands. They have run there already, so no gate may refuse them. */
export class Applier {
  private readonly parts: ReplicationParts;
  private readonly client: Client;
  private hasPanicked = false;
  private warnedAt = Number.NEGATIVE_INFINITY;

  constructor(parts: ReplicationParts, client: Client) {
    this.parts = parts;
    this.client = client;
  }

  /** Returns false if the command has to wait, because the server is paused or has stopped. */
  apply(argv: Argv): boolean {
    const { client } = this;
    const { engine, pause, persistence } = this.parts;
    if (this.hasPanicked) return false;
    const command = replayedCommand(engine.commands, argv);
    client.lastCommand = command;
    if (command === undefined || !command.takes(argv.length)) {
      this.reject(command, command === undefined ? engine.commands.unknown(argv) : wrongArity(command.name));
      return true;
    }
    if (pause.isActive && pause.claims(client, command, argv)) return false;
    if (persistence.faults.hasAny && !this.mayGoOnWithoutDisk(command)) return false;
    const words = replayedWords(command, argv);
    if (engine.transactions.queues(client, command)) {
      engine.transactions.enqueue(client, command, words);
      return true;
    }
    const reply = engine.caller.call(client, command, words);
    if (reply instanceof ReplyError) this.noteError(reply);
    engine.settle();
    return true;
  }

  /** The replica's data may now differ from the primary's. */
  noteError(error: ReplyError): void {
    const { settings } = this.parts;
    logUnexpectedError(this.parts, this.client, error);
    if (settings['propagation-error-behavior'] === 'ignore' || !settings['replica-read-only']) return;
    this.panic("This replica panicked sending an error to its master, as 'propagation-error-behavior' asks");
  }

  private panic(cause: string): void {
    this.hasPanicked = true;
    this.parts.panic(cause);
  }

  private reject(command: Command | undefined, refusal: ReplyError): void {
    const { transactions, caller } = this.parts.engine;
    const error = transactions.refuse(this.client, command, refusal);
    caller.countRejection(command, error);
    this.noteError(error);
  }

  private mayGoOnWithoutDisk(command: Command): boolean {
    const { settings, persistence, pacing, log } = this.parts;
    if (!command.has(CommandFlag.Write) || persistence.faults.error === undefined) return true;
    if (!settings['replica-ignore-disk-write-errors']) {
      this.panic('Replica was unable to write command to disk');
      return false;
    }
    if (pacing.monotonicNow() - this.warnedAt < DISK_WARNING_EVERY_MS) return true;
    this.warnedAt = pacing.monotonicNow();
    log('warning', 'Replica is applying a command even though it is unable to write to disk.');
    return true;
  }
}
