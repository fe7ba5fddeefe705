import type { Clients } from '../../engine/clients/clients.ts';
import type { NoTouch } from '../../engine/clients/no-touch.ts';
import type { Blocking } from '../../engine/execution/blocking.ts';
import type { Pause } from '../../engine/execution/pause.ts';
import type { Transactions } from '../../engine/execution/transactions.ts';
import type { Watches } from '../../engine/execution/watches.ts';
import type { Databases } from '../../engine/keyspace/databases.ts';
import type { PubSub } from '../../engine/pubsub/pubsub.ts';
import type { InfoReport } from '../../server/info/report.ts';
import type { Role } from '../../server/role.ts';

/** What the commands about connections may use. */
export interface ConnectionServices {
  readonly clients: Clients;
  readonly databases: Databases;
  readonly blocking: Blocking;
  readonly noTouch: NoTouch;
  readonly pause: Pause;
  readonly pubsub: PubSub;
  readonly transactions: Transactions;
  readonly watches: Watches;
  readonly role: Role;
  readonly report: InfoReport;
}
