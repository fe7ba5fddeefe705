import type { Clients } from '../../engine/clients/clients.ts';
import type { CommandTable } from '../../engine/commands/command-table.ts';
import type { AccessTracker } from '../../engine/keyspace/access-tracker.ts';
import type { Databases } from '../../engine/keyspace/databases.ts';
import type { Effects } from '../../engine/keyspace/effects.ts';
import type { Time } from '../../engine/time.ts';

/** What the commands for keys of any type may use. */
export interface KeyServices {
  readonly access: AccessTracker;
  readonly clients: Clients;
  readonly commands: CommandTable;
  readonly databases: Databases;
  readonly effects: Effects;
  readonly time: Time;
}
