import type { Config } from '../../config/config.ts';
import type { Log } from '../../config/log-level.ts';
import type { ConfigFile } from '../../config/sources/config-file.ts';
import type { CommandTable } from '../../engine/commands/command-table.ts';
import type { Diagnostics } from '../../engine/diagnostics/diagnostics.ts';
import type { Statistics } from '../../engine/diagnostics/statistics.ts';
import type { Blocking } from '../../engine/execution/blocking.ts';
import type { Databases } from '../../engine/keyspace/databases.ts';
import type { Time } from '../../engine/time.ts';
import type { InfoReport } from '../../server/info/report.ts';
import type { Loading } from '../../server/loading.ts';
import type { Shutdown } from '../../server/shutdown.ts';

/** What the commands that administer the server may use. */
export interface AdministrationServices {
  readonly blocking: Blocking;
  readonly commands: CommandTable;
  readonly config: Config;
  readonly configFile: ConfigFile | undefined;
  readonly databases: Databases;
  readonly diagnostics: Diagnostics;
  readonly loading: Loading;
  readonly log: Log;
  readonly report: InfoReport;
  readonly shutdown: Shutdown;
  readonly statistics: Statistics;
  readonly time: Time;
}
