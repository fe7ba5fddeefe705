import type { Config } from '../config/config.ts';
import type { Log } from '../config/log-level.ts';
import type { Command } from '../engine/command.ts';
import type { Engine } from '../engine/engine.ts';
import type { Report } from '../engine/report.ts';
import type { Payloads } from '../persistence/rdb/payloads.ts';
import type { Scripting } from '../scripting/scripting.ts';

/** What modules need of a server. */
export interface ModuleParts {
  readonly engine: Engine;
  readonly config: Config;
  readonly log: Log;
  readonly report: Report;
  readonly scripting: Scripting;
  readonly payloads: Payloads;
  readonly state: ServerState;
  /** Called when commands have been added or removed. */
  readonly followCommands: (added: readonly Command[]) => void;
  /** Applies `maxmemory`, as before a request. */
  readonly makeRoom: () => void;
  readonly afterIo: (callback: () => void) => void;
}

export interface ServerState {
  readonly isLoading: boolean;
  readonly isPaused: boolean;
  readonly isReplica: boolean;
  /** From the last save on. */
  readonly hasHalted: boolean;
}
