import { ReplyError } from '../../resp/reply.ts';
import type { Client } from '../clients/client.ts';
import type { Command } from '../commands/command.ts';
import { CommandFlag } from '../commands/command-info.ts';

// The gates that follow from a command's spec and the state of the connection. Every server has them.

const NOT_IN_TRANSACTION = new ReplyError('ERR Command not allowed inside a transaction');

/** Reads one of the `enable-*` directives. */
export function isEnabledFor(client: Client, setting: 'yes' | 'no' | 'local'): boolean {
  return setting === 'yes' || (setting === 'local' && client.link.isLocal);
}

export function refuseProtected(client: Client, command: Command): ReplyError | undefined {
  const { enabledBy } = command.traits;
  if (!command.has(CommandFlag.Protected) || enabledBy === undefined) return undefined;
  if (isEnabledFor(client, client.settings[enabledBy])) return undefined;
  const name = command.name.split('|')[0].toUpperCase();
  return new ReplyError(
    `ERR ${name} command not allowed. If the ${enabledBy} option is set to "local", you can run it ` +
      'from a local connection, otherwise you need to set this option in the configuration file, and then restart ' +
      'the server.',
  );
}

export function refuseInTransaction(client: Client, command: Command): ReplyError | undefined {
  return client.isInTransaction && command.has(CommandFlag.NoMulti) ? NOT_IN_TRANSACTION : undefined;
}

export function refuseWhileSubscribed(client: Client, command: Command): ReplyError | undefined {
  if (!client.speaksOnlyPubSub || command.traits.whileSubscribed) return undefined;
  return new ReplyError(
    `ERR Can't execute '${command.name}': only (P|S)SUBSCRIBE / (P|S)UNSUBSCRIBE / PING / QUIT / RESET are allowed ` +
      'in this context',
  );
}
