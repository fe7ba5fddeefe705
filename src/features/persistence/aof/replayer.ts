import { type Argv, binaryToText } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import type { Command } from '../../../core/engine/commands/command.ts';
import { CommandFlag } from '../../../core/engine/commands/command-info.ts';
import type { CommandTable } from '../../../core/engine/commands/command-table.ts';
import type { Engine } from '../../../core/engine/engine.ts';
import { isSameCommand, type QueuedRequest } from '../../../core/engine/execution/transactions.ts';
import { type RequestList, withRequest } from '../../../core/engine/keyspace/request-list.ts';
import { MissingModule } from '../../../core/resp/errors.ts';
import { ReplyError } from '../../../core/resp/reply.ts';
import { HEAP_FULL, TOO_LARGE_FOR_HEAP } from '../../../core/store/heap/heap-guard.ts';
import { printable } from '../../../core/text/printable.ts';

const LONGEST_SHOWN_NAME = 64;

/** A well-formed command that cannot be replayed. */
export class ReplayError extends Error {}

export type FailureListener = (command: Command, error: ReplyError) => void;

/** Runs the commands of an AOF. A transaction is queued until its EXEC, so a truncated one is never applied in part. */
export class AofReplayer {
  private readonly engine: Engine;
  private readonly client: Client;
  private readonly onFailure: FailureListener;
  private queued: RequestList<QueuedRequest> | undefined = undefined;

  constructor(engine: Engine, onFailure: FailureListener) {
    this.engine = engine;
    this.client = engine.clients.createReplaying();
    this.onFailure = onFailure;
  }

  get isInTransaction(): boolean {
    return this.queued !== undefined;
  }

  /** Runs a command, or inside a transaction queues it and keeps `argv`. Throws `ReplayError`. */
  take(argv: Argv): void {
    const { queued, engine } = this;
    const command = this.commandOf(argv);
    const part = command.traits.transaction;
    if (part === 'begin') {
      if (queued !== undefined) throw new ReplayError('Unexpected MULTI');
      this.queued = [];
      return;
    }
    if (part === 'execute' || part === 'discard') {
      if (queued === undefined) throw new ReplayError(`Unexpected ${command.name.toUpperCase()}`);
      this.queued = undefined;
      if (part === 'execute') for (const request of queued) this.run(request.command, request.argv);
    } else if (queued === undefined) {
      this.run(command, argv);
    } else {
      this.queued = withRequest(queued, { command, argv }, isSameCommand);
    }
    engine.store.reclaim();
  }

  close(): void {
    this.engine.clients.forget(this.client);
  }

  private commandOf(argv: Argv): Command {
    const command = replayedCommand(this.engine.commands, argv);
    if (command === undefined) {
      throw new ReplayError(`Unknown command '${printable(binaryToText(argv[0].toString()), LONGEST_SHOWN_NAME)}'`);
    }
    if (this.engine.gates.refusal('replay', this.client, command, argv) !== undefined) {
      throw new ReplayError(`Wrong number of arguments for '${command.name}'`);
    }
    if (command.has(CommandFlag.Admin) && !command.has(CommandFlag.Write)) {
      throw new ReplayError(`Unexpected administrative command '${command.name}'`);
    }
    return command;
  }

  private run(command: Command, argv: Argv): void {
    const words = replayedWords(command, argv);
    const reply = this.engine.caller.call(this.client, command, words);
    if (!(reply instanceof ReplyError)) return;
    // Stop the load, or the next rewrite would lose this write for good.
    if (reply === HEAP_FULL || reply === TOO_LARGE_FOR_HEAP) throw reply;
    if (reply instanceof MissingModule) {
      throw new ReplayError(
        `Data of ${printable(binaryToText(reply.needed), LONGEST_SHOWN_NAME * 2)}, which is not loaded,`,
      );
    }
    // After a failed SELECT, the following writes would land in the wrong database.
    if (command.traits.selectsDatabase) throw new ReplayError(`No database ${printable(argv[1].toString(), 20)}`);
    this.onFailure(command, reply);
  }
}

/** Looks up a propagated command. Those carry their original names, whatever `rename-command` says. */
export function replayedCommand(commands: CommandTable, argv: Argv): Command | undefined {
  const found = commands.find(argv);
  if (found !== undefined) return found;
  const name = argv[0].toString().toLowerCase();
  const subcommand = argv.length > 1 ? commands.withOwnName(`${name}|${argv[1].toString().toLowerCase()}`) : undefined;
  return subcommand ?? commands.withOwnName(name);
}

/** Converts a propagated command into a form that the command's parser accepts. */
export function replayedWords({ traits }: Command, argv: Argv): Argv {
  return traits.replayedWithoutLimit ? withoutTrimLimit(argv) : argv;
}

/** Redis propagates an approximate XTRIM or XADD as an exact trim, but keeps the LIMIT that exact trims forbid. */
function withoutTrimLimit(argv: Argv): Argv {
  for (let at = 2; at < argv.length; at++) {
    if (argv[at].isToken('LIMIT')) return withoutTrimLimit([...argv.slice(0, at), ...argv.slice(at + 2)]);
    if (argv[at].isToken('MAXLEN') || argv[at].isToken('MINID')) {
      if (argv[at + 1]?.isToken('~')) break;
      at += argv[at + 1]?.isToken('=') ? 2 : 1;
    } else if (!argv[at].isToken('NOMKSTREAM')) {
      break;
    }
  }
  return argv;
}
