import type { Log } from '../../../core/config/log-level.ts';
import type { ModuleService } from '../service.ts';

/** What the MODULE commands may use. */
export interface ModuleServices {
  readonly modules: ModuleService;
  readonly log: Log;
}
