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

/** The gates in Redis's order, which decides the error when several would refuse. */
export class Gates {
  private added: readonly Gate[] = [];

  /** Opens or closes a gate that applies only at times, such as while a script is busy. These come last. */
  setActive(gate: Gate, isActive: boolean): void {
    const others = this.added.filter((other) => other !== gate);
    this.added = isActive ? [...others, gate] : others;
  }

  refusal(client: Client, command: Command, argv: Argv): ReplyError | undefined {
    if (!command.takes(argv.length)) return wrongArity(command.name);
    if (command.has(CommandFlag.Protected) && !isEnabledFor(client, client.settings[enablingDirective(command)])) {
      return notEnabled(command);
    }
    if (client.isInTransaction && command.has(CommandFlag.NoMulti)) return NOT_IN_TRANSACTION;
    if (client.speaksOnlyPubSub && !ALLOWED_WHILE_SUBSCRIBED.test(command.name)) {
      return notWhileSubscribed(command);
    }
    for (let index = 0; index < this.added.length; index++) {
      const refusal = this.added[index](client, command, argv);
      if (refusal !== undefined) return refusal;
    }
    return undefined;
  }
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
