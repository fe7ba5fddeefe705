import type { Argv } from '../../bytes/bytes.ts';
import { wrongArity } from '../../resp/errors.ts';
import { ReplyError } from '../../resp/reply.ts';
import type { Client } from '../clients/client.ts';
import type { Command } from '../commands/command.ts';
import { CommandFlag } from '../commands/command-info.ts';
import { refuseInTransaction, refuseProtected, refuseWhileSubscribed } from './client-gates.ts';

// Every command passes `Gates.refusal` before it runs, whoever has asked for it. A gate is one check, such as ACL or
// `maxmemory`. A feature sets its gate only while that may refuse something, so an unused feature costs nothing.
//
// Gates read the command table and key specs, never the parser: inside MULTI a bad option is EXEC's to report.

/**
 * The gates that each kind of caller passes. The order is Redis's, and decides the error when several would refuse.
 */
const STAGES = {
  /** A request from a connection, before it runs or is queued. */
  client: [
    'protected',
    'auth',
    'transaction',
    'acl',
    'cluster',
    'memory',
    'disk',
    'writable-server',
    'subscribed',
    'stale-replica',
    'loading',
    'busy',
    'monitor',
    'replica-link',
    'fault',
  ],
  /** A queued command, at EXEC. The other gates have judged EXEC itself by all that it would run. */
  exec: ['acl'],
  /** A blocked command that is about to run again. */
  unblocked: ['acl', 'cluster'],
  /** A script that is about to start, judged by the flags that it declares. */
  'script-start': ['cluster', 'stale-replica', 'read-only-script', 'writable-server', 'memory'],
  /** A command that a script calls. */
  script: ['noscript', 'stale-replica', 'acl', 'read-only-script', 'writable-server', 'disk', 'memory', 'cluster'],
  /** A command that a module calls. A module has no user. */
  module: [
    'module-rights',
    'loading',
    'shutdown',
    'pause',
    'stale-replica',
    'writable-server',
    'disk',
    'memory',
    'cluster',
  ],
  /** A command from a primary or the AOF, or one that such a command calls. It has run before, so it must run again. */
  replay: ['noscript', 'module-rights'],
} as const;

export type CallerKind = keyof typeof STAGES;
export type Stage = (typeof STAGES)[CallerKind][number];

/** What gates know of the script or the module's code that is calling. */
export interface CallingCode {
  /** A sum of `ScriptFlag`s. */
  readonly flags: number;
  /** Whether it came by one of the `_RO` commands. */
  readonly isReadOnlyCall: boolean;
  /** Code that has begun to write must be allowed to finish, or it would not be atomic. */
  readonly hasWritten: boolean;
}

/** Returns the error that refuses the command, if any. With `code`, the client is the one that started that code. */
export type Gate = (
  client: Client,
  command: Command,
  argv: Argv,
  caller: CallerKind,
  code: CallingCode | undefined,
) => ReplyError | undefined;

const WRONG_ARITY_IN_SCRIPT = new ReplyError('ERR Wrong number of args calling Redis command from script');

/** These matter only to subscribers and to commands with one of `RESTRICTING_FLAGS`. */
const CLIENT_GATES: ReadonlyMap<Stage, Gate> = new Map([
  ['protected', refuseProtected],
  ['transaction', refuseInTransaction],
  ['subscribed', refuseWhileSubscribed],
]);
const RESTRICTING_FLAGS = CommandFlag.Protected | CommandFlag.NoMulti;

/** The checks that a command passes before it runs. */
export class Gates {
  private readonly byStage = new Map<Stage, Gate | undefined>(CLIENT_GATES);
  private readonly byCaller = new Map<CallerKind, readonly Gate[]>();
  /** The lists that most commands meet. The first has none of `CLIENT_GATES`. */
  private forPlainRequests: readonly Gate[] = [];
  private forScripts: readonly Gate[] = [];

  /** Undefined removes the stage's gate. */
  set(stage: Stage, gate: Gate | undefined): void {
    if (this.byStage.get(stage) === gate) return;
    this.byStage.set(stage, gate);
    this.byCaller.clear();
    this.forPlainRequests = this.gatesOf(STAGES.client.filter((other) => !CLIENT_GATES.has(other)));
    this.forScripts = this.gatesOf(STAGES.script);
  }

  refusal(
    caller: CallerKind,
    client: Client,
    command: Command,
    argv: Argv,
    code?: CallingCode,
  ): ReplyError | undefined {
    if (!command.takes(argv.length)) return caller === 'script' ? WRONG_ARITY_IN_SCRIPT : wrongArity(command.name);
    const isPlain = caller === 'client' && !command.has(RESTRICTING_FLAGS) && !client.isSubscribed;
    const gates = isPlain ? this.forPlainRequests : this.gatesFor(caller, client);
    for (let index = 0; index < gates.length; index++) {
      const refusal = gates[index](client, command, argv, caller, code);
      if (refusal !== undefined) return refusal;
    }
    return undefined;
  }

  private gatesFor(caller: CallerKind, client: Client): readonly Gate[] {
    const kind = client.isReplaying || client.role === 'primary' ? 'replay' : caller;
    if (kind === 'script') return this.forScripts;
    let gates = this.byCaller.get(kind);
    if (gates === undefined) {
      gates = this.gatesOf(STAGES[kind]);
      this.byCaller.set(kind, gates);
    }
    return gates;
  }

  private gatesOf(stages: readonly Stage[]): Gate[] {
    return stages.flatMap((stage) => this.byStage.get(stage) ?? []);
  }
}
