import { CountedError } from '../engine/caller.ts';
import type { Client } from '../engine/client.ts';
import type { Command } from '../engine/command.ts';
import { CommandFlag } from '../engine/command-info.ts';
import type { Target } from '../engine/effects.ts';
import type { Engine } from '../engine/engine.ts';
import type { Argv } from '../resp/bytes.ts';
import { type Protocol, type Reply, ReplyError } from '../resp/reply.ts';
import type { GatedScript, ScriptGates } from './script-gates.ts';

const UNKNOWN_COMMAND = new ReplyError('ERR Unknown Redis command called from script');

export type ScriptKind = 'script' | 'function';

/** One request to run a script or a function. */
export interface Invocation {
  readonly kind: ScriptKind;
  /** A script's digest, or a function's name. */
  readonly name: string;
  readonly flags: number;
  readonly caller: Client;
  readonly isReadOnlyCall: boolean;
  readonly keys: Argv;
  readonly args: Argv;
}

export interface RunParts {
  readonly engine: Engine;
  readonly gates: ScriptGates;
  /** The client that the commands of all scripts run as. */
  readonly client: Client;
  readonly onCheckpoint: (run: ScriptRun) => void;
}

/** A script while it runs. This is all that its engine can reach of the server. */
export class ScriptRun implements Invocation, GatedScript {
  readonly kind: ScriptKind;
  readonly name: string;
  readonly flags: number;
  readonly caller: Client;
  readonly isReadOnlyCall: boolean;
  readonly keys: Argv;
  readonly args: Argv;
  /** The request that started it. */
  readonly request: Argv;
  hasWritten = false;
  /** Why it has to end, once it has to. */
  stopReason: string | undefined = undefined;
  private readonly parts: RunParts;
  private readonly startedAt: number;

  constructor({ kind, name, flags, caller, isReadOnlyCall, keys, args }: Invocation, parts: RunParts) {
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

  /** Runs a command. An error is returned, and already counted. The reply's views end with the next call. */
  call(argv: Argv): Reply {
    const { engine, gates, client } = this.parts;
    const command = engine.commands.find(argv);
    if (command === undefined) return this.reject(undefined, argv, UNKNOWN_COMMAND);
    if (this.stopReason !== undefined) return this.reject(command, argv, new ReplyError(`ERR ${this.stopReason}`));
    const refusal = gates.refuseCommand(this, command, argv);
    if (refusal !== undefined) return this.reject(command, argv, refusal);
    if (command.has(CommandFlag.Write)) this.hasWritten = true;
    // The last reply has been read, and a long script must not hold on to all that it ever freed.
    engine.store.reclaim();
    client.lastCommand = command;
    return engine.caller.call(client, command, argv);
  }

  /** Whether the caller has permission for a request. Undefined if there is no such command. */
  mayCall(argv: Argv): boolean | undefined {
    const command = this.parts.engine.commands.find(argv);
    return command && this.parts.gates.permits(this, command, argv);
  }

  /** Says where the writes from now on go. */
  propagateTo(target: Target): void {
    this.parts.engine.effects.allowedTarget = target;
  }

  /** An engine calls this every fraction of a millisecond. A text is the error with which the script must end. */
  checkpoint(): string | undefined {
    if (this.stopReason === undefined) this.parts.onCheckpoint(this);
    return this.stopReason;
  }

  /** Counts the errors inside a reply that is not itself one. */
  countNestedErrors(errors: readonly ReplyError[]): void {
    if (errors.length === 0) return;
    for (const error of errors) this.countNestedError(error);
    const command = this.parts.engine.commands.find(this.request);
    if (command !== undefined) command.failedCalls++;
  }

  countNestedError(error: ReplyError): void {
    if (!(error instanceof CountedError)) this.parts.engine.statistics.countError(error);
  }

  private reject(command: Command | undefined, argv: Argv, refusal: ReplyError): ReplyError {
    const { engine, client } = this.parts;
    engine.caller.countRejection(command, refusal);
    engine.caller.tellRejected(client, command, argv, refusal);
    return refusal;
  }
}
