import type { Config } from '../../core/config/config.ts';
import type { Log } from '../../core/config/log-level.ts';
import type { Payloads } from '../../core/data-types/payloads.ts';
import type { Engine } from '../../core/engine/engine.ts';
import type { Platform } from '../../core/platform/platform.ts';
import type { InfoReport } from '../../core/server/info/report.ts';
import type { Role } from '../../core/server/role.ts';
import type { Shutdown } from '../../core/server/shutdown.ts';
import type { Scripting } from '../scripting/scripting.ts';

/** What modules need of a server. */
export interface ModuleParts {
  readonly platform: Platform;
  readonly engine: Engine;
  readonly config: Config;
  readonly log: Log;
  readonly report: InfoReport;
  readonly scripting: Scripting | undefined;
  readonly payloads: Payloads;
  readonly role: Role;
  readonly shutdown: Pick<Shutdown, 'hasHalted'>;
  /** Applies `maxmemory`, as before a request. */
  readonly makeRoom: () => void;
  readonly afterIo: (callback: () => void) => void;
}
