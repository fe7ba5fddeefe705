import { ReplyError } from '../../resp/reply.ts';
import type { Client } from '../clients/client.ts';
import { CommandFlag } from '../commands/command-info.ts';
import type { Gate } from './gates.ts';

const NO_KEYS = new ReplyError("ERR Replica can't interact with the keyspace");

/** Refuses commands on keys from a replica's connection, or from a monitor, which Redis treats as a replica. */
export function keepFromKeys(isFed: (client: Client) => boolean): Gate {
  return (client, command) =>
    isFed(client) && command.has(CommandFlag.Write | CommandFlag.Readonly | CommandFlag.MayReplicate)
      ? NO_KEYS
      : undefined;
}
