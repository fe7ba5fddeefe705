import type { Argv } from '../resp/bytes.ts';
import { wrongArity } from '../resp/errors.ts';
import { ReplyError } from '../resp/reply.ts';
import type { Client } from './client.ts';
import type { Command } from './command.ts';
import { CommandFlag } from './command-info.ts';

/**
 * Refuses a request before it runs or is queued. A gate reads the command table and key specs, never the parser:
 * inside MULTI a bad option is EXEC's to report.
 */
export type Gate = (client: Client, command: Command, argv: Argv) => ReplyError | undefined;

const NOT_IN_TRANSACTION = new ReplyError('ERR Command not allowed inside a transaction');
const ALLOWED_WHILE_SUBSCRIBED = /^([ps]?(un)?subscribe|ping|quit|reset)$/;

// Redis's order of asking, which decides the error when several would refuse. Before these come 'auth' and then
// what a transaction forbids; what a subscription forbids comes between the two lists.
const EARLY_STAGES = ['acl', 'cluster', 'client-memory', 'memory', 'disk', 'writable-server'] as const;
const LATE_STAGES = ['stale-replica', 'loading', 'busy', 'monitor', 'replica-link', 'pause', 'fault'] as const;
export type Stage = 'auth' | (typeof EARLY_STAGES)[number] | (typeof LATE_STAGES)[number];

/** The checks on every request. A stage has a gate only while that may refuse, so an unused feature costs nothing. */
export class Gates {
  private readonly byStage = new Map<Stage, Gate | undefined>();
  private auth: Gate | undefined = undefined;
  private early: readonly Gate[] = [];
  private late: readonly Gate[] = [];

  /** Undefined removes the stage's gate. */
  set(stage: Stage, gate: Gate | undefined): void {
    this.byStage.set(stage, gate);
    this.auth = this.byStage.get('auth');
    this.early = this.gatesOf(EARLY_STAGES);
    this.late = this.gatesOf(LATE_STAGES);
  }

  refusal(client: Client, command: Command, argv: Argv): ReplyError | undefined {
    if (!command.takes(argv.length)) return wrongArity(command.name);
    if (command.has(CommandFlag.Protected) && !isEnabledFor(client, client.settings[enablingDirective(command)])) {
      return notEnabled(command);
    }
    return (
      this.auth?.(client, command, argv) ??
      refuseInTransaction(client, command) ??
      firstRefusal(this.early, client, command, argv) ??
      refuseWhileSubscribed(client, command) ??
      firstRefusal(this.late, client, command, argv)
    );
  }

  private gatesOf(stages: readonly Stage[]): Gate[] {
    return stages.flatMap((stage) => this.byStage.get(stage) ?? []);
  }
}

function firstRefusal(gates: readonly Gate[], client: Client, command: Command, argv: Argv): ReplyError | undefined {
  for (let index = 0; index < gates.length; index++) {
    const refusal = gates[index](client, command, argv);
    if (refusal !== undefined) return refusal;
  }
  return undefined;
}

function refuseInTransaction(client: Client, command: Command): ReplyError | undefined {
  return client.isInTransaction && command.has(CommandFlag.NoMulti) ? NOT_IN_TRANSACTION : undefined;
}

function refuseWhileSubscribed(client: Client, command: Command): ReplyError | undefined {
  const isRefused = client.speaksOnlyPubSub && !ALLOWED_WHILE_SUBSCRIBED.test(command.name);
  return isRefused ? notWhileSubscribed(command) : undefined;
}

/** Reads one of the `enable-*` directives. */
export function isEnabledFor(client: Client, setting: 'yes' | 'no' | 'local'): boolean {
  return setting === 'yes' || (setting === 'local' && client.link.isLocal);
}

function enablingDirective(command: Command): 'enable-debug-command' | 'enable-module-command' {
  return command.name === 'debug' ? 'enable-debug-command' : 'enable-module-command';
}

function notEnabled(command: Command): ReplyError {
  const name = command.name.split('|')[0].toUpperCase();
  return new ReplyError(
    `ERR ${name} command not allowed. If the ${enablingDirective(command)} option is set to "local", you can run it ` +
      'from a local connection, otherwise you need to set this option in the configuration file, and then restart ' +
      'the server.',
  );
}

function notWhileSubscribed(command: Command): ReplyError {
  return new ReplyError(
    `ERR Can't execute '${command.name}': only (P|S)SUBSCRIBE / (P|S)UNSUBSCRIBE / PING / QUIT / RESET are allowed ` +
      'in this context',
  );
}
