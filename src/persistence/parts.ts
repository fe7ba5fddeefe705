import type { Log } from '../config/log-level.ts';
import type { Settings } from '../config/settings.ts';
import type { Engine } from '../engine/engine.ts';
import type { Scripting } from '../scripting/scripting.ts';
import type { Pacing } from './pacing.ts';

/** What saving and loading need of a server. */
export interface PersistenceParts {
  readonly engine: Engine;
  readonly scripting: Scripting;
  readonly settings: Readonly<Settings>;
  readonly log: Log;
  readonly pacing: Pacing;
}
