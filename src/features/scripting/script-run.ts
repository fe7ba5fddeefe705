import type { Argv } from '../../core/bytes/bytes.ts';
import type { Client } from '../../core/engine/clients/client.ts';
import { CommandFlag } from '../../core/engine/commands/command-info.ts';
import type { Engine } from '../../core/engine/engine.ts';
import { CountedError } from '../../core/engine/execution/caller.ts';
import type { CallingCode } from '../../core/engine/execution/gates.ts';
import type { PropagationTarget } from '../../core/engine/keyspace/effects.ts';
import { type Protocol, type Reply, ReplyError } from '../../core/resp/reply.ts';

const UNKNOWN_COMMAND = new ReplyError('ERR Unknown Redis command called from script');

export type ScriptKind = 'script' | 'function';

/** One request to run a script or a function. */
export interface ScriptInvocation {
  readonly kind: ScriptKind;
  /** A script's SHA1 digest, or a function's name. */
  readonly name: string;
  readonly flags: number;
  readonly caller: Client;
  readonly isReadOnlyCall: boolean;
  readonly keys: Argv;
  readonly args: Argv;
}

export interface ScriptRunParts {
  readonly engine: Engine;
  /** The internal client that runs the commands of all scripts. */
  readonly client: Client;
  readonly onCheckpoint: (run: ScriptRun) => void;
}

/** A running script or function. It is a scripting engine's only access to the server. */
export class ScriptRun implements ScriptInvocation, CallingCode {
  readonly kind: ScriptKind;
  readonly name: string;
  readonly flags: number;
  readonly caller: Client;
  readonly isReadOnlyCall: boolean;
  readonly keys: Argv;
  readonly args: Argv;
  /** The EVAL or FCALL request that started the script. */
  readonly request: Argv;
  hasWritten = false;
  /** Set when the script must stop. It is the text of the error. */
  stopReason: string | undefined = undefined;
  private readonly parts: ScriptRunParts;
  private readonly startedAt: number;

  constructor({ kind, name, flags, caller, isReadOnlyCall, keys, args }: ScriptInvocation, parts: ScriptRunParts) {
    this.kind = kind;
    this.name = name;
    this.flags = flags;
    this.caller = caller;
    this.isReadOnlyCall = isReadOnlyCall;
    this.keys = keys;
    this.args = args;
    this.request = parts.engine.caller.scriptRequest;
    this.parts = parts;
    this.startedAt = parts.engine.time.clock.monotonic();
  }

  get elapsedMs(): number {
    return this.parts.engine.time.clock.monotonic() - this.startedAt;
  }

  /** The protocol in which the script gets its commands' replies. */
  get protocol(): Protocol {
    return this.parts.client.protocol;
  }

  set protocol(protocol: Protocol) {
    this.parts.client.protocol = protocol;
  }

  /**
   * Runs a command. An error is returned, not thrown, and is already counted in the statistics. `Bytes` in the reply
   * are valid only until the next call.
   */
  call(argv: Argv): Reply {
    const { engine, client } = this.parts;
    const command = engine.commands.find(argv);
    if (command === undefined) return engine.caller.reject(client, undefined, argv, UNKNOWN_COMMAND);
    if (this.stopReason !== undefined)
      return engine.caller.reject(client, command, argv, new ReplyError(`ERR ${this.stopReason}`));
    const refusal = engine.gates.refusal('script', this.caller, command, argv, this);
    if (refusal !== undefined) return engine.caller.reject(client, command, argv, refusal);
    if (command.has(CommandFlag.Write)) this.hasWritten = true;
    // The script has read the previous reply, so freed memory can be reused. Otherwise a long script would hold on to
    // everything that it deleted.
    engine.store.reclaim();
    client.lastCommand = command;
    return engine.caller.call(client, command, argv);
  }

  /** Whether the caller has permission for a request. Undefined if there is no such command. */
  mayCall(argv: Argv): boolean | undefined {
    const { commands, clients } = this.parts.engine;
    const command = commands.find(argv);
    return command && clients.access.permits(this.caller.user, command, argv);
  }

  /** Implements `redis.set_repl`: chooses whether later writes go to the AOF and to replicas. */
  propagateTo(target: PropagationTarget): void {
    this.parts.engine.effects.allowedTarget = target;
  }

  /** An engine calls this several times a millisecond. If it returns a string, the script must end with that error. */
  checkpoint(): string | undefined {
    if (this.stopReason === undefined) this.parts.onCheckpoint(this);
    return this.stopReason;
  }

  /** Adds the errors nested in a successful reply to the error statistics. */
  countNestedErrors(errors: readonly ReplyError[]): void {
    if (errors.length === 0) return;
    for (const error of errors) this.countNestedError(error);
    const command = this.parts.engine.commands.find(this.request);
    if (command !== undefined) command.failedCalls++;
  }

  countNestedError(error: ReplyError): void {
    if (!(error instanceof CountedError)) this.parts.engine.statistics.countError(error);
  }
}
