import type { Log } from '../../../core/config/log-level.ts';
import type { Payloads } from '../../../core/data-types/payloads.ts';
import type { Effects } from '../../../core/engine/keyspace/effects.ts';
import type { Scripting } from '../scripting.ts';

/** What the commands of scripts and functions may use. */
export interface ScriptingServices {
  readonly scripting: Scripting;
  readonly effects: Effects;
  readonly payloads: Payloads;
  readonly log: Log;
}
