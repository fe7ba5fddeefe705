import type { Log } from '../../config/log-level.ts';
import type { ConfigFile } from '../../config/sources/config-file.ts';
import type { Payloads } from '../../data-types/payloads.ts';
import type { AccessTracker } from '../../engine/keyspace/access-tracker.ts';
import type { ActiveExpiry } from '../../engine/keyspace/active-expiry.ts';
import type { Databases } from '../../engine/keyspace/databases.ts';
import type { Platform } from '../../platform/platform.ts';
import type { ReplyBufferPolicy } from '../../resp/reply-buffer.ts';
import type { Cron } from '../../server/background/cron.ts';
import type { BoundSubcommand } from '../../server/debug-subcommand.ts';

/** What DEBUG and its own subcommands may use. */
export interface DebugServices {
  readonly access: AccessTracker;
  readonly configFile: ConfigFile | undefined;
  readonly databases: Databases;
  readonly cron: Cron;
  readonly platform: Platform;
  readonly log: Log;
  readonly payloads: Payloads;
  readonly replyBufferPolicy: ReplyBufferPolicy;
  readonly activeExpiry: ActiveExpiry;
  subcommandsOfFeatures(): BoundSubcommand[];
}
