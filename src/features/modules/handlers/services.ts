import type { Log } from '../../../core/config/log-level.ts';
import type { Modules } from '../modules.ts';

/** What the MODULE commands may use. */
export interface ModuleServices {
  readonly modules: Modules;
  readonly log: Log;
}
