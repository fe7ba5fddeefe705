import type { Argv } from '../../bytes/bytes.ts';
import type { Settings } from '../../config/settings.ts';
import type { Reply } from '../../resp/reply.ts';
import type { Random } from '../../store/random.ts';
import type { Client } from '../clients/client.ts';
import type { Database } from '../keyspace/database.ts';

/** What a handler works with. */
export interface Context {
  readonly client: Client;
  /** The client's selected database. */
  readonly db: Database;
  /** Unix time in milliseconds. It does not move during a command, a transaction or a script. */
  readonly now: number;
  readonly settings: Readonly<Settings>;
  readonly random: Random;
}

/** Parses a request and runs its handler. Generated. */
export type Executor = (context: Context, argv: Argv) => Reply;
