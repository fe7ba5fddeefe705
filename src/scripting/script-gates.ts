import type { Client } from '../engine/client.ts';
import type { Command } from '../engine/command.ts';
import { CommandFlag } from '../engine/command-info.ts';
import type { Argv } from '../resp/bytes.ts';
import { ReplyError } from '../resp/reply.ts';
import { ScriptFlag } from './flags.ts';

const WRONG_ARITY = new ReplyError('ERR Wrong number of args calling Redis command from script');
const NOT_FROM_SCRIPT = new ReplyError('ERR This Redis command is not allowed from script');
const WRITE_FROM_READ_ONLY = new ReplyError('ERR Write commands are not allowed from read-only scripts.');
const WRITER_BY_READ_ONLY_COMMAND = new ReplyError('ERR Can not execute a script with write flag using *_ro command.');

/** Redis's order of asking about a script's command, which decides the error when several would refuse. */
const STAGES = [
  'no-cluster',
  'stale-replica',
  'acl',
  'read-only-script',
  'writable-server',
  'disk',
  'memory',
  'cluster',
] as const;
export type Stage = (typeof STAGES)[number];

/** What gates know of a script. */
export interface GatedScript {
  readonly caller: Client;
  /** A sum of `ScriptFlag`s. */
  readonly flags: number;
  /** Whether it came by one of the `_RO` commands. */
  readonly isReadOnlyCall: boolean;
  /** A script that has begun to write must be let finish, or it would not be atomic. */
  readonly hasWritten: boolean;
}

export interface ScriptGate {
  /** Judges a script by its flags, before it runs. */
  refuseScript?(script: GatedScript): ReplyError | undefined;
  refuseCommand?(script: GatedScript, command: Command, argv: Argv): ReplyError | undefined;
  /** Answers `redis.acl_check_cmd`, and so logs nothing. */
  permits?(script: GatedScript, command: Command, argv: Argv): boolean;
}

/** The checks on scripts and their commands. Whatever restricts clients must add a gate here as well. */
export class ScriptGates {
  /** DEBUG SET-DISABLE-DENY-SCRIPTS sets this. */
  allowsEveryCommand = false;
  private readonly byStage = new Map<Stage, ScriptGate | undefined>();
  private active: readonly ScriptGate[] = [];

  constructor() {
    this.set('read-only-script', READ_ONLY_SCRIPTS);
  }

  /** Undefined removes the stage's gate. */
  set(stage: Stage, gate: ScriptGate | undefined): void {
    this.byStage.set(stage, gate);
    this.active = STAGES.flatMap((name) => this.byStage.get(name) ?? []);
  }

  refuseScript(script: GatedScript): ReplyError | undefined {
    if (isObeyed(script.caller)) return undefined;
    for (const gate of this.active) {
      const refusal = gate.refuseScript?.(script);
      if (refusal !== undefined) return refusal;
    }
    return undefined;
  }

  refuseCommand(script: GatedScript, command: Command, argv: Argv): ReplyError | undefined {
    if (!command.takes(argv.length)) return WRONG_ARITY;
    if (command.has(CommandFlag.Noscript) && !this.allowsEveryCommand) return NOT_FROM_SCRIPT;
    if (isObeyed(script.caller)) return undefined;
    for (const gate of this.active) {
      const refusal = gate.refuseCommand?.(script, command, argv);
      if (refusal !== undefined) return refusal;
    }
    return undefined;
  }

  /** For a caller that has no user and is no script: only whether the server can take the command now. */
  refuseByState(script: GatedScript, command: Command, argv: Argv): ReplyError | undefined {
    if (isObeyed(script.caller)) return undefined;
    for (const gate of this.active) {
      const refusal = gate === this.byStage.get('acl') ? undefined : gate.refuseCommand?.(script, command, argv);
      if (refusal !== undefined) return refusal;
    }
    return undefined;
  }

  permits(script: GatedScript, command: Command, argv: Argv): boolean {
    return this.active.every((gate) => gate.permits?.(script, command, argv) ?? true);
  }
}

function isObeyed(caller: Client): boolean {
  return caller.isReplaying || caller.role === 'primary';
}

const READ_ONLY_SCRIPTS: ScriptGate = {
  refuseScript({ flags, isReadOnlyCall }) {
    const declaresWrites = (flags & (ScriptFlag.NoWrites | ScriptFlag.Undeclared)) === 0;
    return isReadOnlyCall && declaresWrites ? WRITER_BY_READ_ONLY_COMMAND : undefined;
  },
  refuseCommand({ flags, isReadOnlyCall }, command) {
    const isReadOnly = isReadOnlyCall || (flags & ScriptFlag.NoWrites) !== 0;
    return isReadOnly && command.has(CommandFlag.Write | CommandFlag.MayReplicate) ? WRITE_FROM_READ_ONLY : undefined;
  },
};
