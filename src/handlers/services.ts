import type { AccessControl } from '../acl/access-control.ts';
import type { Config } from '../config/config.ts';
import type { ConfigFile } from '../config/config-file.ts';
import type { Log } from '../config/log-level.ts';
import type { AccessTracker } from '../engine/access-tracker.ts';
import type { Blocking } from '../engine/blocking.ts';
import type { Clients } from '../engine/clients.ts';
import type { CommandTable } from '../engine/command-table.ts';
import type { Databases } from '../engine/databases.ts';
import type { Diagnostics } from '../engine/diagnostics/diagnostics.ts';
import type { Effects } from '../engine/effects.ts';
import type { NoTouch } from '../engine/no-touch.ts';
import type { Pause } from '../engine/pause.ts';
import type { PubSub } from '../engine/pubsub.ts';
import type { Report } from '../engine/report.ts';
import type { Statistics } from '../engine/statistics.ts';
import type { Time } from '../engine/time.ts';
import type { Tracking } from '../engine/tracking/tracking.ts';
import type { Transactions } from '../engine/transactions.ts';
import type { Upkeep } from '../engine/upkeep.ts';
import type { Watches } from '../engine/watches.ts';
import type { Memory } from '../memory/memory.ts';
import type { AppendOnly } from '../persistence/aof/append-only.ts';
import type { Migrator } from '../persistence/migration/migrator.ts';
import type { Persistence, ShutdownOptions } from '../persistence/persistence.ts';
import type { Payloads } from '../persistence/rdb/payloads.ts';
import type { Replication } from '../replication/replication.ts';
import type { ReplyBufferPolicy } from '../resp/reply-buffer.ts';
import type { Scripting } from '../scripting/scripting.ts';

/** The parts of a server that a handler may ask for beyond its client's database. Most need none. */
export interface Services {
  readonly access: AccessTracker;
  readonly acl: AccessControl;
  readonly appendOnly: AppendOnly;
  readonly blocking: Blocking;
  readonly clients: Clients;
  readonly commands: CommandTable;
  readonly config: Config;
  readonly configFile: ConfigFile | undefined;
  readonly databases: Databases;
  readonly diagnostics: Diagnostics;
  readonly effects: Effects;
  readonly heartbeat: { isPaused: boolean };
  readonly log: Log;
  readonly memory: Memory;
  readonly migrator: Migrator;
  readonly noTouch: NoTouch;
  readonly payloads: Payloads;
  readonly pause: Pause;
  readonly persistence: Persistence;
  readonly pubsub: PubSub;
  readonly replication: Replication;
  readonly replyBufferPolicy: ReplyBufferPolicy;
  readonly report: Report;
  readonly scripting: Scripting;
  /** A successful attempt stops the server once the running command has returned. */
  readonly shutdown: {
    request(options: ShutdownOptions & { isNow: boolean }, onEnd: (hasStopped: boolean) => void): boolean | undefined;
    attempt(options: ShutdownOptions): boolean;
    abort(): boolean;
  };
  readonly statistics: Statistics;
  readonly time: Time;
  readonly tracking: Tracking;
  readonly transactions: Transactions;
  readonly upkeep: Upkeep;
  readonly watches: Watches;
}
