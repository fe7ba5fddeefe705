import { type Argv, textToBinary } from '../../bytes/bytes.ts';
import type { Log } from '../../config/log-level.ts';
import { type Reply, ReplyError } from '../../resp/reply.ts';
import { HEAP_FULL } from '../../store/heap/heap-guard.ts';
import type { Store } from '../../store/store.ts';
import { messageOf, stackOf } from '../../text/thrown.ts';
import type { Client } from '../clients/client.ts';
import type { Command } from '../commands/command.ts';
import { CommandFlag } from '../commands/command-info.ts';
import type { Diagnostics } from '../diagnostics/diagnostics.ts';
import type { Statistics } from '../diagnostics/statistics.ts';
import type { Effects } from '../keyspace/effects.ts';
import type { Time } from '../time.ts';

export interface CallerParts {
  readonly time: Time;
  readonly effects: Effects;
  readonly statistics: Statistics;
  readonly diagnostics: Diagnostics;
  readonly log: Log;
  readonly store: Store;
}

/** An error that ends a script after one of its commands has failed. The statistics have counted it already. */
export class CountedError extends ReplyError {}

/** Is told about every command that runs, including those inside a transaction or a script. */
export interface CallObserver {
  beforeCall?(client: Client, command: Command): void;
  /** If the command has blocked the client, the reply is `NO_REPLY`. */
  afterCall?(client: Client, command: Command, argv: Argv, reply: Reply): void;
  /** A wait has ended without the command running again. */
  unblocked?(client: Client, command: Command, reply: Reply): void;
  /** A gate has refused a request. `sent` is what the client got, which differs from `refusal` when EXEC is aborted. */
  rejected?(client: Client, command: Command | undefined, argv: Argv, refusal: ReplyError, sent: ReplyError): void;
}

/** Runs a command that has passed the gates, like Redis's `call`: it times it, catches its errors and propagates it. */
export class Caller {
  /** The latest request with the NOSCRIPT flag. While a script starts or runs, that is the EVAL or FCALL that started it. */
  scriptRequest: Argv = [];
  scriptCommand: Command | undefined = undefined;
  private readonly time: Time;
  private readonly effects: Effects;
  private readonly statistics: Statistics;
  private readonly log: Log;
  private readonly store: Store;
  private readonly diagnostics: Diagnostics;
  private depth = 0;
  private outermost: Client | undefined = undefined;
  private observers: readonly CallObserver[] = [];

  constructor({ time, effects, statistics, diagnostics, log, store }: CallerParts) {
    this.store = store;
    this.diagnostics = diagnostics;
    this.time = time;
    this.effects = effects;
    this.statistics = statistics;
    this.log = log;
  }

  get isRunning(): boolean {
    return this.depth > 0;
  }

  /** The client whose request is running. */
  get current(): Client | undefined {
    return this.outermost;
  }

  /** The client on whose behalf a command runs: for a script's own client, the one that started the script. */
  onBehalfOf(client: Client): Client {
    return client.isScript ? (this.outermost ?? client) : client;
  }

  /** Adds or removes an observer. It is safe to call from within an observer. */
  setObserving(observer: CallObserver, isObserving: boolean): void {
    const others = this.observers.filter((other) => other !== observer);
    this.observers = isObserving ? [...others, observer] : others;
  }

