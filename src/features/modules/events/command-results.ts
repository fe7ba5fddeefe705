import { Buffer } from '../../../core/bytes/buffer.ts';
import { type Argv, binaryToText } from '../../../core/bytes/bytes.ts';
import type { Client } from '../../../core/engine/clients/client.ts';
import { AccessDenied } from '../../../core/engine/clients/identity.ts';
import type { Command } from '../../../core/engine/commands/command.ts';
import { redactRequest, replyRedactor } from '../../../core/engine/commands/redaction.ts';
import type { Engine } from '../../../core/engine/engine.ts';
import type { CallObserver } from '../../../core/engine/execution/caller.ts';
import { type Reply, ReplyError } from '../../../core/resp/reply.ts';
import type { CommandResult } from '../api/index.ts';
import { isModuleClient } from '../clients.ts';
import type { ServerEventName, ServerEventQueue } from './queue.ts';

const NAMES: readonly ServerEventName[] = ['commandSuccess', 'commandFailure', 'commandRejected', 'commandAclRejected'];
/** The heap overhead of a Buffer, apart from its bytes. */
const BUFFER_BYTES = 100;

interface RunningCommand {
  readonly db: number;
  readonly startedAt: number;
  readonly dirtyBefore: number;
}

/** The totals of a request so far. A blocked command may run several times before it is answered. */
interface RequestTotals {
  readonly argv: Argv;
  readonly db: number;
  milliseconds: number;
  dirty: number;
}

/** Emits an event for the result of each command. It observes the engine only while those events have a listener. */
export class CommandResultEvents implements CallObserver {
  private readonly engine: Engine;
  private readonly events: ServerEventQueue;
  private isActive = false;
  private running: RunningCommand[] = [];
  private waiting = new WeakMap<Client, RequestTotals>();

  constructor(engine: Engine, events: ServerEventQueue) {
    this.engine = engine;
    this.events = events;
  }

  updateObserving(): void {
    const hasListener = NAMES.some((name) => this.events.hasListener(name));
    if (hasListener === this.isActive) return;
    this.isActive = hasListener;
    this.running = [];
    this.waiting = new WeakMap();
    this.engine.caller.setObserving(this, hasListener);
  }

  /** Adds the time that a blocked client has waited for a module's promise to its command's duration. */
  addTime(client: Client, milliseconds: number): void {
    const progress = this.waiting.get(client);
    if (progress !== undefined) progress.milliseconds += milliseconds;
  }

  beforeCall(client: Client): void {
    const { time, effects } = this.engine;
    this.running.push({ db: client.db.id, startedAt: time.clock.monotonic(), dirtyBefore: effects.dirty });
  }

  afterCall(client: Client, command: Command, argv: Argv, reply: Reply): void {
    const { time, effects, caller } = this.engine;
    // There is no entry if the first listener was added while the command was running.
    const call = this.running.pop();
    if (call === undefined || caller.onBehalfOf(client).isReplaying) return;
    const kept = client.isWaiting ? argv.map((word) => word.copy()) : argv;
    const progress = this.waiting.get(client) ?? { argv: kept, db: call.db, milliseconds: 0, dirty: 0 };
    progress.milliseconds += time.clock.monotonic() - call.startedAt;
    progress.dirty += Math.max(effects.dirty - call.dirtyBefore, 0);
    if (client.isWaiting) this.waiting.set(client, progress);
    else this.ended(client, command, progress, reply);
  }

  unblocked(client: Client, command: Command, reply: Reply): void {
    const progress = this.waiting.get(client);
    if (progress !== undefined) this.ended(client, command, progress, reply);
  }

  rejected(client: Client, command: Command | undefined, argv: Argv, refusal: ReplyError, sent: ReplyError): void {
    const isDenied = refusal instanceof AccessDenied;
    this.waiting.delete(client);
    if (!this.events.hasListener(isDenied ? 'commandAclRejected' : 'commandRejected')) return;
    const facts = this.factsOf(client, { argv, db: client.db.id, milliseconds: 0, dirty: 0 });
    const error = errorText(argv, sent);
    if (isDenied && command !== undefined) {
      const denied = Buffer.from(refusal.object, 'latin1');
      this.events.emit(
        'commandAclRejected',
        { command: command.name, ...facts, error, reason: refusal.reason, denied },
        sizeOf(argv),
      );
    } else {
      this.events.emit('commandRejected', { command: command?.name, ...facts, error }, sizeOf(argv));
    }
  }

  private ended(client: Client, { name }: Command, progress: RequestTotals, reply: Reply): void {
    const hasFailed = reply instanceof ReplyError;
    this.waiting.delete(client);
    if (!this.events.hasListener(hasFailed ? 'commandFailure' : 'commandSuccess')) return;
    const [result, bytes] = [{ command: name, ...this.factsOf(client, progress) }, sizeOf(progress.argv)];
    if (hasFailed) this.events.emit('commandFailure', { ...result, error: errorText(progress.argv, reply) }, bytes);
    else this.events.emit('commandSuccess', result, bytes);
  }

  private factsOf(client: Client, { argv, db, milliseconds, dirty }: RequestTotals): Omit<CommandResult, 'command'> {
    const { id, user } = this.engine.caller.onBehalfOf(client);
    return {
      args: redactRequest(argv).map((word) => word.copy().buffer),
      durationMicroseconds: Math.round(milliseconds * 1000),
      dirty,
      clientId: id,
      user: binaryToText(user.name),
      db,
      isFromModule: isModuleClient(client),
    };
  }
}

/** The error's text is redacted too, because it may quote a password. */
function errorText(argv: Argv, error: ReplyError): string {
  const redacted = replyRedactor(argv)?.(error);
  return binaryToText((redacted instanceof ReplyError ? redacted : error).text);
}

function sizeOf(argv: Argv): number {
  return argv.reduce((sum, word) => sum + word.length + BUFFER_BYTES, 0);
}