  /** It never throws. The views in the reply are valid until the next call. */
  call(client: Client, command: Command, argv: Argv): Reply {
    const { time, effects } = this;
    const dirtyBefore = effects.dirty;
    // A top-level call starts where the last one ended, which saves one of two clock readings.
    const startedAt = this.depth === 0 ? time.tickedAt : time.clock.monotonic();
    let reply: Reply;
    if (command.has(CommandFlag.Noscript)) this.noteScriptRequest(command, argv);
    this.diagnostics.starting(client, command, argv);
    if (this.depth++ === 0) this.outermost = client;
    if (this.observers.length > 0) this.tellBefore(client, command);
    try {
      // A transaction, a script or a replay can fill the heap after it has passed the gates.
      if (this.store.isHeapFull && command.has(CommandFlag.Denyoom)) throw HEAP_FULL;
      reply = command.execute(client, argv);
    } catch (thrown) {
      reply = this.fail(command, thrown);
    }
    if (this.observers.length > 0) this.tellAfter(client, command, argv, reply);
    if (--this.depth === 0) this.outermost = undefined;

    if (effects.isRewritten) effects.isRewritten = false;
    else if (effects.dirty !== dirtyBefore && command.has(CommandFlag.Write)) this.propagate(client, argv);
    if (effects.isUnitOpen) effects.sign(client);
    if (client.isReplaying) return reply;

    const endedAt = time.clock.monotonic();
    if (this.depth === 0) {
      time.tick(endedAt);
      this.statistics.commandMilliseconds += endedAt - startedAt;
    }
    // A blocked request that runs again was shown to monitors the first time.
    if (client.uncountedMilliseconds === 0) this.diagnostics.ran(client, command, argv);
    client.uncountedMilliseconds += endedAt - startedAt;
    if (!client.isWaiting) this.count(client, command, argv);
    return reply;
  }

  /** Runs work that no request has asked for as if it were one command, so that the calls in it form one unit. */
  runAs<Result>(client: Client, work: () => Result): Result {
    if (this.depth++ === 0) this.outermost = client;
    try {
      return work();
    } finally {
      if (--this.depth === 0) this.outermost = undefined;
    }
  }

  /** Counts a command as done. One that blocks is counted when it is answered. */
  count(client: Client, command: Command, argv: Argv): void {
    this.diagnostics.ended(this.onBehalfOf(client), command, argv, client.uncountedMilliseconds);
    command.milliseconds += client.uncountedMilliseconds;
    client.uncountedMilliseconds = 0;
    command.calls++;
    this.statistics.commands++;
  }

  /** Counts a request that a gate has refused, and tells the observers. Returns the refusal. */
  reject(client: Client, command: Command | undefined, argv: Argv, refusal: ReplyError): ReplyError {
    this.countRejection(command, refusal);
    this.tellRejected(client, command, argv, refusal);
    return refusal;
  }

  countRejection(command: Command | undefined, refusal: ReplyError): void {
    if (command !== undefined) command.rejectedCalls++;
    this.statistics.countError(refusal);
  }

  countFailure(command: Command, error: ReplyError): void {
    command.failedCalls++;
    if (!(error instanceof CountedError)) this.statistics.countError(error);
  }

  tellRejected(client: Client, command: Command | undefined, argv: Argv, refusal: ReplyError, sent = refusal): void {
    for (const observer of this.observers) observer.rejected?.(client, command, argv, refusal, sent);
  }

  tellUnblocked(client: Client, command: Command, reply: Reply): void {
    for (const observer of this.observers) observer.unblocked?.(client, command, reply);
  }

  private noteScriptRequest(command: Command, argv: Argv): void {
    this.scriptCommand = command;
    this.scriptRequest = argv;
  }

  /** The words of a top-level request stay valid until its unit ends. A script reuses its words, so those are copied. */
  private propagate(client: Client, argv: Argv): void {
    if (this.depth === 0) this.effects.propagateLasting(client.db.id, argv);
    else this.effects.propagate(client.db.id, argv);
  }

  private tellBefore(client: Client, command: Command): void {
    for (const observer of this.observers) observer.beforeCall?.(client, command);
  }

  private tellAfter(client: Client, command: Command, argv: Argv, reply: Reply): void {
    for (const observer of this.observers) observer.afterCall?.(client, command, argv, reply);
  }

  private fail(command: Command, thrown: unknown): ReplyError {
    const error = thrown instanceof ReplyError ? thrown : this.reportBug(command, thrown);
    this.countFailure(command, error);
    return error;
  }

  private reportBug(command: Command, thrown: unknown): ReplyError {
    this.log('warning', `Internal error in '${command.name}': ${stackOf(thrown)}`);
    const cause = textToBinary(messageOf(thrown));
    return new ReplyError(`ERR internal error in '${command.name}': ${cause}`);
  }
}
